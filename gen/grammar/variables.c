#include "grammar/variables.h"

#include "base/spelling.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

typedef enum { TAKES_KEYWORD, TAKES_CODE, TAKES_NAME, TAKES_EITHER } Takes;
enum { MOST_KEYWORDS = 5, NOT_A_KEYWORD = -1 };

typedef struct {
    const char *name;
    Takes takes;
    /* In the order of the setting's enum. Where "true" is allowed, no value means that. */
    const char *keywords[MOST_KEYWORDS + 1];
} VariableSpec;

static const VariableSpec variable_specs[VARIABLE_COUNT] = {
    [VAR_FILENAME_TYPE] = {"api.filename.type", TAKES_CODE, {NULL}},
    [VAR_FREESTANDING] = {"api.freestanding", TAKES_KEYWORD, {"false", "true"}},
    [VAR_HEADER_INCLUDE] = {"api.header.include", TAKES_CODE, {NULL}},
    [VAR_LOCATION_FILE] = {"api.location.file", TAKES_CODE, {NULL}},
    [VAR_LOCATION_INCLUDE] = {"api.location.include", TAKES_CODE, {NULL}},
    [VAR_LOCATION_TYPE] = {"api.location.type", TAKES_CODE, {NULL}},
    [VAR_NAMESPACE] = {"api.namespace", TAKES_CODE, {NULL}},
    [VAR_PARSER_CLASS] = {"api.parser.class", TAKES_NAME, {NULL}},
    [VAR_PREFIX] = {"api.prefix", TAKES_NAME, {NULL}},
    [VAR_PURE] = {"api.pure", TAKES_KEYWORD, {"false", "true", "full"}},
    [VAR_PUSH_PULL] = {"api.push-pull", TAKES_KEYWORD, {"pull", "push", "both"}},
    [VAR_SYMBOL_PREFIX] = {"api.symbol.prefix", TAKES_NAME, {NULL}},
    [VAR_TOKEN_CONSTRUCTOR] = {"api.token.constructor", TAKES_KEYWORD, {"false", "true"}},
    [VAR_TOKEN_PREFIX] = {"api.token.prefix", TAKES_NAME, {NULL}},
    [VAR_TOKEN_RAW] = {"api.token.raw", TAKES_KEYWORD, {"false", "true"}},
    [VAR_TREE] = {"api.tree", TAKES_KEYWORD, {"false", "true"}},
    [VAR_AUTOMOVE] = {"api.value.automove", TAKES_KEYWORD, {"false", "true"}},
    [VAR_VALUE_TYPE] = {"api.value.type",
                        TAKES_EITHER,
                        {"union", "union-directive", "yystype", "variant"}},
    [VAR_UNION_NAME] = {"api.value.union.name", TAKES_NAME, {NULL}},
    [VAR_COMPARISON] = {"define_location_comparison", TAKES_KEYWORD, {"false", "true"}},
    [VAR_LOCATIONS] = {"locations", TAKES_KEYWORD, {"false", "true"}},
    [VAR_DEFAULT_REDUCTION] = {"lr.default-reduction",
                               TAKES_KEYWORD,
                               {"most", "consistent", "accepting"}},
    [VAR_KEEP_UNREACHABLE] = {"lr.keep-unreachable-state", TAKES_KEYWORD, {"false", "true"}},
    [VAR_LR_TYPE] = {"lr.type", TAKES_KEYWORD, {"lr0", "slr", "lalr", "ielr", "canonical-lr"}},
    [VAR_ASSERT] = {"parse.assert", TAKES_KEYWORD, {"false", "true"}},
    [VAR_ERROR] = {"parse.error",
                   TAKES_KEYWORD,
                   {"simple", "verbose", "detailed", "custom", "rich"}},
    [VAR_LAC] = {"parse.lac", TAKES_KEYWORD, {"none", "full"}},
    [VAR_LAC_CAPACITY] = {"parse.lac.es-capacity-initial", TAKES_CODE, {NULL}},
    [VAR_LAC_MEMORY_TRACE] = {"parse.lac.memory-trace", TAKES_KEYWORD, {"failures", "full"}},
    [VAR_RECOVERY] = {"parse.recovery", TAKES_KEYWORD, {"error-rules", "panic", "repair"}},
    [VAR_TRACE] = {"parse.trace", TAKES_KEYWORD, {"false", "true"}},
    [VAR_CASE_INSENSITIVE] = {"scanner.case-insensitive",
                              TAKES_KEYWORD,
                              {"false", "true", "unicode"}},
    [VAR_INCLUDE_DEPTH] = {"scanner.include-depth", TAKES_CODE, {NULL}},
};

enum { TYPE_IS_UNION, TYPE_IS_DIRECTIVE, TYPE_IS_YYSTYPE, TYPE_IS_VARIANT };

const char *variable_keyword(Variable variable, int value)
{
    return variable_specs[variable].keywords[value];
}

static const char *current_variable_name(const char *name)
{
    static const char *const renamed[][2] = {
        {"api.push_pull", "api.push-pull"},
        {"api.tokens.prefix", "api.token.prefix"},
        {"filename_type", "api.filename.type"},
        {"lex_symbol", "api.token.constructor"},
        {"location_type", "api.location.type"},
        {"lr.default-reductions", "lr.default-reduction"},
        {"lr.keep-unreachable-states", "lr.keep-unreachable-state"},
        {"lr.keep_unreachable_states", "lr.keep-unreachable-state"},
        {"namespace", "api.namespace"},
        {"parser_class_name", "api.parser.class"},
        {"stype", "api.value.type"},
    };
    for (int i = 0; i < COUNT_OF(renamed); i++)
        if (strcmp(name, renamed[i][0]) == 0)
            return renamed[i][1];
    return name;
}

static bool is_for_other_languages(const char *name)
{
    static const char *const names[] = {
        "api.package", "api.position.type", "init_throws", "lex_throws", "package", "throws",
    };
    for (int i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return strncmp(name, "api.parser.", strlen("api.parser.")) == 0;
}

/* VARIABLE_COUNT, with an error, if there is no such variable. */
static Variable find_variable(const Variables *variables, const Definition *definition)
{
    const char *name = current_variable_name(definition->name);
    if (name != definition->name) {
        diag_warning(variables->diag, WARN_DEPRECATED, definition->name_span,
                     "'%s' is an old spelling of '%s'", definition->name, name);
        diag_fix(variables->diag, definition->name_span, name);
    }
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        if (strcmp(name, variable_specs[variable].name) == 0)
            return (Variable)variable;

    Speller speller = {.word = name};
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        speller_offer(&speller, variable_specs[variable].name);
    if (is_for_other_languages(name))
        diag_error(variables->diag, definition->name_span,
                   "'%s' is a variable of D or Java parsers, and pici writes only C and C++", name);
    else
        diag_error(variables->diag, definition->name_span, "unknown %%define variable '%s'%s", name,
                   speller_hint(variables->arena, &speller));
    return VARIABLE_COUNT;
}

static int find_keyword(const VariableSpec *spec, const char *value)
{
    for (int i = 0; spec->keywords[i] != NULL; i++)
        if (strcmp(value[0] == '\0' ? "true" : value, spec->keywords[i]) == 0)
            return i;
    return NOT_A_KEYWORD;
}

static void report_bad_keyword(const Variables *variables, const VariableSpec *spec,
                               const Definition *definition)
{
    Text allowed = {.arena = variables->arena};
    text_add(&allowed, spec->takes == TAKES_EITHER ? "{TYPE}, " : "");
    for (int i = 0; spec->keywords[i] != NULL; i++) {
        const char *separator = spec->keywords[i + 1] == NULL ? " or " : ", ";
        text_printf(&allowed, "%s%s", i == 0 ? "" : separator, spec->keywords[i]);
    }
    diag_error(variables->diag, definition->value_span, "invalid value '%s' for '%s'; use %s",
               definition->value, spec->name, text_string(&allowed));
}

static bool starts_c_name(const char *text)
{
    if (isdigit((unsigned char)text[0]))
        return false;
    while (isalnum((unsigned char)*text) || *text == '_' || *text == '$' ||
           (unsigned char)*text > 127)
        text++;
    return *text == '\0';
}

void check_name_prefix(Diagnostics *diag, const char *prefix, Span span)
{
    if (!starts_c_name(prefix))
        diag_error(diag, span, "the prefix '%s' is not the start of a C name", prefix);
}

static void check_value_form(const Variables *variables, Variable variable, const Definition *given,
                             bool is_keyword)
{
    const bool is_free = variable == VAR_UNION_NAME || variable == VAR_LOCATION_FILE ||
                         variable == VAR_LAC_CAPACITY || variable == VAR_INCLUDE_DEPTH;
    if (is_free || given->form == (is_keyword ? FORM_KEYWORD : FORM_BRACES) ||
        given->value[0] == '\0')
        return;
    diag_warning(variables->diag, WARN_DEPRECATED, given->value_span,
                 "the value of '%s' should be %s", variable_specs[variable].name,
                 is_keyword ? "a bare keyword" : "in braces");
    diag_fix(variables->diag, given->value_span,
             is_keyword ? given->value : arena_printf(variables->arena, "{%s}", given->value));
}

static bool check_value(Variables *variables, Variable variable, const Definition *given)
{
    const VariableSpec *spec = &variable_specs[variable];
    const bool may_be_keyword = spec->takes != TAKES_EITHER || given->form != FORM_BRACES;
    const int keyword = may_be_keyword ? find_keyword(spec, given->value) : NOT_A_KEYWORD;
    const bool needs_keyword =
        spec->takes == TAKES_KEYWORD ||
        (spec->takes == TAKES_EITHER && (given->form == FORM_KEYWORD || given->value[0] == '\0'));
    if (needs_keyword && keyword == NOT_A_KEYWORD) {
        report_bad_keyword(variables, spec, given);
        return false;
    }
    if (spec->takes == TAKES_NAME && !starts_c_name(given->value)) {
        diag_error(variables->diag, given->value_span,
                   "invalid value '%s' for '%s'; it must be the start of a C name", given->value,
                   spec->name);
        return false;
    }
    check_value_form(variables, variable, given, keyword != NOT_A_KEYWORD);
    variables->keywords[variable] = keyword;
    return true;
}

static void report_redefinition(const Variables *variables, Variable variable,
                                const Definition *later)
{
    const Definition *earlier = &variables->definitions[variable];
    const VariableSpec *spec = &variable_specs[variable];
    const bool same = spec->takes == TAKES_KEYWORD
                          ? find_keyword(spec, later->value) == variables->keywords[variable]
                          : strcmp(earlier->value, later->value) == 0;
    if (same && earlier->origin == ORIGIN_OPTION)
        return;
    if (same)
        diag_warning(variables->diag, WARN_OTHER, later->name_span, "'%s' is defined again",
                     spec->name);
    else
        diag_error(
            variables->diag, later->name_span, "'%s' is already defined as '%s'%s", spec->name,
            earlier->value[0] == '\0' && spec->takes == TAKES_KEYWORD ? "true" : earlier->value,
            earlier->origin == ORIGIN_OPTION ? " by an option; -F overrides the grammar" : "");
    if (earlier->name_span.source != NULL)
        diag_note(variables->diag, earlier->name_span, "the earlier definition is here");
}

/* `%define variant` has become a value of another variable. */
static Definition without_old_variant(const Variables *variables, Definition given)
{
    const bool is_on = given.value[0] == '\0' || strcmp(given.value, "true") == 0;
    if (strcmp(given.name, "variant") != 0 || !is_on)
        return given;
    const Span whole = span_join(given.name_span, given.value_span);
    diag_warning(variables->diag, WARN_DEPRECATED, whole,
                 "'variant' is an old spelling of 'api.value.type variant'");
    diag_fix(variables->diag, whole, "api.value.type variant");
    return (Definition){"api.value.type", "variant", FORM_KEYWORD, given.origin, whole, whole};
}

void variables_define(Variables *variables, Definition definition)
{
    definition = without_old_variant(variables, definition);
    const Variable variable = find_variable(variables, &definition);
    if (variable == VARIABLE_COUNT)
        return;
    const Definition *earlier = &variables->definitions[variable];
    if (earlier->value != NULL && definition.origin == ORIGIN_GRAMMAR) {
        if (earlier->origin != ORIGIN_FORCED)
            report_redefinition(variables, variable, &definition);
    } else if (check_value(variables, variable, &definition)) {
        variables->definitions[variable] = definition;
    }
}

static bool is_defined(const Variables *variables, Variable variable)
{
    return variables->definitions[variable].value != NULL;
}

static const char *text_or(const Variables *variables, Variable variable, const char *otherwise)
{
    return is_defined(variables, variable) ? variables->definitions[variable].value : otherwise;
}

static void apply_value_type(const Variables *variables, Span union_span, Settings *settings)
{
    const Definition *type = &variables->definitions[VAR_VALUE_TYPE];
    const int keyword = variables->keywords[VAR_VALUE_TYPE];
    const bool has_union = union_span.source != NULL;
    settings->union_name = text_or(variables, VAR_UNION_NAME, NULL);
    settings->union_name_span = variables->definitions[VAR_UNION_NAME].value_span;
    settings->value_kind = has_union ? VALUE_DIRECTIVE : VALUE_INT;
    if (type->value == NULL)
        return;
    if (has_union && keyword != TYPE_IS_DIRECTIVE) {
        diag_error(variables->diag, type->name_span,
                   "'api.value.type' and %%union exclude each other");
        diag_note(variables->diag, union_span, "%%union is here");
    } else if (!has_union && keyword == TYPE_IS_DIRECTIVE) {
        diag_error(variables->diag, type->value_span, "'union-directive' needs a %%union");
    } else if (keyword == TYPE_IS_UNION) {
        settings->value_kind = VALUE_UNION;
    } else if (keyword == TYPE_IS_VARIANT) {
        settings->value_kind = VALUE_VARIANT;
    } else if (keyword == NOT_A_KEYWORD) {
        settings->value_kind = VALUE_TYPE;
        settings->value_type = type->value;
    }
}

static DefaultReduction usual_default_reduction(LrType type, Recovery recovery)
{
    if (type == LR_CANONICAL)
        return REDUCE_ACCEPTING;
    /* A reduction on a wrong token cannot be undone, and hides the best repairs. */
    return recovery == RECOVERY_ERROR_RULES ? REDUCE_MOST : REDUCE_CONSISTENT;
}

static void apply_construction(const Variables *variables, Settings *settings)
{
    settings->lr_type_is_default = !is_defined(variables, VAR_LR_TYPE);
    if (!settings->lr_type_is_default)
        settings->lr_type = (LrType)variables->keywords[VAR_LR_TYPE];
    settings->default_reduction = (DefaultReduction)variables->keywords[VAR_DEFAULT_REDUCTION];
    if (!is_defined(variables, VAR_DEFAULT_REDUCTION))
        settings->default_reduction =
            usual_default_reduction(settings->lr_type, (Recovery)variables->keywords[VAR_RECOVERY]);
    settings->keep_unreachable_states = variables->keywords[VAR_KEEP_UNREACHABLE] != 0;
}

void variables_apply(const Variables *variables, Span union_span, Settings *settings)
{
    const int *keywords = variables->keywords;
    apply_construction(variables, settings);
    apply_value_type(variables, union_span, settings);

    settings->purity = (Purity)keywords[VAR_PURE];
    settings->interface = (Interface)keywords[VAR_PUSH_PULL];
    settings->api_prefix = text_or(variables, VAR_PREFIX, "yy");
    if (settings->name_prefix == NULL)
        settings->name_prefix = settings->api_prefix;
    else if (is_defined(variables, VAR_PREFIX))
        diag_error(variables->diag, variables->definitions[VAR_PREFIX].name_span,
                   "'api.prefix' excludes %%name-prefix and -p");
    settings->token_prefix = text_or(variables, VAR_TOKEN_PREFIX, "");
    settings->symbol_prefix =
        text_or(variables, VAR_SYMBOL_PREFIX, is_cxx(settings) ? "S_" : "YYSYMBOL_");
    settings->header_include = text_or(variables, VAR_HEADER_INCLUDE, NULL);
    settings->raw_tokens = keywords[VAR_TOKEN_RAW] != 0;
    settings->locations |= keywords[VAR_LOCATIONS] != 0;
    settings->location_type = text_or(variables, VAR_LOCATION_TYPE, NULL);

    settings->message_style = (MessageStyle)keywords[VAR_ERROR];
    settings->lac = keywords[VAR_LAC] != 0;
    settings->recovery = (Recovery)keywords[VAR_RECOVERY];
    settings->trace |= keywords[VAR_TRACE] != 0;
    settings->caseless_keywords = keywords[VAR_CASE_INSENSITIVE] != 0;
    settings->folds_unicode = keywords[VAR_CASE_INSENSITIVE] > 1;
    settings->freestanding = keywords[VAR_FREESTANDING] != 0;
    if (settings->freestanding && settings->message_style == MESSAGE_RICH)
        diag_error(variables->diag, variables->definitions[VAR_ERROR].value_span,
                   "rich errors need a heap, which api.freestanding rules out");
}
