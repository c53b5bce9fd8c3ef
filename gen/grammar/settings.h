/* What the directives and the command line ask of the parser, merged, checked and with every
 * default filled in. A string that nothing sets and that has no default is NULL. */
#ifndef PICI_GRAMMAR_SETTINGS_H
#define PICI_GRAMMAR_SETTINGS_H

#include "grammar/code.h"

#include <stdbool.h>

typedef enum { LR_LR0, LR_SLR, LR_LALR, LR_IELR, LR_CANONICAL } LrType;
typedef enum { REDUCE_MOST, REDUCE_CONSISTENT, REDUCE_ACCEPTING } DefaultReduction;
typedef enum { PURE_NO, PURE_YES, PURE_FULL } Purity;
typedef enum { INTERFACE_PULL, INTERFACE_PUSH, INTERFACE_BOTH } Interface;
typedef enum {
    MESSAGE_SIMPLE,
    MESSAGE_VERBOSE,
    MESSAGE_DETAILED,
    MESSAGE_CUSTOM,
    MESSAGE_RICH
} MessageStyle;
typedef enum { RECOVERY_ERROR_RULES, RECOVERY_PANIC, RECOVERY_REPAIR } Recovery;

typedef enum {
    VALUE_INT,       /* Nothing declared: int, unless the user defines the macro YYSTYPE. */
    VALUE_DIRECTIVE, /* %union */
    VALUE_TYPE,      /* %define api.value.type {TYPE} */
    VALUE_UNION,     /* %define api.value.type union: tags are types, not members. */
    VALUE_VARIANT    /* %define api.value.type variant: likewise, and values are C++ objects. */
} ValueKind;

typedef struct {
    const char *declaration; /* On one line, without braces or comments. */
    const char *name;
} Parameter;

typedef VECTOR(Parameter) ParameterList;

/* %output, %header, %file-prefix and %verbose. */
typedef struct {
    const char *parser_path;
    const char *header_path;
    const char *file_prefix;
    bool header;
    bool verbose;
} FileRequests;

typedef enum { SKELETON_UNNAMED, SKELETON_C, SKELETON_CXX } Skeleton;

/* What only the C++ parser class has. */
typedef struct {
    bool is_language;  /* %language says C++, which also chooses the files' suffixes. */
    Skeleton skeleton; /* This wins over %language. */
    bool is_modern;    /* %require names 3.2 or later: no stack.hh or position.hh. */
    const char *name_space;
    const char *class_name;
    const char *filename_type;
    const char *location_file; /* "" for none. */
    const char *location_include;
    bool token_constructor;
    bool automove;
    bool asserts;
    bool compares_locations;
} CxxSettings;

typedef struct {
    LrType lr_type;
    bool lr_type_is_default; /* Nobody asked for this lr.type. */
    DefaultReduction default_reduction;
    bool keep_unreachable_states;

    Purity purity;
    Interface interface;
    ParameterList parse_parameters;
    ParameterList lex_parameters;
    const char *name_prefix;   /* Of yyparse, yylex and the like: -p, else api.prefix, else "yy" */
    const char *api_prefix;    /* Of types and macros: api.prefix, else "yy" */
    const char *token_prefix;  /* "" */
    const char *symbol_prefix; /* "YYSYMBOL_" */
    const char *header_include;
    bool raw_tokens;

    ValueKind value_kind;
    const char *value_type;
    const char *union_name;
    Span union_name_span;
    bool has_tags;  /* Some symbol is declared with a <tag>. */
    bool locations; /* The stack has them: because the user asks, or for a tree's byte offsets. */
    bool lines;     /* The user asks, and so the scanner counts lines and columns. */
    const char *location_type;

    MessageStyle message_style;
    bool lac;
    Recovery recovery;
    bool trace;
    bool token_table;
    bool yacc;       /* -y or %yacc: tokens are also #defined. */
    bool posix_yacc; /* Also POSIXLY_CORRECT: yylex and yyerror get prototypes. */
    bool no_lines;

    bool tree;              /* %define api.tree */
    bool caseless_keywords; /* %define scanner.case-insensitive */
    bool folds_unicode;     /* Its value is unicode. */
    int include_depth;      /* %define scanner.include-depth, else 0 */
    bool freestanding;      /* %define api.freestanding: a fixed stack and no libc. */

    CxxSettings cxx;
    FileRequests files;
} Settings;

static inline bool is_cxx(const Settings *settings)
{
    const CxxSettings *cxx = &settings->cxx;
    return cxx->skeleton == SKELETON_UNNAMED ? cxx->is_language : cxx->skeleton == SKELETON_CXX;
}

#endif
