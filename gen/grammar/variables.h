/* The variables of %define and -D, and the settings that follow from them. */
#ifndef PICI_GRAMMAR_VARIABLES_H
#define PICI_GRAMMAR_VARIABLES_H

#include "base/diagnostics.h"
#include "grammar/settings.h"

typedef enum {
    VAR_FILENAME_TYPE,
    VAR_FREESTANDING,
    VAR_HEADER_INCLUDE,
    VAR_LOCATION_FILE,
    VAR_LOCATION_INCLUDE,
    VAR_LOCATION_TYPE,
    VAR_NAMESPACE,
    VAR_PARSER_CLASS,
    VAR_PREFIX,
    VAR_PURE,
    VAR_PUSH_PULL,
    VAR_SYMBOL_PREFIX,
    VAR_TOKEN_CONSTRUCTOR,
    VAR_TOKEN_PREFIX,
    VAR_TOKEN_RAW,
    VAR_TREE,
    VAR_AUTOMOVE,
    VAR_VALUE_TYPE,
    VAR_UNION_NAME,
    VAR_COMPARISON,
    VAR_LOCATIONS,
    VAR_DEFAULT_REDUCTION,
    VAR_KEEP_UNREACHABLE,
    VAR_LR_TYPE,
    VAR_ASSERT,
    VAR_ERROR,
    VAR_LAC,
    VAR_LAC_CAPACITY,
    VAR_LAC_MEMORY_TRACE,
    VAR_RECOVERY,
    VAR_TRACE,
    VAR_CASE_INSENSITIVE,
    VAR_INCLUDE_DEPTH,
    VARIABLE_COUNT
} Variable;

typedef enum { FORM_KEYWORD, FORM_STRING, FORM_BRACES } ValueForm;

typedef enum {
    ORIGIN_GRAMMAR,
    ORIGIN_OPTION, /* -D: the grammar may only repeat the value. */
    ORIGIN_FORCED  /* -F: the grammar is ignored. */
} Origin;

typedef struct {
    const char *name;
    const char *value; /* Without its quotes or braces; "" if there is none. */
    ValueForm form;
    Origin origin;
    Span name_span;
    Span value_span;
} Definition;

typedef VECTOR(Definition) DefinitionList;

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    Definition definitions[VARIABLE_COUNT]; /* With a NULL value where there is none. */
    int keywords[VARIABLE_COUNT];           /* The value's place among those allowed. */
} Variables;

/* The keyword that stands for a value of the variable's enum. */
const char *variable_keyword(Variable variable, int value);
void variables_define(Variables *variables, Definition definition);
/* Fills in what follows from the variables. `settings` comes with the default lr.type and with
 * what other directives set. `union_span` is the place of %union, if there is one. */
void variables_apply(const Variables *variables, Span union_span, Settings *settings);
/* Reports a value of %name-prefix or -p that cannot start a C name. */
void check_name_prefix(Diagnostics *diag, const char *prefix, Span span);

#endif
