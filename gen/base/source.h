/* Source files and places in them. */
#ifndef PICI_BASE_SOURCE_H
#define PICI_BASE_SOURCE_H

#include "base/vector.h"

/* A #line directive: the line that starts at `offset` has this number in this file. */
typedef struct {
    int offset;
    int line;
    const char *path;
} LineMark;

/* A file's text, decoded, with '\n' line ends and a final NUL. */
typedef struct {
    const char *path;
    const char *text;
    int length;
    const int *line_starts;
    int line_count;
    const int *sampled_columns; /* Bounds the work of finding a column in a very long line. */
    VECTOR(LineMark) marks;     /* By ascending offset. */
} Source;

/* The bytes from `begin` up to `end`. A zeroed span is no place at all. */
typedef struct {
    const Source *source;
    int begin;
    int end;
} Span;

/* Decodes UTF-16 and UTF-32 into UTF-8, drops a byte-order mark and unifies line ends. All other
 * bytes stay as they are. `length` is at most INT_MAX / 2. */
Source *source_from_bytes(Arena *arena, const char *path, const char *bytes, size_t length);
/* The same, but in a file that has line feeds a lone carriage return stays, as flex reads it. */
Source *source_keeping_returns(Arena *arena, const char *path, const char *bytes, size_t length);

/* Where a span begins, counted from 1. Columns are those on screen. */
int span_line(Span span);
int span_column(Span span);
/* The file that span_line counts in: source->path, unless a #line directive names another. */
const char *span_path(Span span);
/* The whole line on which a span begins, without its line end. */
Span span_whole_line(Span span);
char *span_string(Arena *arena, Span span);

static inline Span span_join(Span first, Span last)
{
    return (Span){first.source, first.begin, last.end};
}

#endif
