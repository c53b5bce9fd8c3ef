#include "lex/settings.h"

#include "base/spelling.h"
#include "base/text.h"

#include <string.h>

typedef enum { SETS_FLAG, CLEARS_FLAG, SETS_STRING, CHANGES_NOTHING, IS_REFUSED } LexOptionKind;
typedef enum { NO_LEX_CLASS, NO_LEX_TABLES, NO_LEX_SKELETON } LexRefusal;

typedef struct {
    const char *name;
    LexOptionKind kind;
    int subject; /* A LexFlag, a LexString or a LexRefusal. */
} LexOption;

static const LexOption lex_options[] = {
    {"7bit", CHANGES_NOTHING, 0},
    {"8bit", CHANGES_NOTHING, 0},
    {"align", CHANGES_NOTHING, 0},
    {"always-interactive", SETS_FLAG, LEX_ALWAYS_INTERACTIVE},
    {"ansi-definitions", CHANGES_NOTHING, 0},
    {"ansi-prototypes", CHANGES_NOTHING, 0},
    {"array", SETS_FLAG, LEX_ARRAY},
    {"backup", SETS_FLAG, LEX_BACKUP},
    {"backup-file", SETS_STRING, LEX_BACKUP_FILE},
    {"batch", CLEARS_FLAG, LEX_INTERACTIVE},
    {"bison-bridge", SETS_FLAG, LEX_BISON_BRIDGE},
    {"bison-locations", SETS_FLAG, LEX_BISON_LOCATIONS},
    {"c++", IS_REFUSED, NO_LEX_CLASS},
    {"case-insensitive", SETS_FLAG, LEX_CASELESS},
    {"case-sensitive", CLEARS_FLAG, LEX_CASELESS},
    {"caseful", CLEARS_FLAG, LEX_CASELESS},
    {"caseless", SETS_FLAG, LEX_CASELESS},
    {"debug", SETS_FLAG, LEX_DEBUG},
    {"default", CLEARS_FLAG, LEX_NO_DEFAULT},
    {"ecs", CHANGES_NOTHING, 0},
    {"extra-type", SETS_STRING, LEX_EXTRA_TYPE},
    {"fast", SETS_FLAG, LEX_FULL_TABLES},
    {"full", SETS_FLAG, LEX_FULL_TABLES},
    {"header", SETS_STRING, LEX_HEADER_FILE},
    {"header-file", SETS_STRING, LEX_HEADER_FILE},
    {"hex", CHANGES_NOTHING, 0},
    {"interactive", SETS_FLAG, LEX_INTERACTIVE},
    {"lex-compat", SETS_FLAG, LEX_LEX_COMPAT},
    {"line", CLEARS_FLAG, LEX_NO_LINE},
    {"main", SETS_FLAG, LEX_MAIN},
    {"meta-ecs", CHANGES_NOTHING, 0},
    {"never-interactive", SETS_FLAG, LEX_NEVER_INTERACTIVE},
    {"outfile", SETS_STRING, LEX_OUTFILE},
    {"perf-report", CHANGES_NOTHING, 0},
    {"pointer", CLEARS_FLAG, LEX_ARRAY},
    {"posix", SETS_FLAG, LEX_POSIX},
    {"posix-compat", SETS_FLAG, LEX_POSIX},
    {"prefix", SETS_STRING, LEX_PREFIX},
    {"read", SETS_FLAG, LEX_READ},
    {"reentrant", SETS_FLAG, LEX_REENTRANT},
    {"reject", SETS_FLAG, LEX_REJECT},
    {"skel", IS_REFUSED, NO_LEX_SKELETON},
    {"stack", SETS_FLAG, LEX_STACK},
    {"stdinit", SETS_FLAG, LEX_STDINIT},
    {"stdout", SETS_FLAG, LEX_STDOUT},
    {"tables-file", IS_REFUSED, NO_LEX_TABLES},
    {"tables-verify", IS_REFUSED, NO_LEX_TABLES},
    {"unistd", CLEARS_FLAG, LEX_NO_UNISTD},
    {"verbose", SETS_FLAG, LEX_VERBOSE},
    {"warn", CLEARS_FLAG, LEX_NO_WARN},
    {"yyclass", IS_REFUSED, NO_LEX_CLASS},
    {"yylineno", SETS_FLAG, LEX_LINENO},
    {"yymore", SETS_FLAG, LEX_MORE},
    {"yywrap", CLEARS_FLAG, LEX_NO_WRAP},
};

static const char *const lex_optional_functions[] = {
    "input",          "unput",         "yy_push_state",  "yy_pop_state", "yy_top_state",
    "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string", "yyalloc",      "yyrealloc",
    "yyfree",         "yyget_debug",   "yyset_debug",    "yyget_extra",  "yyset_extra",
    "yyget_leng",     "yyget_text",    "yyget_lineno",   "yyset_lineno", "yyget_in",
    "yyset_in",       "yyget_out",     "yyset_out",      "yyget_lval",   "yyset_lval",
    "yyget_lloc",     "yyset_lloc",    "yyget_column",   "yyset_column"};

bool lex_is_batch(const LexSettings *settings)
{
    const Choice interactive = settings->flags[LEX_INTERACTIVE];
    return interactive == CHOICE_DEFAULT ? lex_has(settings, LEX_FULL_TABLES)
                                         : interactive == CHOICE_NO;
}

const char *lex_optional_function(int number)
{
    return number < COUNT_OF(lex_optional_functions) ? lex_optional_functions[number] : NULL;
}

const char *lex_option_name(int number)
{
    return number < COUNT_OF(lex_options) ? lex_options[number].name
                                          : lex_optional_function(number - COUNT_OF(lex_options));
}

/* The number that lex_option_name gives the option, or -1. */
static int find_lex_option(const char *name)
{
    for (int i = 0; lex_option_name(i) != NULL; i++)
        if (strcmp(lex_option_name(i), name) == 0)
            return i;
    return -1;
}

bool lex_option_takes_value(const char *name)
{
    const int number = find_lex_option(name);
    return number >= 0 && number < COUNT_OF(lex_options) && lex_options[number].kind == SETS_STRING;
}

static void set_lex_flag(LexSettings *settings, LexFlag flag, bool on)
{
    settings->flags[flag] = on ? CHOICE_YES : CHOICE_NO;
    if (on && flag == LEX_BISON_LOCATIONS)
        settings->flags[LEX_BISON_BRIDGE] = CHOICE_YES;
    if (on && flag == LEX_MAIN)
        settings->flags[LEX_NO_WRAP] = CHOICE_YES;
    if (on && flag == LEX_FULL_TABLES)
        settings->flags[LEX_READ] = CHOICE_YES;
    if (on && flag == LEX_ALWAYS_INTERACTIVE)
        settings->flags[LEX_INTERACTIVE] = CHOICE_YES;
    if (flag == LEX_NEVER_INTERACTIVE)
        settings->flags[LEX_INTERACTIVE] = on ? CHOICE_NO : CHOICE_YES;
}

static bool is_lex_prefix(const char *text)
{
    static const char letters[] =
        "0123456789_$abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    return text[strspn(text, letters)] == '\0' && (text[0] < '0' || text[0] > '9');
}

static void report_unknown_lex_option(Arena *arena, const char *name, Span span, Diagnostics *diag)
{
    Speller speller = {.word = name};
    for (int i = 0; lex_option_name(i) != NULL; i++) {
        speller_offer(&speller, lex_option_name(i));
        speller_offer(&speller, arena_printf(arena, "no%s", lex_option_name(i)));
    }
    diag_error(diag, span, "unknown option '%s'%s", name, speller_hint(arena, &speller));
}

void lex_set_option(Arena *arena, LexSettings *settings, const char *name, const char *value,
                    Span span, Diagnostics *diag)
{
    static const char *const refusals[] = {
        [NO_LEX_CLASS] = "pici writes no C++ class, but its C scanner compiles as C++",
        [NO_LEX_TABLES] = "pici's scanners are code, and load no tables",
        [NO_LEX_SKELETON] = "pici has no skeleton files"};
    const char *stem = name;
    bool on = true;
    for (; strncmp(stem, "no", 2) == 0; stem += 2)
        on = !on;
    const int number = find_lex_option(stem);
    const int function = number - COUNT_OF(lex_options);
    if (number < 0) {
        report_unknown_lex_option(arena, name, span, diag);
    } else if (function < 0 && lex_options[number].kind == IS_REFUSED) {
        if (on)
            diag_error(diag, span, "the option %s is not supported: %s", name,
                       refusals[lex_options[number].subject]);
    } else if (lex_option_takes_value(stem) != (value != NULL)) {
        diag_error(diag, span, "the option %s %s", name,
                   value == NULL ? "needs a value in double quotes" : "takes no value");
    } else if (function >= 0) {
        settings->omitted = (settings->omitted & ~(1U << function)) | (uint32_t)!on << function;
    } else if (value != NULL) {
        settings->strings[lex_options[number].subject] = value;
        if (lex_options[number].subject == LEX_PREFIX && !is_lex_prefix(value))
            diag_error(diag, span, "the prefix '%s' cannot start a C identifier", value);
    } else if (lex_options[number].kind != CHANGES_NOTHING) {
        set_lex_flag(settings, (LexFlag)lex_options[number].subject,
                     on == (lex_options[number].kind == SETS_FLAG));
    }
}
