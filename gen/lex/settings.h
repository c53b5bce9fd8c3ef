/* What %option and the command line can say about a flex scanner. */
#ifndef PICI_LEX_SETTINGS_H
#define PICI_LEX_SETTINGS_H

#include "base/diagnostics.h"

#include <stdint.h>

/* Each is off at first. */
typedef enum {
    LEX_ALWAYS_INTERACTIVE,
    LEX_ARRAY,
    LEX_BACKUP,
    LEX_BISON_BRIDGE,
    LEX_BISON_LOCATIONS,
    LEX_CASELESS,
    LEX_DEBUG,
    LEX_FULL_TABLES,
    LEX_INTERACTIVE,
    LEX_LEX_COMPAT,
    LEX_LINENO,
    LEX_MAIN,
    LEX_MORE,
    LEX_NEVER_INTERACTIVE,
    LEX_POSIX,
    LEX_READ,
    LEX_REENTRANT,
    LEX_REJECT,
    LEX_STACK,
    LEX_STDINIT,
    LEX_STDOUT,
    LEX_VERBOSE,
    LEX_NO_DEFAULT,
    LEX_NO_LINE,
    LEX_NO_UNISTD,
    LEX_NO_WARN,
    LEX_NO_WRAP,
    LEX_FLAG_COUNT
} LexFlag;

typedef enum {
    LEX_BACKUP_FILE,
    LEX_EXTRA_TYPE,
    LEX_HEADER_FILE,
    LEX_OUTFILE,
    LEX_PREFIX,
    LEX_STRING_COUNT
} LexString;

/* Zeroed, this is the default. */
typedef struct {
    Choice flags[LEX_FLAG_COUNT];
    const char *strings[LEX_STRING_COUNT];
    uint32_t omitted;    /* A bit for each of lex_optional_function. */
    StringVector macros; /* NAME or NAME=TEXT */
} LexSettings;

static inline bool lex_has(const LexSettings *settings, LexFlag flag)
{
    return settings->flags[flag] == CHOICE_YES;
}

static inline const char *lex_prefix(const LexSettings *settings)
{
    return settings->strings[LEX_PREFIX] != NULL ? settings->strings[LEX_PREFIX] : "yy";
}

/* Whether the scanner looks past a token that nothing can extend. */
bool lex_is_batch(const LexSettings *settings);

/* The functions that %option noNAME leaves out, by number; NULL past the last. */
const char *lex_optional_function(int number);
/* The options without their "no", by number; NULL past the last. */
const char *lex_option_name(int number);
bool lex_option_takes_value(const char *name);

/* Applies an option, as in "noyywrap". `value` is NULL if there is none. Errors are reported. */
void lex_set_option(Arena *arena, LexSettings *settings, const char *name, const char *value,
                    Span span, Diagnostics *diag);

#endif
