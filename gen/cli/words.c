#include "cli/words.h"

#include "base/spelling.h"
#include "base/text.h"

#include <string.h>

static void report_bad_word(const Argument *argument, const char *word, const char *const *choices,
                            int count)
{
    Speller speller = {.word = word};
    Text list = {.arena = argument->arena};
    for (int i = 0; i < count; i++) {
        speller_offer(&speller, choices[i]);
        text_printf(&list, "%s%s", i == 0 ? "" : ", ", choices[i]);
    }
    diag_error(argument->diag, (Span){0}, "invalid value '%s' for %s%s", word, argument->option,
               speller_hint(argument->arena, &speller));
    diag_note(argument->diag, (Span){0}, "the choices are: %s", text_string(&list));
}

int choose_word(const Argument *argument, const char *word, const char *const *choices, int count)
{
    int found = NO_WORD;
    int extensions = 0;
    for (int i = 0; i < count; i++) {
        if (strcmp(word, choices[i]) == 0)
            return i;
        if (word[0] != '\0' && strncmp(word, choices[i], strlen(word)) == 0) {
            found = i;
            extensions++;
        }
    }
    if (extensions == 1)
        return found;
    report_bad_word(argument, word, choices, count);
    return NO_WORD;
}

StringVector split_at_commas(Arena *arena, const char *text)
{
    StringVector words = {0};
    do {
        const size_t length = strcspn(text, ",");
        PUSH(arena, &words, arena_string(arena, text, length));
        text += length;
    } while (*text++ == ',');
    return words;
}
