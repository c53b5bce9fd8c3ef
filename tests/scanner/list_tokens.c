/* list_tokens GRAMMAR: prints the tokens that pici's own run of the scanner finds in standard
 * input, as random_main.h does for a generated scanner, and then the actions that it skipped. */
#include "../lr/grammar_file.h"
#include "base/utf8.h"
#include "interpret/text_tokens.h"
#include "scanner/scanner.h"
#include "syntax/read.h"

enum { STRAY_CODE = 1 };

typedef struct {
    const char *text;
    int offset;
    int line;
    int column;
} Place;

static void print_place(Place *place, int offset)
{
    if (offset < place->offset)
        *place = (Place){place->text, 0, 1, 1};
    while (place->offset < offset) {
        const char *at = place->text + place->offset;
        const bool ends_line = at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
        place->line += ends_line;
        place->column = ends_line ? 1 : place->column + 1;
        place->offset += at[0] != '\0' ? utf8_decode(at).length : 1;
    }
    printf(" %d.%d", place->line, place->column);
}

static void print_tokens(const Grammar *grammar, const TextTokens *found, const char *text)
{
    Place place = {text + found->text_start, 0, 1, 1};
    for (int i = 0; i < found->tokens.count - 1; i++) {
        const TextToken token = found->tokens.items[i];
        if (token.complaint != NULL)
            puts(token.complaint);
        printf("token %d",
               token.symbol == SYMBOL_UNDEFINED ? STRAY_CODE : grammar->symbols[token.symbol].code);
        print_place(&place, token.start - found->text_start);
        print_place(&place, token.end - found->text_start);
        putchar('\n');
    }
    for (int i = 0; i < found->skipped_actions.count; i++) {
        const SkippedAction action = found->skipped_actions.items[i];
        printf("action of line %d at %d\n", span_line(action.pattern->regex), action.start);
    }
}

int main(int argc, char **argv)
{
    Arena *arena = arena_create(NULL);
    Diagnostics *diag = diag_create(arena, NULL);
    const Limits limits = limits_default();
    const char *source = argc == 2 ? grammar_file_text(arena, argv[1]) : NULL;
    const Grammar *grammar = source != NULL ? read_grammar_string(arena, source, diag) : NULL;
    const Scanner *scanner = grammar != NULL ? scanner_build(arena, grammar, &limits, diag) : NULL;
    if (scanner != NULL) {
        Text text = {.arena = arena};
        for (int c = getchar(); c != EOF; c = getchar())
            text_char(&text, (char)c);
        const TextTokens found = text_tokens(arena, scanner, text_string(&text), (int)text.length);
        print_tokens(grammar, &found, text_string(&text));
    } else {
        fputs(diag_text(diag), stderr);
    }
    arena_free(arena);
    return scanner == NULL;
}
