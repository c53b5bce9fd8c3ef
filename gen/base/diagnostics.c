/* Messages have the form FILE:LINE:COLUMN: SEVERITY: TEXT, which editors know from C compilers. */
#include "base/diagnostics.h"

#include "base/excerpt.h"

#include <string.h>

/* More would only keep a run on a hopeless file from ending soon. */
enum { MOST_ERRORS_SHOWN = 1000, MOST_WARNINGS_SHOWN = 10000 };

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

struct Diagnostics {
    Arena *arena;
    FILE *stream;
    Text pending;
    Text message;
    DiagnosticStyle style;
    const char *origin;
    FixList fixes;
    int error_count;
    int warning_count;
    bool failed;
    bool last_was_dropped;
};

Diagnostics *diag_create(Arena *arena, FILE *stream)
{

    Diagnostics *diag = NEW(arena, Diagnostics);
    *diag = (Diagnostics){.arena = arena, .stream = stream, .origin = "pici"};
    diag->pending = diag->message = (Text){.arena = arena};
    return diag;
}

const char *diag_text(const Diagnostics *diag)
{
    return text_string(&diag->pending);
}

void diag_set_style(Diagnostics *diag, const DiagnosticStyle *style)
{
    diag->style = *style;
}

void diag_set_origin(Diagnostics *diag, const char *origin)
{
    diag->origin = origin;
}

void diag_enable_by_default(Diagnostics *diag, Warning category)
{
    if (diag->style.enabled[category] == CHOICE_DEFAULT)
        diag->style.enabled[category] = CHOICE_YES;
}

void diag_disable_by_default(Diagnostics *diag, Warning category)
{
    if (diag->style.enabled[category] == CHOICE_DEFAULT)
        diag->style.enabled[category] = CHOICE_NO;
}

const char *warning_name(Warning category)
{
    static const char *const names[WARNING_COUNT] = {
        "conflicts-sr", "conflicts-rr",   "counterexamples", "dangling-alias", "deprecated",
        "empty-rule",   "midrule-values", "precedence",      "yacc",           "other",
    };
    return names[category];
}

static void flush_pending(Diagnostics *diag)
{
    if (diag->stream == NULL || diag->pending.length == 0)
        return;
    (void)fwrite(diag->pending.bytes, 1, diag->pending.length, diag->stream);
    text_truncate(&diag->pending, 0);
}

static void format_message(Diagnostics *diag, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);

static void format_message(Diagnostics *diag, const char *format, va_list arguments)
{
    text_truncate(&diag->message, 0);
    text_vprintf(&diag->message, format, arguments);
}

static void print_message(Diagnostics *diag, Severity severity, Span span)
{
    static const char *const labels[] = {"note", "warning", "error"};
    static const char *const colors[] = {"\033[1;36m", "\033[1;35m", "\033[1;31m"};
    Text *out = &diag->pending;
    const bool color = diag->style.color;
    text_add(out, color ? "\033[1m" : "");
    add_printable(out, span.source != NULL ? span_path(span) : diag->origin);
    if (span.source != NULL)
        text_printf(out, ":%d:%d", span_line(span), span_column(span));
    text_printf(out, ": %s%s:%s ", color ? colors[severity] : "", labels[severity],
                color ? "\033[0m" : "");
    add_printable(out, text_string(&diag->message));
    text_char(out, '\n');
    if (span.source != NULL && !diag->style.no_caret)
        excerpt_add(out, span, color ? colors[severity] : NULL);
    flush_pending(diag);
}

/* Counts a message, and tells whether it is still to be shown. */
static bool admit_message(Diagnostics *diag, Severity severity)
{
    const bool is_error = severity == SEVERITY_ERROR;
    const int most = is_error ? MOST_ERRORS_SHOWN : MOST_WARNINGS_SHOWN;
    const int count = is_error ? ++diag->error_count : ++diag->warning_count;
    if (count == most + 1) {
        text_truncate(&diag->message, 0);
        text_printf(&diag->message, "more than %d %s; the rest are not shown", most,
                    is_error ? "errors" : "warnings");
        print_message(diag, severity, (Span){0});
    }
    diag->last_was_dropped = count > most;
    return count <= most;
}

void diag_error(Diagnostics *diag, Span span, const char *format, ...)
{
    diag->failed = true;
    if (!admit_message(diag, SEVERITY_ERROR))
        return;
    va_list arguments;
    va_start(arguments, format);
    format_message(diag, format, arguments);
    va_end(arguments);
    print_message(diag, SEVERITY_ERROR, span);
}

void diag_warning(Diagnostics *diag, Warning category, Span span, const char *format, ...)
{
    diag->last_was_dropped = !diag_enabled(diag, category);
    if (diag->last_was_dropped)
        return;
    const Choice choice = diag->style.is_error[category];
    const bool is_error =
        choice == CHOICE_DEFAULT ? diag->style.all_are_errors : choice == CHOICE_YES;
    diag->failed |= is_error;
    if (!admit_message(diag, SEVERITY_WARNING))
        return;
    va_list arguments;
    va_start(arguments, format);
    format_message(diag, format, arguments);
    va_end(arguments);
    text_printf(&diag->message, " [-W%s%s]", is_error ? "error=" : "", warning_name(category));
    print_message(diag, is_error ? SEVERITY_ERROR : SEVERITY_WARNING, span);
}

void diag_note(Diagnostics *diag, Span span, const char *format, ...)
{
    if (diag->last_was_dropped)
        return;
    va_list arguments;
    va_start(arguments, format);
    format_message(diag, format, arguments);
    va_end(arguments);
    print_message(diag, SEVERITY_NOTE, span);
}

void diag_remark(Diagnostics *diag, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_message(diag, format, arguments);
    va_end(arguments);
    print_message(diag, SEVERITY_NOTE, span);
}

void diag_detail(Diagnostics *diag, const char *lines)
{
    if (diag->last_was_dropped)
        return;
    text_add(&diag->pending, lines);
    flush_pending(diag);
}

static void add_fix_string(Text *out, const char *string)
{
    text_char(out, '"');
    for (; *string != '\0'; string++) {
        if ((unsigned char)*string < ' ')
            text_printf(out, "\\%03o", (unsigned)*string);
        else
            text_printf(out, "%s%c", *string == '"' || *string == '\\' ? "\\" : "", *string);
    }
    text_char(out, '"');
}

/* The form of gcc's -fdiagnostics-parseable-fixits, whose columns count bytes. */
static void add_parseable_fix(Text *out, Span span, const char *text)
{
    const Span end = {span.source, span.end, span.end};
    text_add(out, "fix-it:");
    add_fix_string(out, span_path(span));
    text_printf(out, ":{%d:%d-%d:%d}:", span_line(span),
                span.begin - span_whole_line(span).begin + 1, span_line(end),
                end.begin - span_whole_line(end).begin + 1);
    add_fix_string(out, text);
    text_char(out, '\n');
}

void diag_fix(Diagnostics *diag, Span span, const char *text)
{
    if (span.source == NULL)
        return;
    PUSH(diag->arena, &diag->fixes, (Fix){span, text});
    if (diag->last_was_dropped)
        return;
    if (!diag->style.no_caret && text[strspn(text, " ")] != '\0')
        excerpt_add_fix(&diag->pending, span, text);
    if (diag->style.print_fixes)
        add_parseable_fix(&diag->pending, span, text);
    flush_pending(diag);
}

const FixList *diag_fixes(const Diagnostics *diag)
{
    return &diag->fixes;
}

bool diag_enabled(const Diagnostics *diag, Warning category)
{
    if (diag->style.enabled[category] != CHOICE_DEFAULT)
        return diag->style.enabled[category] == CHOICE_YES;
    return category == WARN_CONFLICTS_SR || category == WARN_CONFLICTS_RR || category == WARN_OTHER;
}

bool diag_uses_color(const Diagnostics *diag)
{
    return diag->style.color;
}

bool diag_failed(const Diagnostics *diag)
{
    return diag->failed;
}

void diag_fail(Diagnostics *diag)
{
    diag->failed = true;
}

int diag_error_count(const Diagnostics *diag)
{
    return diag->error_count;
}
