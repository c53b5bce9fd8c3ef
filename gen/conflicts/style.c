#include "conflicts/style.h"

#include "lr/notation.h"

#include <string.h>

/* A space in a quoted name does not end a word. */
static size_t word_length(const char *text)
{
    size_t length = 0;
    if (*text == '"' || *text == '\'')
        for (length = 1; text[length] != '\0' && text[length] != *text; length++)
            length += text[length] == '\\' && text[length + 1] != '\0';
    return length + strcspn(text + length, " ");
}

void page_paragraph(const ConflictPage *page, const char *format, ...)
{
    Text text = {.arena = page->scratch};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);

    int column = 0;
    for (const char *rest = text_string(&text); *rest != '\0';) {
        const size_t length = word_length(rest);
        const char *word = arena_string(page->scratch, rest, length);
        const int width = notation_width(word);
        if (column > 0 && column + 1 + width > CONFLICT_PAGE_WIDTH) {
            text_char(page->out, '\n');
            column = 0;
        }
        text_printf(page->out, "%s%s", column == 0 ? "  " : " ", word);
        column += (column == 0 ? 2 : 1) + width;
        rest += length + (rest[length] != '\0');
    }
    text_char(page->out, '\n');
}
