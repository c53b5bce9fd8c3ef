/* An action is held back until the next lexeme shows whether it ends the alternative. If it does
 * not, it becomes a term. */
#include "syntax/rules.h"

#include "syntax/directives.h"

#include <string.h>

typedef struct {
    Alternative made;
    Name action_tag;
    Name action_name;
} OpenAlternative;

static Alternative read_alternative(Reader *reader);

static Name read_optional_name(Reader *reader)
{
    return reader_sees(reader, LEX_BRACKETED_NAME) ? reader_take_name(reader) : (Name){0};
}

static Name read_optional_tag(Reader *reader)
{
    if (!reader_sees(reader, LEX_TAG))
        return (Name){0};
    const char *tag = reader_take_tag(reader);
    return (Name){tag, reader->last};
}

static void move_action_to_midrule(Draft *draft, OpenAlternative *alternative)
{
    DraftRule *holder = &alternative->made.rule;
    if (holder->raw_action == NULL)
        return;
    PUSH(draft->arena, &alternative->made.terms,
         (Term){.kind = TERM_ACTION,
                .span = holder->raw_action->span,
                .name = alternative->action_name,
                .tag = alternative->action_tag,
                .code = holder->raw_action,
                .expected_sr = holder->expected_sr,
                .expected_rr = holder->expected_rr});
    holder->raw_action = NULL;
    holder->expected_sr = holder->expected_rr = -1;
    alternative->action_tag = (Name){0};
}

/* Takes the name of a parameter of the %rule that is being read and gives its number, or -1. */
static int accept_parameter(Reader *reader)
{
    if (reader->parameters == NULL || !reader_sees(reader, LEX_IDENTIFIER))
        return -1;
    const Span name = reader_peek(reader, 0)->inside;
    const int number = interner_find(reader->parameters, name.source->text + name.begin,
                                     (size_t)(name.end - name.begin));
    if (number >= 0)
        reader_take(reader);
    return number;
}

static AlternativeList read_choice(Reader *reader)
{
    AlternativeList choice = {0};
    do {
        const Alternative alternative = read_alternative(reader);
        PUSH(reader->draft->arena, &choice, alternative);
    } while (reader_accept(reader, LEX_BAR));
    return choice;
}

static Term read_parentheses(Reader *reader)
{
    Draft *draft = reader->draft;
    Term term = {.kind = TERM_PARENTHESES, .span = reader_take(reader).span};
    diag_warning(draft->diag, WARN_YACC, term.span, "POSIX yacc has no parentheses");
    if (++reader->depth > DEEPEST_FORM && !draft->is_over_limit) {
        diag_error(draft->diag, term.span, "parentheses nest more than %d deep", DEEPEST_FORM);
        draft->is_over_limit = true;
    }
    do {
        const AlternativeList choice = read_choice(reader);
        const Span span = choice.items[0].rule.span;
        if (choice.count == 1 && span.begin == span.end && !draft->has_gaps &&
            (reader_sees(reader, LEX_CLOSE) || reader_sees(reader, LEX_COMMA))) {
            diag_error(draft->diag, reader_peek(reader, 0)->span,
                       "expected a symbol here; a character token needs single quotes");
            draft->has_gaps = true;
        }
        PUSH(draft->arena, &term.arguments, choice);
    } while (reader_accept(reader, LEX_COMMA));
    reader->depth--;
    if (!reader_accept(reader, LEX_CLOSE) && !draft->is_over_limit && !draft->is_cut_short) {
        diag_error(draft->diag, term.span,
                   "missing closing ')'; as a token, '(' needs single quotes");
        draft->has_gaps = true;
    }
    term.span = span_join(term.span, reader->last);
    return term;
}

/* After a plain symbol, a tag belongs to the mid-rule action that follows. */
static void read_decorations(Reader *reader, Term *term)
{
    Name *tag = term->kind == TERM_PARENTHESES ? &term->tag : NULL;
    for (;;) {
        if (reader_accept(reader, LEX_SUFFIX)) {
            diag_warning(reader->draft->diag, WARN_YACC, reader->last,
                         "POSIX yacc has no ?, * or +");
            PUSH(reader->draft->arena, &term->suffixes, (Suffix){.mark = reader->last});
            tag = &term->suffixes.items[term->suffixes.count - 1].tag;
        } else if (term->name.text == NULL && reader_sees(reader, LEX_BRACKETED_NAME)) {
            term->name = reader_take_name(reader);
        } else if (tag != NULL && reader_sees(reader, LEX_TAG)) {
            *tag = read_optional_tag(reader);
            tag = NULL;
        } else {
            return;
        }
    }
}

static Term read_term(Reader *reader)
{
    Term term = {.kind = TERM_PARAMETER, .span = reader_peek(reader, 0)->span};
    term.parameter = accept_parameter(reader);
    if (term.parameter < 0 && reader_sees(reader, LEX_OPEN)) {
        term = read_parentheses(reader);
    } else if (term.parameter < 0) {
        term.kind = TERM_SYMBOL;
        term.symbol = reader_take_symbol(reader);
        if (reader_sees(reader, LEX_OPEN))
            term.symbol->precedes_parentheses = true;
        else if (term.symbol->first_use.source == NULL)
            term.symbol->first_use = term.span;
    }
    read_decorations(reader, &term);
    return term;
}

static bool read_rule_action(Reader *reader, OpenAlternative *alternative)
{
    Diagnostics *diag = reader->draft->diag;
    move_action_to_midrule(reader->draft, alternative);
    if (reader_accept(reader, LEX_EQUALS)) {
        diag_warning(diag, WARN_DEPRECATED, reader->last,
                     "'=' before an action is an old spelling");
        diag_fix(diag, reader->last, "");
    } else if (reader_sees(reader, LEX_TAG)) {
        alternative->action_tag = read_optional_tag(reader);
        diag_warning(diag, WARN_YACC, reader->last, "POSIX yacc has no typed mid-rule actions");
    }
    Lexeme braces;
    if (!reader_expect(reader, LEX_CODE, "an action in braces", &braces))
        return false;
    alternative->made.rule.raw_action = braces.code;
    alternative->action_name = read_optional_name(reader);
    return true;
}

static void mark_once(const Reader *reader, Span *mark, const char *directive)
{
    if (mark->source != NULL) {
        diag_error(reader->draft->diag, reader->last, "a rule can have only one %s", directive);
        diag_note(reader->draft->diag, *mark, "the first is here");
    }
    *mark = reader->last;
}

static bool read_rule_precedence(Reader *reader, Alternative *alternative)
{
    DraftRule *rule = &alternative->rule;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a token after %prec");
    alternative->precedence_parameter = accept_parameter(reader);
    if (alternative->precedence_parameter < 0) {
        rule->precedence_symbol = reader_take_symbol(reader);
        draft_set_role(reader->draft, rule->precedence_symbol, ROLE_TOKEN, reader->last);
    }
    mark_once(reader, &rule->precedence_span, "%prec");
    return true;
}

static bool read_rule_directive(Reader *reader, Alternative *alternative, RuleDirective directive)
{
    DraftRule *rule = &alternative->rule;
    Lexeme argument;
    switch (directive) {
    case IN_RULE_EMPTY:
        mark_once(reader, &rule->empty_span, "%empty");
        diag_enable_by_default(reader->draft->diag, WARN_EMPTY_RULE);
        return true;
    case IN_RULE_PREC:
        return read_rule_precedence(reader, alternative);
    case IN_RULE_EXPECT:
    case IN_RULE_EXPECT_RR:
        if (!reader_expect(reader, LEX_NUMBER, "a number of conflicts", &argument))
            return false;
        *(directive == IN_RULE_EXPECT ? &rule->expected_sr : &rule->expected_rr) = argument.number;
        return true;
    case IN_RULE_DPREC:
    case IN_RULE_MERGE:
        diag_warning(reader->draft->diag, WARN_OTHER, reader->directive,
                     "%s affects only GLR parsers, and is ignored",
                     directive == IN_RULE_DPREC ? "%dprec" : "%merge");
        return directive == IN_RULE_DPREC
                   ? reader_expect(reader, LEX_NUMBER, "a number", &argument)
                   : reader_expect(reader, LEX_TAG, "a <function>", &argument);
    default:
        reader->draft->has_gaps = true;
        return true;
    }
}

static bool ends_alternative(Reader *reader)
{
    const LexemeKind kind = reader_peek(reader, 0)->kind;
    return kind == LEX_BAR || kind == LEX_SEMICOLON || kind == LEX_END || kind == LEX_EPILOGUE ||
           kind == LEX_SEPARATOR ||
           (reader->depth > 0 && (kind == LEX_CLOSE || kind == LEX_COMMA)) ||
           reader_sees_rule(reader);
}

/* False at the end of the alternative. After an error it goes on with the next lexeme. */
static bool read_rule_part(Reader *reader, OpenAlternative *alternative)
{
    if (reader_sees_symbol(reader) || reader_sees(reader, LEX_OPEN)) {
        move_action_to_midrule(reader->draft, alternative);
        const Term term = read_term(reader);
        PUSH(reader->draft->arena, &alternative->made.terms, term);
    } else if (reader_sees(reader, LEX_CODE) || reader_sees(reader, LEX_TAG) ||
               reader_sees(reader, LEX_EQUALS)) {
        read_rule_action(reader, alternative);
    } else if (reader_sees(reader, LEX_DIRECTIVE)) {
        const RuleDirective directive = take_rule_directive(reader);
        if (directive == IN_RULE_NONE)
            return false;
        read_rule_directive(reader, &alternative->made, directive);
    } else if (ends_alternative(reader)) {
        return false;
    } else {
        reader_complain(reader, "a symbol, an action, '|' or ';'");
        reader_take(reader);
    }
    return true;
}

static Alternative read_alternative(Reader *reader)
{
    OpenAlternative alternative = {
        .made = {.rule = {.expected_sr = -1, .expected_rr = -1}, .precedence_parameter = -1}};
    DraftRule *rule = &alternative.made.rule;
    const Span before = reader->last;
    const Span first = reader_peek(reader, 0)->span;
    while (read_rule_part(reader, &alternative))
        rule->span = span_join(first, reader->last);
    if (rule->span.source == NULL)
        rule->span = (Span){before.source, before.end, before.end};

    if (rule->raw_action != NULL && alternative.action_tag.text != NULL)
        diag_warning(reader->draft->diag, WARN_OTHER, rule->raw_action->span,
                     "only a mid-rule action can have a type, so <%s> is ignored",
                     alternative.action_tag.text);
    return alternative.made;
}

/* From the colon on. */
static void read_alternatives(Reader *reader, Occurrence lhs, AlternativeList *list)
{
    do {
        reader_take(reader);
        Alternative alternative = read_alternative(reader);
        alternative.rule.lhs = lhs;
        PUSH(reader->draft->arena, list, alternative);
        while (reader_sees(reader, LEX_SEMICOLON))
            reader_take(reader);
    } while (reader_sees(reader, LEX_BAR));
}

void read_rule_group(Reader *reader)
{
    Occurrence lhs = {.symbol = reader_take_symbol(reader)};
    lhs.span = reader->last;
    lhs.name = read_optional_name(reader);
    draft_set_lhs(reader->draft, lhs.symbol, lhs.span);
    read_alternatives(reader, lhs, &reader->written.rules);
    PUSH(reader->draft->arena, &reader->draft->grammar->passages,
         (Passage){.span = span_join(lhs.span, reader->last)});
}

static bool read_parameter_names(Reader *reader, Macro *macro, Interner *numbers)
{
    Draft *draft = reader->draft;
    Lexeme closing;
    do {
        if (!reader_sees(reader, LEX_IDENTIFIER))
            return reader_complain(reader, "the name of a parameter");
        const Name name = reader_take_name(reader);
        if (intern(numbers, name.text, strlen(name.text)) < macro->parameters.count) {
            diag_error(draft->diag, name.span, "two parameters have the name '%s'", name.text);
            return false;
        }
        PUSH(draft->arena, &macro->parameters, name.text);
    } while (reader_accept(reader, LEX_COMMA));
    return reader_expect(reader, LEX_CLOSE, "',' or ')'", &closing);
}

static bool accept_inline(Reader *reader)
{
    if (!reader_sees(reader, LEX_DIRECTIVE) ||
        strcmp(span_string(reader->draft->arena, reader_peek(reader, 0)->span), "%inline") != 0)
        return false;
    reader_take(reader);
    return true;
}

bool read_macro(Reader *reader, bool is_inline)
{
    Macro macro = {.is_inline = is_inline || accept_inline(reader)};
    if (!reader_sees(reader, LEX_IDENTIFIER))
        return reader_complain(reader, "the name of a rule");
    macro.name = reader_take_symbol(reader);
    macro.span = reader->last;
    Interner numbers = {.arena = reader->draft->arena};
    const bool has_head =
        !reader_accept(reader, LEX_OPEN) || read_parameter_names(reader, &macro, &numbers);
    macro.tag = read_optional_tag(reader);
    if (!has_head || (!reader_sees(reader, LEX_COLON) &&
                      !reader_complain(reader, "':' after the name of a rule"))) {
        macro.name->is_suspect = true;
        return false;
    }
    reader->parameters = &numbers;
    read_alternatives(reader, (Occurrence){0}, &macro.alternatives);
    reader->parameters = NULL;
    PUSH(reader->draft->arena, &reader->written.macros, macro);
    return true;
}
