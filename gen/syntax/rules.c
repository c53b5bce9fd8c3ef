/* An action is held back until the next lexeme shows whether it ends the rule. If it does not, it
 * becomes the empty rule of a new symbol. */
#include "syntax/rules.h"

#include "syntax/directives.h"

typedef struct {
    DraftRule rule;
    int first_midrule; /* Where the rules of its mid-rule actions start in Draft.rules. */
    const char *action_tag;
    Name action_name;
} Alternative;

static Name read_optional_name(Reader *reader)
{
    return reader_sees(reader, LEX_BRACKETED_NAME) ? reader_take_name(reader) : (Name){0};
}

static void move_action_to_midrule(Draft *draft, Alternative *alternative)
{
    DraftRule *holder = &alternative->rule;
    if (holder->raw_action == NULL)
        return;
    const Span span = holder->raw_action->span;
    const Occurrence symbol = {.symbol = draft_midrule_symbol(draft, span),
                               .span = span,
                               .name = alternative->action_name};
    if (alternative->action_tag != NULL)
        draft_set_tag(draft, symbol.symbol, alternative->action_tag, span);
    draft_add_rule(draft, &(DraftRule){.lhs = symbol,
                                       .raw_action = holder->raw_action,
                                       .span = span,
                                       .expected_sr = holder->expected_sr,
                                       .expected_rr = holder->expected_rr,
                                       .position = holder->rhs.count});
    PUSH(draft->arena, &holder->rhs, symbol);
    holder->raw_action = NULL;
    holder->expected_sr = holder->expected_rr = -1;
    alternative->action_tag = NULL;
}

static void read_rule_symbol(Reader *reader, Alternative *alternative)
{
    move_action_to_midrule(reader->draft, alternative);
    Occurrence occurrence = {.symbol = reader_take_symbol(reader)};
    occurrence.span = reader->last;
    occurrence.name = read_optional_name(reader);
    if (occurrence.symbol->first_use.source == NULL)
        occurrence.symbol->first_use = occurrence.span;
    PUSH(reader->draft->arena, &alternative->rule.rhs, occurrence);
}

static bool read_rule_action(Reader *reader, Alternative *alternative)
{
    Diagnostics *diag = reader->draft->diag;
    move_action_to_midrule(reader->draft, alternative);
    if (reader_accept(reader, LEX_EQUALS)) {
        diag_warning(diag, WARN_DEPRECATED, reader->last,
                     "'=' before an action is an old spelling");
        diag_fix(diag, reader->last, "");
    } else if (reader_sees(reader, LEX_TAG)) {
        alternative->action_tag = reader_take_tag(reader);
        diag_warning(diag, WARN_YACC, reader->last, "POSIX yacc has no typed mid-rule actions");
    }
    Lexeme braces;
    if (!reader_expect(reader, LEX_CODE, "an action in braces", &braces))
        return false;
    alternative->rule.raw_action = braces.code;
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

static bool read_rule_precedence(Reader *reader, DraftRule *rule)
{
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a token after %prec");
    rule->precedence_symbol = reader_take_symbol(reader);
    draft_set_role(reader->draft, rule->precedence_symbol, ROLE_TOKEN, reader->last);
    mark_once(reader, &rule->precedence_span, "%prec");
    return true;
}

static bool read_rule_directive(Reader *reader, DraftRule *rule, RuleDirective directive)
{
    Lexeme argument;
    switch (directive) {
    case IN_RULE_EMPTY:
        mark_once(reader, &rule->empty_span, "%empty");
        diag_enable_by_default(reader->draft->diag, WARN_EMPTY_RULE);
        return true;
    case IN_RULE_PREC:
        return read_rule_precedence(reader, rule);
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
           kind == LEX_SEPARATOR || reader_sees_rule(reader);
}

/* False at the end of the alternative. After an error it goes on with the next lexeme. */
static bool read_rule_part(Reader *reader, Alternative *alternative)
{
    if (reader_sees_symbol(reader)) {
        read_rule_symbol(reader, alternative);
    } else if (reader_sees(reader, LEX_CODE) || reader_sees(reader, LEX_TAG) ||
               reader_sees(reader, LEX_EQUALS)) {
        read_rule_action(reader, alternative);
    } else if (reader_sees(reader, LEX_DIRECTIVE)) {
        const RuleDirective directive = take_rule_directive(reader);
        if (directive == IN_RULE_NONE)
            return false;
        read_rule_directive(reader, &alternative->rule, directive);
    } else if (ends_alternative(reader)) {
        return false;
    } else {
        reader_complain(reader, "a symbol, an action, '|' or ';'");
        reader_take(reader);
    }
    return true;
}

static void read_alternative(Reader *reader, Occurrence lhs)
{
    Draft *draft = reader->draft;
    Alternative alternative = {.rule = {.lhs = lhs, .expected_sr = -1, .expected_rr = -1},
                               .first_midrule = draft->rules.count};
    DraftRule *rule = &alternative.rule;
    rule->alternative = lhs.symbol->alternative_count++;
    const Span before = reader->last;
    const Span first = reader_peek(reader, 0)->span;
    while (read_rule_part(reader, &alternative))
        rule->span = span_join(first, reader->last);
    if (rule->span.source == NULL)
        rule->span = (Span){before.source, before.end, before.end};

    if (rule->raw_action != NULL && alternative.action_tag != NULL)
        diag_warning(draft->diag, WARN_OTHER, rule->raw_action->span,
                     "only a mid-rule action can have a type, so <%s> is ignored",
                     alternative.action_tag);
    for (int i = alternative.first_midrule; i < draft->rules.count; i++)
        draft->rules.items[i].holder_distance = draft->rules.count - i;
    draft_add_rule(draft, rule);
}

void read_rule_group(Reader *reader)
{
    Occurrence lhs = {.symbol = reader_take_symbol(reader)};
    lhs.span = reader->last;
    lhs.name = read_optional_name(reader);
    draft_set_lhs(reader->draft, lhs.symbol, lhs.span);
    do {
        reader_take(reader);
        read_alternative(reader, lhs);
        while (reader_sees(reader, LEX_SEMICOLON))
            reader_take(reader);
    } while (reader_sees(reader, LEX_BAR));
}
