/* The source line under a message, with a caret. */
#ifndef PICI_BASE_EXCERPT_H
#define PICI_BASE_EXCERPT_H

#include "base/source.h"
#include "base/text.h"

/* Appends the line and its underline, in the terminal colour `color` unless that is NULL. */
void excerpt_add(Text *out, Span span, const char *color);
/* Appends a line that shows `text` under the span's caret. */
void excerpt_add_fix(Text *out, Span span, const char *text);
/* Appends text with '?' for the control characters that could steer a terminal. */
void add_printable(Text *out, const char *text);

#endif
