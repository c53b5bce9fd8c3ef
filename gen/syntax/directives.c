#include "syntax/directives.h"

#include "base/spelling.h"
#include "base/text.h"
#include "syntax/flex_hints.h"

#include <string.h>

typedef struct {
    const char *name;
    bool (*read)(Reader *reader, int variant); /* NULL for one that only a rule can hold. */
    int variant;
    bool is_posix;
    RuleDirective in_rule;
} DirectiveSpec;

static bool refuse_glr(Reader *reader, int variant)
{
    (void)variant;
    diag_error(reader->draft->diag, reader->directive,
               "%s needs a GLR parser, and pici writes only deterministic ones",
               span_string(reader->draft->arena, reader->directive));
    return !reader_sees(reader, LEX_CODE);
}

/* Rules hold directives, so the reader of directives leaves rules to its caller. */
static bool leave_to_caller(Reader *reader, int variant)
{
    (void)reader;
    (void)variant;
    return true;
}

static bool hide_standard_rules(Reader *reader, int variant)
{
    (void)variant;
    reader->written.no_standard_rules = true;
    return true;
}

static const DirectiveSpec directive_specs[] = {
    {"%token", read_symbol_declaration, ROLE_TOKEN, .is_posix = true},
    {"%type", read_type_declaration, .is_posix = true},
    {"%prec", .is_posix = true, .in_rule = IN_RULE_PREC},
    {"%empty", .in_rule = IN_RULE_EMPTY},
    {"%left", read_precedence_declaration, ASSOC_LEFT, .is_posix = true},
    {"%right", read_precedence_declaration, ASSOC_RIGHT, .is_posix = true},
    {"%nonassoc", read_precedence_declaration, ASSOC_NONASSOC, .is_posix = true},
    {"%precedence", read_precedence_declaration, .variant = ASSOC_PRECEDENCE},
    {"%nterm", read_symbol_declaration, .variant = ROLE_NONTERMINAL},
    {"%start", read_start_declaration, .is_posix = true},
    {"%union", read_union_block, .is_posix = true},
    {"%destructor", read_hook_declaration, .variant = HOOK_DESTRUCTOR},
    {"%printer", read_hook_declaration, .variant = HOOK_PRINTER},
    {"%expect", read_expectation, false, .in_rule = IN_RULE_EXPECT},
    {"%expect-rr", read_expectation, true, .in_rule = IN_RULE_EXPECT_RR},

    {"%rule", .read = leave_to_caller},
    {"%inline", .read = leave_to_caller},
    {"%no-stdlib", .read = hide_standard_rules},

    {"%code", .read = read_code_block},
    {"%define", .read = read_definition},
    {"%initial-action", .read = read_initial_action},
    {"%lex-param", read_parameters, .variant = FOR_LEXER},
    {"%param", read_parameters, .variant = FOR_LEXER | FOR_PARSER},
    {"%parse-param", read_parameters, .variant = FOR_PARSER},

    {"%debug", read_switch, .variant = SWITCH_DEBUG},
    {"%default-prec", read_switch, .variant = SWITCH_DEFAULT_PREC},
    {"%error-verbose", read_switch, .variant = SWITCH_ERROR_VERBOSE},
    {"%fixed-output-files", read_switch, .variant = SWITCH_FIXED_OUTPUT},
    {"%locations", read_switch, .variant = SWITCH_LOCATIONS},
    {"%no-default-prec", read_switch, .variant = SWITCH_NO_DEFAULT_PREC},
    {"%no-lines", read_switch, .variant = SWITCH_NO_LINES},
    {"%pure-parser", read_switch, .variant = SWITCH_PURE_PARSER},
    {"%token-table", read_switch, .variant = SWITCH_TOKEN_TABLE},
    {"%verbose", read_switch, .variant = SWITCH_VERBOSE},
    {"%yacc", read_switch, .variant = SWITCH_YACC},

    {"%defines", read_string_setting, .variant = STRING_HEADER},
    {"%file-prefix", read_string_setting, .variant = STRING_FILE_PREFIX},
    {"%header", read_string_setting, .variant = STRING_HEADER},
    {"%language", read_string_setting, .variant = STRING_LANGUAGE},
    {"%name-prefix", read_string_setting, .variant = STRING_NAME_PREFIX},
    {"%output", read_string_setting, .variant = STRING_OUTPUT},
    {"%require", read_string_setting, .variant = STRING_REQUIRE},
    {"%skeleton", read_string_setting, .variant = STRING_SKELETON},

    {"%fallback", .read = read_fallback},
    {"%sync", read_recovery_trait, .variant = TRAIT_SYNC},
    {"%insert-cost", read_recovery_trait, .variant = TRAIT_INSERT_COST},
    {"%insert-value", read_recovery_trait, .variant = TRAIT_INSERT_VALUE},
    {"%on-insert", read_recovery_trait, .variant = TRAIT_ON_INSERT},
    {"%on-delete", read_recovery_trait, .variant = TRAIT_ON_DELETE},
    {"%hide", read_tree_use, .variant = TREE_HIDE},
    {"%keep", read_tree_use, .variant = TREE_KEEP},
    {"%describe", .read = read_description},
    {"%hint", .read = read_hint},
    {"%pattern", read_pattern_declaration, .variant = true},
    {"%skip", read_pattern_declaration, .variant = false},
    {"%fragment", .read = read_fragment_declaration},
    {"%mode", .read = read_mode_declaration},
    {"%indentation", .read = read_indentation},
    {"%literal", read_literal_use, .variant = LITERAL_MATCHED},
    {"%no-literal", read_literal_use, .variant = LITERAL_UNMATCHED},

    {"%dprec", .in_rule = IN_RULE_DPREC},
    {"%merge", .in_rule = IN_RULE_MERGE},
    {"%glr-parser", .read = refuse_glr},
    {"%nondeterministic-parser", .read = refuse_glr},
    {"%?", refuse_glr, .in_rule = IN_RULE_UNKNOWN},
};

static const char *current_directive_name(Arena *arena, Span span)
{
    static const char *const renamed[][2] = {
        {"%term", "%token"}, {"%binary", "%nonassoc"}, {"%0", "%token"}, {"%2", "%nonassoc"},
        {"%<", "%left"},     {"%>", "%right"},         {"%=", "%prec"},
    };
    char *name = span_string(arena, span);
    for (char *at = strchr(name, '_'); at != NULL; at = strchr(at, '_'))
        *at = '-';
    for (int i = 0; i < COUNT_OF(renamed); i++)
        if (strcmp(name, renamed[i][0]) == 0)
            return renamed[i][1];
    return name;
}

static const DirectiveSpec *upcoming_directive(Reader *reader)
{
    const char *name = current_directive_name(reader->draft->arena, reader_peek(reader, 0)->span);
    for (int i = 0; i < COUNT_OF(directive_specs); i++)
        if (strcmp(name, directive_specs[i].name) == 0)
            return &directive_specs[i];
    return NULL;
}

static void report_unknown_directive(const Reader *reader, const char *written)
{
    Speller speller = {.word = written};
    for (int i = 0; i < COUNT_OF(directive_specs); i++)
        speller_offer(&speller, directive_specs[i].name);
    if (strcmp(written, "%}") == 0)
        diag_error(reader->draft->diag, reader->directive, "'%%}' without a '%%{' before it");
    else if (!refuse_flex_directive(reader->draft->arena, reader->draft->diag, reader->directive))
        diag_error(reader->draft->diag, reader->directive, "unknown directive '%s'%s", written,
                   speller_hint(reader->draft->arena, &speller));
}

/* These have a modern form of another shape, which their readers offer. */
static bool is_superseded(const DirectiveSpec *spec)
{
    if (spec->read == read_string_setting)
        return spec->variant == STRING_NAME_PREFIX;
    return spec->read == read_switch &&
           (spec->variant == SWITCH_ERROR_VERBOSE || spec->variant == SWITCH_PURE_PARSER ||
            spec->variant == SWITCH_FIXED_OUTPUT);
}

/* Bison takes these two without a word, even under -Wall. */
static bool is_synonym(const char *written)
{
    return strcmp(written, "%binary") == 0 || strcmp(written, "%term") == 0;
}

static void take_directive(Reader *reader, const DirectiveSpec *spec)
{
    Diagnostics *diag = reader->draft->diag;
    reader->directive = reader_take(reader).span;
    const char *written = span_string(reader->draft->arena, reader->directive);
    if (spec == NULL) {
        report_unknown_directive(reader, written);
        return;
    }
    if (strcmp(written, spec->name) != 0 && !is_superseded(spec) && !is_synonym(written)) {
        diag_warning(diag, WARN_DEPRECATED, reader->directive, "'%s' is an old spelling of '%s'",
                     written, spec->name);
        diag_fix(diag, reader->directive, spec->name);
    }
    if (is_synonym(written)) {
        diag_warning(diag, WARN_YACC, reader->directive, "POSIX yacc has no %s", written);
        diag_fix(diag, reader->directive, spec->name);
    }
    if (!spec->is_posix)
        diag_warning(diag, WARN_YACC, reader->directive, "POSIX yacc has no %s", spec->name);
}

const char *read_directive(Reader *reader)
{
    const DirectiveSpec *spec = upcoming_directive(reader);
    take_directive(reader, spec);
    if (spec != NULL && spec->read == NULL)
        diag_error(reader->draft->diag, reader->directive, "%s belongs inside a rule", spec->name);
    if (spec == NULL || spec->read == NULL || !spec->read(reader, spec->variant))
        reader_recover(reader);
    return spec != NULL ? spec->name : "";
}

RuleDirective take_rule_directive(Reader *reader)
{
    const DirectiveSpec *spec = upcoming_directive(reader);
    if (spec != NULL && spec->in_rule == IN_RULE_NONE)
        return IN_RULE_NONE;
    take_directive(reader, spec);
    if (spec != NULL && spec->read == refuse_glr)
        refuse_glr(reader, 0);
    return spec == NULL ? IN_RULE_UNKNOWN : spec->in_rule;
}
