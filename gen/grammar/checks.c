#include "grammar/checks.h"

#include "base/spelling.h"
#include "base/text.h"

#include <string.h>

/* Each suggestion looks at every symbol. */
enum { MOST_SUGGESTIONS = 100 };

static const char *symbol_hint(const Draft *draft, const DraftSymbol *unknown)
{
    Speller speller = {.word = unknown->symbol.name};
    for (int i = 0; i < draft->symbols.count; i++) {
        const DraftSymbol *symbol = draft->symbols.items[i];
        if (symbol->role != ROLE_UNKNOWN && symbol->symbol.identifier != NULL)
            speller_offer(&speller, symbol->symbol.identifier);
    }
    return speller_hint(draft->arena, &speller);
}

static void report_undefined(const Draft *draft, const DraftSymbol *symbol, const char *hint)
{
    if (symbol->first_use.source != NULL)
        diag_error(draft->diag, symbol->first_use,
                   "%s is undefined: it is not a token and has no rules%s",
                   draft_quote(draft, symbol), hint);
    else
        diag_warning(draft->diag, WARN_OTHER, symbol->symbol.span,
                     "%s is declared, but is not a token and has no rules%s",
                     draft_quote(draft, symbol), hint);
}

static void check_start(Draft *draft)
{
    if (draft->start == NULL) {
        const DraftRule *first = &draft->rules.items[0];
        draft->start = first[first->holder_distance].lhs.symbol;
        draft->start_span = draft->start->symbol.span;
    } else if (draft->start->role == ROLE_TOKEN) {
        diag_error(draft->diag, draft->start_span, "the start symbol %s is a token",
                   draft_quote(draft, draft->start));
    }
}

static void check_token_mentions(const Draft *draft)
{
    for (int i = 0; i < draft->token_mentions.count; i++) {
        const Occurrence *mention = &draft->token_mentions.items[i];
        if (mention->symbol->role == ROLE_NONTERMINAL)
            diag_error(draft->diag, mention->span, "%s is not a token",
                       draft_quote(draft, mention->symbol));
        if (mention->symbol->first_use.source == NULL)
            mention->symbol->first_use = mention->span;
    }
    for (int i = 0; i < draft->symbol_mentions.count; i++) {
        const Occurrence *mention = &draft->symbol_mentions.items[i];
        if (mention->symbol->role == ROLE_UNKNOWN && mention->symbol->first_use.source == NULL)
            mention->symbol->first_use = mention->span;
    }
}

/* The union's members are named after the symbols, and yacc makes each token's name a macro. */
static void check_union_members(const Draft *draft)
{
    const Settings *settings = &draft->grammar->settings;
    for (int i = 0;
         settings->yacc && settings->value_kind == VALUE_UNION && i < draft->symbols.count; i++) {
        const DraftSymbol *token = draft->symbols.items[i];
        const char *name = token->symbol.identifier;
        if (token->role != ROLE_TOKEN || token->symbol.tag == NULL || name == NULL ||
            strpbrk(name, ".-") != NULL)
            continue;
        diag_error(draft->diag, draft->variables.definitions[VAR_VALUE_TYPE].value_span,
                   "'api.value.type union' does not go with %%yacc or -y");
        diag_note(draft->diag, token->symbol.span,
                  "%s would be both a macro and a member of the union; use a %%union, or leave out "
                  "%%yacc and -y",
                  name);
        return;
    }
}

void check_symbols(Draft *draft)
{
    check_union_members(draft);
    check_token_mentions(draft);
    int suggestions = 0;
    for (int i = 0; i < draft->symbols.count; i++) {
        const DraftSymbol *symbol = draft->symbols.items[i];
        if (symbol->role == ROLE_UNKNOWN && !symbol->is_suspect && !symbol->is_unlisted)
            report_undefined(draft, symbol,
                             suggestions++ < MOST_SUGGESTIONS ? symbol_hint(draft, symbol) : "");
        if (symbol->spelling == SPELT_STRING && symbol->alias_of == NULL)
            diag_warning(draft->diag, WARN_DANGLING_ALIAS, symbol->symbol.span,
                         "%s is not the alias of any token", draft_quote(draft, symbol));
        if (symbol->spelling == SPELT_CHARACTER && draft->grammar->settings.raw_tokens)
            diag_error(draft->diag, symbol->symbol.span,
                       "api.token.raw does not allow character literals such as %s",
                       draft_quote(draft, symbol));
    }
    check_start(draft);
    /* Taken as tokens, the undefined symbols do not make others look useless. */
    for (int i = 0; i < draft->symbols.count; i++) {
        DraftSymbol *symbol = draft->symbols.items[i];
        if (symbol->role == ROLE_UNKNOWN && symbol->first_use.source != NULL) {
            symbol->role = ROLE_TOKEN;
            symbol->is_suspect = true;
        }
    }
}

static const Code *hook_of_tag(Draft *draft, const char *tag, Hook hook)
{
    const int index = interner_find(&draft->tags, tag, strlen(tag));
    if (index < 0)
        return NULL;
    TagHooks *entry = &draft->tag_hooks.items[index];
    entry->has_symbols = true;
    return entry->hooks[hook];
}

static void mark_hook_used(Draft *draft, const char *tag, Hook hook)
{
    draft->tag_hooks.items[interner_find(&draft->tags, tag, strlen(tag))].used[hook] = true;
}

static const Code *choose_hook(Draft *draft, const DraftSymbol *symbol, Hook hook)
{
    const char *tag = symbol->symbol.tag;
    const Code *of_tag = tag != NULL ? hook_of_tag(draft, tag, hook) : NULL;
    if (symbol->hooks[hook] != NULL)
        return symbol->hooks[hook];
    if (of_tag != NULL) {
        mark_hook_used(draft, tag, hook);
        return of_tag;
    }
    /* <*> and <> cover only the values that the user has made. */
    if (symbol->is_builtin || (symbol->symbol.is_midrule && !symbol->value_is_used))
        return NULL;
    const char *wildcard = tag != NULL ? "*" : "";
    const Code *of_wildcard = hook_of_tag(draft, wildcard, hook);
    if (of_wildcard != NULL)
        mark_hook_used(draft, wildcard, hook);
    return of_wildcard;
}

static void check_hooks_of_tag(const Draft *draft, const TagHooks *entry)
{
    for (int hook = 0; hook < HOOK_COUNT; hook++)
        if (entry->hooks[hook] != NULL && !entry->used[hook])
            diag_warning(draft->diag, WARN_OTHER, entry->spans[hook],
                         "the %s for <%s> is useless: %s", hook_directive((Hook)hook), entry->tag,
                         entry->has_symbols ? "each symbol of that type has its own"
                                            : "no symbol needs it");
}

void assign_symbol_hooks(Draft *draft, DraftSymbol *symbol)
{
    symbol->symbol.destructor = choose_hook(draft, symbol, HOOK_DESTRUCTOR);
    symbol->symbol.printer = choose_hook(draft, symbol, HOOK_PRINTER);
}

void assign_hooks(Draft *draft)
{
    for (int i = 0; i < draft->symbols.count; i++) {
        DraftSymbol *symbol = draft->symbols.items[i];
        if (symbol->alias_of == NULL && !symbol->is_unlisted && symbol->form == FORM_NONE)
            assign_symbol_hooks(draft, symbol);
    }
}

void check_tag_hooks(const Draft *draft)
{
    for (int i = 0; i < draft->tag_hooks.count; i++)
        check_hooks_of_tag(draft, &draft->tag_hooks.items[i]);
}

/* Without an action, $$ = $1. */
static void check_default_action(const Draft *draft, DraftRule *rule)
{
    const char *tag = rule->lhs.symbol->symbol.tag;
    rule->lhs.value_is_used = true;
    if (rule->rhs.count == 0) {
        if (tag != NULL && !draft->has_gaps)
            diag_warning(draft->diag, WARN_OTHER, rule->span,
                         "empty rule without an action for %s, which has the type <%s>",
                         draft_quote(draft, rule->lhs.symbol), tag);
        return;
    }
    rule->rhs.items[0].value_is_used = true;
    const DraftSymbol *first = principal(rule->rhs.items[0].symbol);
    const char *first_tag = first->symbol.tag != NULL ? first->symbol.tag : "";
    if (tag == NULL || first->is_suspect || draft->has_gaps)
        return;
    if (strcmp(tag, first_tag) != 0)
        diag_warning(draft->diag, WARN_OTHER, rule->span,
                     "type clash in the default action $$ = $1: <%s> != <%s>", tag, first_tag);
}

/* A value matters if it has a destructor, or if it is a mid-rule value that is set or read. */
static void check_value_use(const Draft *draft, const Occurrence *occurrence, Span span,
                            int position)
{
    const DraftSymbol *symbol = principal(occurrence->symbol);
    const bool is_owned = symbol->symbol.destructor != NULL;
    if (occurrence->value_is_used ||
        !(is_owned || (symbol->symbol.is_midrule && symbol->value_is_used)))
        return;
    const Warning category = is_owned ? WARN_OTHER : WARN_MIDRULE_VALUES;
    if (position == 0)
        diag_warning(draft->diag, category, span, "unset value: $$");
    else
        diag_warning(draft->diag, category, span, "unused value: $%d", position);
}

static void check_emptiness(const Draft *draft, const DraftRule *rule)
{
    const bool is_marked = rule->empty_span.source != NULL;
    if (is_marked && rule->rhs.count > 0) {
        diag_error(draft->diag, rule->empty_span, "%%empty in a rule that is not empty");
        diag_fix(draft->diag, rule->empty_span, "");
    } else if (!is_marked && rule->rhs.count == 0 && rule->holder_distance == 0 &&
               diag_enabled(draft->diag, WARN_EMPTY_RULE)) {
        const Span place = {rule->span.source, rule->span.begin, rule->span.begin};
        diag_warning(draft->diag, WARN_EMPTY_RULE, rule->span, "empty rule without %%empty");
        diag_fix(draft->diag, place, " %empty ");
    }
}

static void check_rule(const Draft *draft, DraftRule *rule)
{
    if (rule->action == NULL && !rule->result_is_settled)
        check_default_action(draft, rule);
    if (!rule->result_is_settled)
        check_value_use(draft, &rule->lhs, rule->span, 0);
    for (int i = 0; i < rule->rhs.count; i++)
        check_value_use(draft, &rule->rhs.items[i], rule->rhs.items[i].span, i + 1);
    if (rule->is_repeat)
        return;
    check_emptiness(draft, rule);

    const DraftSymbol *token = rule->precedence_symbol;
    if (token != NULL && token->spelling == SPELT_IDENTIFIER && token->role == ROLE_TOKEN &&
        !token->is_declared && !token->is_builtin && token->symbol.precedence == 0)
        diag_warning(draft->diag, WARN_OTHER, rule->precedence_span,
                     "the token %s after %%prec is not declared", draft_quote(draft, token));
}

void check_rules(Draft *draft)
{
    for (int i = 0; i < draft->rules.count; i++)
        check_rule(draft, &draft->rules.items[i]);
}
