/* The one place where the forms in which people save files become one form. */
#include "base/source.h"

#include "base/utf8.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { TAB_WIDTH = 8, COLUMN_SAMPLE_BYTES = 512, DOS_END_OF_FILE = 0x1A };

typedef struct {
    size_t unit_bytes;
    bool big_endian;
} Encoding;

static uint_least32_t code_unit(const char *bytes, Encoding encoding)
{
    uint_least32_t unit = 0;
    for (size_t i = 0; i < encoding.unit_bytes; i++)
        unit =
            unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i];
    return unit;
}

/* A grammar starts with a byte-order mark or with ASCII, so its first unit tells the encoding. */
static Encoding detect_encoding(const char *bytes, size_t length)
{
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (int i = 0; i < COUNT_OF(wide); i++) {
        const uint_least32_t first = length < wide[i].unit_bytes ? 0 : code_unit(bytes, wide[i]);
        if (first == 0xFEFF || (first > 0 && first < 0x80 && length % wide[i].unit_bytes == 0))
            return wide[i];
    }
    return (Encoding){1, false};
}

static void decode_wide(Text *out, const char *bytes, size_t length, Encoding encoding)
{
    const size_t step = encoding.unit_bytes;
    for (size_t at = 0; at + step <= length; at += step) {
        uint_least32_t code = code_unit(bytes + at, encoding);
        const uint_least32_t next =
            at + 2 * step <= length ? code_unit(bytes + at + step, encoding) : 0;
        if (code >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
            at += step;
        }
        const bool valid = code <= LAST_CODE_POINT && code >> 11 != 0xD800 >> 11;
        utf8_append(out, valid ? (int)code : 0xFFFD);
    }
}

static void unify_line_ends(Text *text, bool keeps_returns)
{
    if (memchr(text->bytes, '\r', text->length) == NULL)
        return;
    const char lone =
        keeps_returns && memchr(text->bytes, '\n', text->length) != NULL ? '\r' : '\n';
    size_t kept = 0;
    for (size_t at = 0; at < text->length; at++) {
        if (text->bytes[at] != '\r')
            text->bytes[kept++] = text->bytes[at];
        else if (text->bytes[at + 1] != '\n')
            text->bytes[kept++] = lone;
    }
    text_truncate(text, kept);
}

static bool continues_character(const char *text, int at)
{
    for (int back = 1; back <= 3 && back <= at; back++)
        if (utf8_decode(text + at - back).length > back)
            return true;
    return false;
}

/* The column, counted from 0, that lies at `end` if `column` lies at `begin`. */
static int advance_column(const char *text, int begin, int end, int column)
{
    for (int at = begin; at < end; at++) {
        if (text[at] == '\t')
            column += TAB_WIDTH - column % TAB_WIDTH;
        else if ((unsigned char)text[at] < 0x80)
            column++;
        else if (!continues_character(text, at))
            column += character_width(utf8_decode(text + at).code);
        /* Saturate: a line of tabs could overflow. */
        column = column > 1 << 30 ? 1 << 30 : column;
    }
    return column;
}

static void sample_columns(int *samples, const char *text, int begin, int end)
{
    int column = 0;
    for (int next = begin - begin % COLUMN_SAMPLE_BYTES + COLUMN_SAMPLE_BYTES; next <= end;
         begin = next, next += COLUMN_SAMPLE_BYTES) {
        column = advance_column(text, begin, next, column);
        samples[next / COLUMN_SAMPLE_BYTES] = column;
    }
}

static void index_lines(Arena *arena, Source *source)
{
    IntVector starts = {0};
    int *samples = NEW_ARRAY(arena, int, source->length / COLUMN_SAMPLE_BYTES + 1);
    for (int begin = 0; begin <= source->length;) {
        const char *newline = memchr(source->text + begin, '\n', (size_t)(source->length - begin));
        const int end = newline == NULL ? source->length : (int)(newline - source->text);
        PUSH(arena, &starts, begin);
        sample_columns(samples, source->text, begin, end);
        begin = end + 1;
    }
    source->line_starts = starts.items;
    source->line_count = starts.count;
    source->sampled_columns = samples;
}

static Source *decode_source(Arena *arena, const char *path, const char *bytes, size_t length,
                             bool keeps_returns)
{
    Text text = {.arena = arena};
    const Encoding encoding = detect_encoding(bytes, length);
    text_append(&text, bytes, encoding.unit_bytes == 1 ? length : 0);
    if (encoding.unit_bytes > 1)
        decode_wide(&text, bytes, length, encoding);
    unify_line_ends(&text, keeps_returns);
    if (text.length > 0 && text.bytes[text.length - 1] == DOS_END_OF_FILE)
        text_truncate(&text, text.length - 1);
    const size_t mark = strncmp(text.bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;

    Source *source = NEW(arena, Source);
    *source =
        (Source){.path = path, .text = text.bytes + mark, .length = (int)(text.length - mark)};
    index_lines(arena, source);
    return source;
}

Source *source_from_bytes(Arena *arena, const char *path, const char *bytes, size_t length)
{
    return decode_source(arena, path, bytes, length, false);
}

Source *source_keeping_returns(Arena *arena, const char *path, const char *bytes, size_t length)
{
    return decode_source(arena, path, bytes, length, true);
}

static int line_index(const Source *source, int offset)
{
    int low = 0;
    for (int high = source->line_count; high - low > 1;) {
        const int middle = low + (high - low) / 2;
        if (source->line_starts[middle] <= offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static LineMark governing_mark(Span span)
{
    const Source *source = span.source;
    int low = 0;
    for (int high = source->marks.count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (source->marks.items[middle].offset <= span.begin)
            low = middle + 1;
        else
            high = middle;
    }
    return low == 0 ? (LineMark){0, 1, source->path} : source->marks.items[low - 1];
}

int span_line(Span span)
{
    if (span.source == NULL)
        return 0;
    const LineMark mark = governing_mark(span);
    return mark.line + (line_index(span.source, span.begin) - line_index(span.source, mark.offset));
}

int span_column(Span span)
{
    if (span.source == NULL)
        return 0;
    const Source *source = span.source;
    const int line_start = span_whole_line(span).begin;
    const int sample = span.begin / COLUMN_SAMPLE_BYTES;
    if (sample * COLUMN_SAMPLE_BYTES <= line_start)
        return 1 + advance_column(source->text, line_start, span.begin, 0);
    return 1 + advance_column(source->text, sample * COLUMN_SAMPLE_BYTES, span.begin,
                              source->sampled_columns[sample]);
}

const char *span_path(Span span)
{
    return governing_mark(span).path;
}

Span span_whole_line(Span span)
{
    const Source *source = span.source;
    const int line = line_index(source, span.begin);
    const int end =
        line + 1 < source->line_count ? source->line_starts[line + 1] - 1 : source->length;
    return (Span){source, source->line_starts[line], end};
}

char *span_string(Arena *arena, Span span)
{
    return arena_string(arena, span.source->text + span.begin, (size_t)(span.end - span.begin));
}
