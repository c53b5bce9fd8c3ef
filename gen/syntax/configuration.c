/* The directives that set something for the whole parser, or hold code for it. */
#include "base/spelling.h"
#include "base/text.h"
#include "base/version.h"
#include "grammar/references.h"
#include "syntax/c_code.h"
#include "syntax/directives.h"
#include "syntax/read.h"
#include "syntax/skeleton.h"

#include <stdlib.h>
#include <string.h>

static void offer_modern_form(const Reader *reader, const char *modern)
{
    const Span whole = span_join(reader->directive, reader->last);
    diag_warning(reader->draft->diag, WARN_DEPRECATED, whole, "'%s' is an old spelling of '%s'",
                 span_string(reader->draft->arena, whole), modern);
    diag_fix(reader->draft->diag, whole, modern);
}

static void define_by_directive(const Reader *reader, const char *name, const char *value)
{
    variables_define(&reader->draft->variables,
                     (Definition){name, value, FORM_KEYWORD, ORIGIN_GRAMMAR, reader->directive,
                                  reader->directive});
}

bool read_switch(Reader *reader, int which)
{
    Settings *settings = &reader->draft->grammar->settings;
    switch ((DirectiveSwitch)which) {
    case SWITCH_DEBUG:
        settings->trace = true;
        break;
    case SWITCH_DEFAULT_PREC:
    case SWITCH_NO_DEFAULT_PREC:
        reader->draft->no_default_precedence = which == SWITCH_NO_DEFAULT_PREC;
        break;
    case SWITCH_ERROR_VERBOSE:
        offer_modern_form(reader, "%define parse.error verbose");
        define_by_directive(reader, "parse.error", "verbose");
        break;
    case SWITCH_FIXED_OUTPUT:
        offer_modern_form(reader, "%output \"y.tab.c\"");
        settings->files.parser_path = "y.tab.c";
        break;
    case SWITCH_LOCATIONS:
        settings->locations = true;
        break;
    case SWITCH_NO_LINES:
        settings->no_lines = true;
        break;
    case SWITCH_PURE_PARSER:
        offer_modern_form(reader, "%define api.pure");
        if (reader->draft->variables.definitions[VAR_PURE].value == NULL)
            define_by_directive(reader, "api.pure", "");
        break;
    case SWITCH_TOKEN_TABLE:
        settings->token_table = true;
        break;
    case SWITCH_VERBOSE:
        settings->files.verbose = true;
        break;
    case SWITCH_YACC:
        settings->yacc = true;
        break;
    }
    return true;
}

/* MAJOR.MINOR.PATCH as one number, or -1. */
static long version_number(const char *text)
{
    long number = 0;
    for (int part = 0; part < 3; part++) {
        char *end = NULL;
        const bool is_present = part == 0 || *text++ == '.';
        if (!is_present && text[-1] == '\0' && part == 2)
            return number * 1000;
        const long value = is_present && is_decimal_digit(*text) ? strtol(text, &end, 10) : -1;
        if (value < 0 || value > 999)
            return -1;
        number = number * 1000 + value;
        text = end;
    }
    return number;
}

static void check_required_version(Diagnostics *diag, const char *required, Span span)
{
    if (version_number(required) < 0)
        diag_error(diag, span, "'%s' is not a version such as \"3.2\"", required);
    else if (version_number(required) > version_number(BISON_VERSION))
        diag_error(diag, span,
                   "this grammar requires Bison %s, and pici stands in for " BISON_VERSION,
                   required);
}

bool check_language(Diagnostics *diag, const char *language, Span span)
{
    if (equal_but_for_case(language, "c++"))
        return true;
    if (!equal_but_for_case(language, "c"))
        diag_error(diag, span, "the language '%s' is not supported: pici writes only C and C++",
                   language);
    return false;
}

static void apply_string_setting(const Reader *reader, DirectiveString which, const Lexeme *value)
{
    Draft *draft = reader->draft;
    Settings *settings = &draft->grammar->settings;
    switch (which) {
    case STRING_FILE_PREFIX:
        settings->files.file_prefix = value->bytes;
        break;
    case STRING_HEADER:
        settings->files.header_path = value->bytes;
        break;
    case STRING_LANGUAGE:
        settings->cxx.is_language = check_language(draft->diag, value->bytes, value->span);
        break;
    case STRING_NAME_PREFIX:
        /* No fix is offered: api.prefix also renames the types. */
        diag_warning(draft->diag, WARN_DEPRECATED, span_join(reader->directive, value->span),
                     "%%name-prefix is superseded by '%%define api.prefix {%s}'", value->bytes);
        check_name_prefix(draft->diag, value->bytes, value->span);
        settings->name_prefix = value->bytes;
        break;
    case STRING_OUTPUT:
        settings->files.parser_path = value->bytes;
        break;
    case STRING_REQUIRE:
        check_required_version(draft->diag, value->bytes, value->span);
        settings->cxx.is_modern |= version_number(value->bytes) >= version_number("3.2");
        break;
    case STRING_SKELETON:
        settings->cxx.skeleton =
            check_skeleton(draft->arena, draft->diag, value->bytes, value->span);
        break;
    }
}

bool read_string_setting(Reader *reader, int which)
{
    Draft *draft = reader->draft;
    const bool has_equals = reader_accept(reader, LEX_EQUALS);
    if (has_equals && which != STRING_NAME_PREFIX) {
        diag_warning(draft->diag, WARN_DEPRECATED, reader->last, "the '=' is an old spelling");
        diag_fix(draft->diag, reader->last, " ");
    }
    draft->grammar->settings.files.header |= which == STRING_HEADER;
    if (which == STRING_HEADER && !has_equals && !reader_sees(reader, LEX_STRING))
        return true;
    Lexeme value;
    if (!reader_expect(reader, LEX_STRING, "a string", &value))
        return false;
    apply_string_setting(reader, (DirectiveString)which, &value);
    return true;
}

bool read_definition(Reader *reader, int variant)
{
    (void)variant;
    Arena *arena = reader->draft->arena;
    if (!reader_sees(reader, LEX_IDENTIFIER) && !reader_sees(reader, LEX_STRING))
        return reader_complain(reader, "the name of a variable");
    const Lexeme name = reader_take(reader);
    Definition definition = {.value = "", .name_span = name.span};
    definition.name = name.kind == LEX_STRING ? name.bytes : span_string(arena, name.span);
    if (reader_sees(reader, LEX_STRING)) {
        definition.form = FORM_STRING;
        definition.value = reader_take(reader).bytes;
    } else if (reader_sees(reader, LEX_CODE)) {
        definition.form = FORM_BRACES;
        definition.value = flatten_code(arena, reader_take(reader).inside);
    } else if (reader_sees(reader, LEX_NUMBER) ||
               (reader_sees(reader, LEX_IDENTIFIER) && !reader_sees_rule(reader))) {
        definition.value = reader_take_name(reader).text;
    }
    definition.value_span = reader->last;
    variables_define(&reader->draft->variables, definition);
    return true;
}

bool read_expectation(Reader *reader, int is_reduce_reduce)
{
    Grammar *grammar = reader->draft->grammar;
    Lexeme count;
    if (!reader_expect(reader, LEX_NUMBER, "a number of conflicts", &count))
        return false;
    *(is_reduce_reduce ? &grammar->expected_rr : &grammar->expected_sr) = count.number;
    if (!is_reduce_reduce || grammar->expect_span.source == NULL)
        grammar->expect_span = span_join(reader->directive, count.span);
    return true;
}

static CodeList *qualified_code_list(Draft *draft, Name qualifier)
{
    static const char *const names[] = {"top",         "requires",     "provides",
                                        "pre-printer", "post-printer", "epilogue"};
    UserCode *code = &draft->grammar->code;
    CodeList *const lists[] = {&code->top,         &code->required,     &code->provided,
                               &code->pre_printer, &code->post_printer, &code->epilogue_blocks};
    Speller speller = {.word = qualifier.text};
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(qualifier.text, names[i]) == 0)
            return lists[i];
        speller_offer(&speller, names[i]);
    }
    diag_error(draft->diag, qualifier.span, "a C parser has no '%%code %s'%s", qualifier.text,
               speller.best != NULL ? speller_hint(draft->arena, &speller)
                                    : "; use top, requires, provides or epilogue");
    return &code->plain;
}

static bool read_verbatim_block(Reader *reader, CodeList *list)
{
    Lexeme braces;
    if (!reader_expect(reader, LEX_CODE, "code in braces", &braces))
        return false;
    PUSH(reader->draft->arena, list, verbatim_code(reader->draft->arena, braces.inside));
    return true;
}

bool read_code_block(Reader *reader, int variant)
{
    (void)variant;
    CodeList *list = &reader->draft->grammar->code.plain;
    if (reader_sees(reader, LEX_IDENTIFIER))
        list = qualified_code_list(reader->draft, reader_take_name(reader));
    return read_verbatim_block(reader, list);
}

bool read_union_block(Reader *reader, int variant)
{
    (void)variant;
    Draft *draft = reader->draft;
    if (reader_sees(reader, LEX_IDENTIFIER)) {
        const Name name = reader_take_name(reader);
        const char *known = draft->variables.definitions[VAR_UNION_NAME].value;
        if (known == NULL || strcmp(known, name.text) != 0)
            variables_define(&draft->variables,
                             (Definition){"api.value.union.name", name.text, FORM_KEYWORD,
                                          ORIGIN_GRAMMAR, reader->directive, name.span});
    }
    draft->union_span = reader->directive;
    return read_verbatim_block(reader, &draft->grammar->code.union_members);
}

bool read_initial_action(Reader *reader, int variant)
{
    (void)variant;
    Draft *draft = reader->draft;
    Lexeme braces;
    if (!reader_expect(reader, LEX_CODE, "code in braces", &braces))
        return false;
    const Code *code = resolve_symbol_code(draft, braces.code, "%initial-action");
    PUSH(draft->arena, &draft->grammar->code.initial_actions, code);
    return true;
}

bool read_parameters(Reader *reader, int receivers)
{
    Arena *arena = reader->draft->arena;
    Settings *settings = &reader->draft->grammar->settings;
    if (!reader_sees(reader, LEX_CODE))
        return reader_complain(reader, "a parameter in braces");
    while (reader_sees(reader, LEX_CODE)) {
        const char *declaration = flatten_code(arena, reader_take(reader).inside);
        const Parameter parameter = {declaration, declared_name(arena, declaration)};
        if (parameter.name == NULL)
            diag_error(reader->draft->diag, reader->last, "this parameter has no name");
        if (receivers & FOR_PARSER)
            PUSH(arena, &settings->parse_parameters, parameter);
        if (receivers & FOR_LEXER)
            PUSH(arena, &settings->lex_parameters, parameter);
    }
    return true;
}
