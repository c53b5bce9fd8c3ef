/* A long line is clipped to a window round the caret, so a message costs the same in any file. */
#include "base/excerpt.h"

#include "base/utf8.h"

#include <string.h>

enum { BYTES_BEFORE_CARET = 100, BYTES_AFTER_CARET = 100 };

static const char ellipsis[] = "...";

static int column_at(Span line, int offset)
{
    return span_column((Span){line.source, offset, offset});
}

static int character_start(Span line, int offset)
{
    for (int back = 1; back <= 3 && offset - back >= line.begin; back++)
        if (utf8_decode(line.source->text + offset - back).length > back)
            return offset - back;
    return offset;
}

static Span visible_part(Span line, int caret)
{
    Span part = line;
    if (caret - line.begin > BYTES_BEFORE_CARET)
        part.begin = character_start(line, caret - BYTES_BEFORE_CARET / 2);
    if (line.end - caret > BYTES_AFTER_CARET)
        part.end = character_start(line, caret + BYTES_AFTER_CARET);
    return part;
}

static void add_repeated(Text *out, char c, int count)
{
    for (int i = 0; i < count; i++)
        text_char(out, c);
}

/* Tabs become spaces, and Latin-1 becomes UTF-8, so that the caret lines up. */
static void add_source_text(Text *out, Span part)
{
    for (int at = part.begin; at < part.end;) {
        const Character c = utf8_decode(part.source->text + at);
        if (c.code == '\t')
            add_repeated(out, ' ', column_at(part, at + 1) - column_at(part, at));
        else if (c.code < ' ' || (c.code >= 0x7F && c.code < 0xA0))
            text_char(out, '?');
        else
            utf8_append(out, c.code);
        at += c.length;
    }
}

static int gutter_width(Span span)
{
    int width = 5;
    for (int line = span_line(span); line > 99999; line /= 10)
        width++;
    return width;
}

static void indent_to_caret(Text *out, Span span)
{
    const Span line = span_whole_line(span);
    const Span part = visible_part(line, span.begin);
    text_printf(out, "%*s | ", gutter_width(span), "");
    add_repeated(out, ' ', part.begin > line.begin ? (int)strlen(ellipsis) : 0);
    add_repeated(out, ' ', span_column(span) - span_column(part));
}

void excerpt_add(Text *out, Span span, const char *color)
{
    const Span line = span_whole_line(span);
    const Span part = visible_part(line, span.begin);
    text_printf(out, "%5d | %s", span_line(span), part.begin > line.begin ? ellipsis : "");
    add_source_text(out, part);
    text_printf(out, "%s\n", part.end < line.end ? ellipsis : "");

    indent_to_caret(out, span);
    text_printf(out, "%s^", color != NULL ? color : "");
    const int end = span.end < part.end ? span.end : part.end;
    add_repeated(out, '~', column_at(line, end) - span_column(span) - 1);
    text_add(out, color != NULL ? "\033[0m\n" : "\n");
}

void excerpt_add_fix(Text *out, Span span, const char *text)
{
    indent_to_caret(out, span);
    add_printable(out, text);
    text_char(out, '\n');
}

void add_printable(Text *out, const char *text)
{
    for (; *text != '\0'; text++) {
        if ((unsigned char)*text >= ' ' || *text == '\n' || *text == '\t')
            text_char(out, *text);
        else
            text_char(out, '?');
    }
}
