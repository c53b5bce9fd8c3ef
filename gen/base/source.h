/* Source files and places in them. */
#ifndef PICI_BASE_SOURCE_H
#define PICI_BASE_SOURCE_H

/* A file's text, decoded, with '\n' line ends and a final NUL. */
typedef struct {
    const char *path;
    const char *text;
    int length;
    const int *line_starts;
    int line_count;
} Source;

/* The bytes from `begin` up to `end`. A zeroed span is no place at all. */
typedef struct {
    const Source *source;
    int begin;
    int end;
} Span;

/* Where a span begins, counted from 1. Columns are those on screen. */
int span_line(Span span);
int span_column(Span span);

#endif
