/* Errors and warnings, with place, source line, caret and warning category. */
#ifndef PICI_BASE_DIAGNOSTICS_H
#define PICI_BASE_DIAGNOSTICS_H

#include "base/compiler.h"
#include "base/source.h"

#include <stdbool.h>
#include <stdio.h>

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

typedef enum { CHOICE_DEFAULT, CHOICE_NO, CHOICE_YES } Choice;

/* Zeroed, this is the default. */
typedef struct {
    Choice enabled[WARNING_COUNT];
    Choice is_error[WARNING_COUNT];
    bool all_are_errors; /* -Werror, for the categories whose own choice is the default. */
    bool color;
    bool no_caret;
    bool print_fixes;
} DiagnosticStyle;

/* Text that should stand in place of a span. */
typedef struct {
    Span span;
    const char *text;
} Fix;

typedef VECTOR(Fix) FixList;

typedef struct Diagnostics Diagnostics;

/* Messages go to `stream`. With NULL they are kept for diag_text. */
Diagnostics *diag_create(Arena *arena, FILE *stream);
const char *diag_text(const Diagnostics *diag);
void diag_set_style(Diagnostics *diag, const DiagnosticStyle *style);
/* The name that a message without a place starts with. */
void diag_set_origin(Diagnostics *diag, const char *origin);
/* These turn a category on or off, unless the user has chosen. */
void diag_enable_by_default(Diagnostics *diag, Warning category);
void diag_disable_by_default(Diagnostics *diag, Warning category);
/* As -W spells it. */
const char *warning_name(Warning category);

void diag_error(Diagnostics *diag, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_warning(Diagnostics *diag, Warning category, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* A note, or a block of ready lines, for the last error or warning; dropped if that one was. */
void diag_note(Diagnostics *diag, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diag_detail(Diagnostics *diag, const char *lines);
/* A note that stands by itself. */
void diag_remark(Diagnostics *diag, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
/* Shows the fix for the last error or warning. diag_fixes has it even if that one was dropped. */
void diag_fix(Diagnostics *diag, Span span, const char *text);
const FixList *diag_fixes(const Diagnostics *diag);

bool diag_enabled(const Diagnostics *diag, Warning category);
bool diag_uses_color(const Diagnostics *diag);
/* Whether an error, or a warning that counts as one, has been reported. */
bool diag_failed(const Diagnostics *diag);
/* Fails the run for a cause that has been shown in another way. */
void diag_fail(Diagnostics *diag);
/* Errors proper, without the warnings that count as errors. */
int diag_error_count(const Diagnostics *diag);

#endif
