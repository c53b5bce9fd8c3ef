/* Errors and warnings, with place, source line, caret and warning category. */
#ifndef PICI_BASE_DIAGNOSTICS_H
#define PICI_BASE_DIAGNOSTICS_H

#include "base/compiler.h"
#include "base/source.h"

#include <stdbool.h>

typedef enum {
    WARN_CONFLICTS_SR,
    WARN_CONFLICTS_RR,
    WARN_COUNTEREXAMPLES,
    WARN_DANGLING_ALIAS,
    WARN_DEPRECATED,
    WARN_EMPTY_RULE,
    WARN_MIDRULE_VALUES,
    WARN_PRECEDENCE,
    WARN_YACC,
    WARN_OTHER,
    WARNING_COUNT
} Warning;

typedef struct Diagnostics Diagnostics;

void diag_error(Diagnostics *diag, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_warning(Diagnostics *diag, Warning category, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* A note, or a block of ready lines, for the last error or warning; dropped if that one was. */
void diag_note(Diagnostics *diag, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_detail(Diagnostics *diag, const char *lines);

bool diag_enabled(const Diagnostics *diag, Warning category);
bool diag_uses_color(const Diagnostics *diag);
/* Whether an error, or a warning that counts as one, has been reported. */
bool diag_failed(const Diagnostics *diag);

#endif
