#include "grammar/draft.h"

#include "base/text.h"

#include <limits.h>
#include <string.h>

static DraftSymbol *builtin_token(Draft *draft, const char *identifier, const char *name)
{
    DraftSymbol *token =
        draft_symbol(draft, SPELT_IDENTIFIER, identifier, strlen(identifier), (Span){0});
    token->symbol.name = name;
    token->role = ROLE_TOKEN;
    token->is_builtin = true;
    return token;
}

Draft *draft_create(Arena *arena, const Source *source, const Limits *limits, Diagnostics *diag)
{
    Draft *draft = NEW(arena, Draft);
    *draft = (Draft){.arena = arena, .diag = diag, .limits = limits};
    draft->spellings = draft->fresh_names = draft->tags = (Interner){.arena = arena};
    draft->variables = (Variables){.arena = arena, .diag = diag};
    draft->grammar = NEW(arena, Grammar);
    *draft->grammar = (Grammar){.source = source, .expected_sr = -1, .expected_rr = -1};

    draft->end_token = builtin_token(draft, "YYEOF", "$end");
    draft->end_token->symbol.code = 0;
    draft->error_token = builtin_token(draft, "YYerror", "error");
    builtin_token(draft, "error", "error")->alias_of = draft->error_token;
    draft->undefined_token = builtin_token(draft, "YYUNDEF", "$undefined");
    return draft;
}

static void check_count(Draft *draft, int count, Limit limit, Span span)
{
    if (count <= draft->limits->most[limit] || draft->is_over_limit)
        return;
    limit_exceeded(draft->diag, draft->limits, limit, span);
    draft->is_over_limit = true;
}

DraftSymbol *draft_symbol(Draft *draft, Spelling spelling, const char *text, size_t length,
                          Span span)
{
    const int index = intern(&draft->spellings, text, length);
    if (index < draft->symbols.count)
        return draft->symbols.items[index];

    DraftSymbol *made = NEW(draft->arena, DraftSymbol);
    const char *name = arena_string(draft->arena, text, length);
    made->symbol = (Symbol){.name = name, .span = span, .code = NO_CODE, .insert_cost = 1};
    made->symbol.identifier = spelling == SPELT_IDENTIFIER ? name : NULL;
    made->spelling = spelling;
    made->index = index;
    made->id = NO_SYMBOL;
    if (spelling == SPELT_CHARACTER || spelling == SPELT_STRING)
        made->role = ROLE_TOKEN;
    PUSH(draft->arena, &draft->symbols, made);
    check_count(draft, draft->symbols.count, LIMIT_SYMBOLS, span);
    return made;
}

DraftSymbol *draft_midrule_symbol(Draft *draft, Span span)
{
    const char *name = arena_printf(draft->arena, "$@%d", ++draft->midrule_count);
    DraftSymbol *made = draft_symbol(draft, SPELT_MIDRULE, name, strlen(name), span);
    made->symbol.is_midrule = true;
    made->role = ROLE_NONTERMINAL;
    made->has_rules = true;
    return made;
}

void draft_add_rule(Draft *draft, const DraftRule *rule)
{
    PUSH(draft->arena, &draft->rules, *rule);
    check_count(draft, draft->rules.count, LIMIT_RULES, rule->span);
}

void draft_add_holder(Draft *draft, const DraftRule *rule, int first_midrule)
{
    for (int i = first_midrule; i < draft->rules.count; i++)
        draft->rules.items[i].holder_distance = draft->rules.count - i;
    draft_add_rule(draft, rule);
}

bool draft_expand_by(Draft *draft, int size, Span span)
{
    draft->expansion_size =
        size > INT_MAX - draft->expansion_size ? INT_MAX : draft->expansion_size + size;
    check_count(draft, draft->expansion_size, LIMIT_EXPANSION, span);
    return !draft->is_over_limit;
}

const char *draft_fresh_name(Draft *draft, const char *stem)
{
    const char *name = stem;
    for (int tries = 0;; tries++) {
        const int known = draft->fresh_names.keys.count;
        if (intern(&draft->fresh_names, name, strlen(name)) == known &&
            interner_find(&draft->spellings, name, strlen(name)) < 0)
            return name;
        name = arena_printf(draft->arena, "%s_%d", stem, known + tries + 1);
    }
}

const char *hook_directive(Hook hook)
{
    return hook == HOOK_DESTRUCTOR ? "%destructor" : "%printer";
}

const char *draft_quote(const Draft *draft, const DraftSymbol *symbol)
{
    const char *quote =
        symbol->spelling == SPELT_IDENTIFIER ||
                (symbol->spelling == SPELT_FORM && strpbrk(symbol->symbol.name, "'\"") == NULL)
            ? "'"
            : "";
    const char *more = length_up_to(symbol->symbol.name, 201) > 200 ? "..." : "";
    return arena_printf(draft->arena, "%s%.200s%s%s", quote, symbol->symbol.name, more, quote);
}

static void note_earlier(const Draft *draft, Span earlier)
{
    if (earlier.source != NULL)
        diag_note(draft->diag, earlier, "the earlier declaration is here");
}

static void report_second(const Draft *draft, const DraftSymbol *symbol, const char *what,
                          Span span, Span earlier)
{
    diag_error(draft->diag, span, "%s already has a %s", draft_quote(draft, symbol), what);
    note_earlier(draft, earlier);
}

void draft_set_role(Draft *draft, DraftSymbol *symbol, SymbolRole role, Span span)
{
    if (symbol->role == ROLE_UNKNOWN)
        symbol->role = role;
    if (symbol->role == role)
        return;
    diag_error(draft->diag, span, "%s is a %s, and cannot also be a %s", draft_quote(draft, symbol),
               role == ROLE_TOKEN ? "nonterminal" : "token",
               role == ROLE_TOKEN ? "token" : "nonterminal");
    note_earlier(draft, symbol->symbol.span);
}

void draft_declare(Draft *draft, DraftSymbol *symbol, SymbolRole role, Span span)
{
    draft_set_role(draft, symbol, role, span);
    if (symbol->role != role)
        return;
    if (symbol->is_declared) {
        diag_warning(draft->diag, WARN_OTHER, span, "%s is declared again",
                     draft_quote(draft, symbol));
        note_earlier(draft, symbol->symbol.span);
    } else {
        symbol->symbol.span = span;
    }
    symbol->is_declared = true;
}

void draft_set_lhs(Draft *draft, DraftSymbol *symbol, Span span)
{
    if (symbol->role == ROLE_TOKEN) {
        diag_error(draft->diag, span, "%s is a token, and cannot have rules",
                   draft_quote(draft, symbol));
        note_earlier(draft, symbol->symbol.span);
        return;
    }
    if (!symbol->has_rules)
        symbol->symbol.span = span;
    symbol->role = ROLE_NONTERMINAL;
    symbol->has_rules = true;
}

void draft_set_tag(Draft *draft, DraftSymbol *symbol, const char *tag, Span span)
{
    symbol = principal(symbol);
    draft->grammar->settings.has_tags = true;
    if (symbol->symbol.tag == NULL) {
        symbol->symbol.tag = tag;
        symbol->tag_span = span;
    } else if (strcmp(symbol->symbol.tag, tag) != 0) {
        report_second(draft, symbol, "different type", span, symbol->tag_span);
    }
}

void draft_set_code(Draft *draft, DraftSymbol *symbol, int code, Span span)
{
    symbol = principal(symbol);
    if (symbol->symbol.code != NO_CODE && symbol->symbol.code != code) {
        report_second(draft, symbol, "different number", span, symbol->code_span);
        return;
    }
    symbol->symbol.code = code;
    symbol->code_span = span;
    if (code == 0 && draft->end_token->is_builtin && !symbol->is_builtin) {
        draft->end_token->alias_of = symbol;
        draft->end_token = symbol;
    }
}

void draft_set_precedence(Draft *draft, DraftSymbol *symbol, int level, Associativity associativity,
                          Span span)
{
    symbol = principal(symbol);
    draft_set_role(draft, symbol, ROLE_TOKEN, span);
    if (symbol->symbol.precedence != 0) {
        report_second(draft, symbol, "precedence", span, symbol->symbol.precedence_span);
        return;
    }
    symbol->symbol.precedence = level;
    symbol->symbol.associativity = associativity;
    symbol->symbol.precedence_span = span;
}

void draft_set_hook(Draft *draft, DraftSymbol *symbol, Hook hook, const Code *code, Span span)
{
    symbol = principal(symbol);
    if (symbol->hooks[hook] != NULL) {
        report_second(draft, symbol, hook_directive(hook), span, symbol->hook_spans[hook]);
        return;
    }
    symbol->hooks[hook] = code;
    symbol->hook_spans[hook] = span;
}

/* Moves to the token what was declared for the string before the two were joined. */
static void inherit_from_alias(Draft *draft, DraftSymbol *token, const DraftSymbol *alias)
{
    const Symbol *from = &alias->symbol;
    if (from->tag != NULL)
        draft_set_tag(draft, token, from->tag, alias->tag_span);
    if (from->precedence != 0)
        draft_set_precedence(draft, token, from->precedence, from->associativity,
                             from->precedence_span);
    for (int hook = 0; hook < HOOK_COUNT; hook++)
        if (alias->hooks[hook] != NULL)
            draft_set_hook(draft, token, (Hook)hook, alias->hooks[hook], alias->hook_spans[hook]);
    token->symbol.is_sync |= from->is_sync;
    if (from->literal_use != LITERAL_BY_DEFAULT)
        token->symbol.literal_use = from->literal_use;
    if (from->tree_use != TREE_BY_DEFAULT)
        token->symbol.tree_use = from->tree_use;
    if (from->insert_cost != 1)
        token->symbol.insert_cost = from->insert_cost;
    if (from->insert_value != NULL)
        token->symbol.insert_value = from->insert_value;
    if (from->description != NULL)
        token->symbol.description = from->description;
    if (from->on_insert != NULL)
        token->symbol.on_insert = from->on_insert;
    if (from->on_delete != NULL)
        token->symbol.on_delete = from->on_delete;
}

void draft_set_alias(Draft *draft, DraftSymbol *symbol, DraftSymbol *alias, Span span)
{
    symbol = principal(symbol);
    if (alias->alias_of == symbol)
        return;
    if (alias->alias_of != NULL) {
        diag_warning(draft->diag, WARN_OTHER, span, "%s is already the alias of %s",
                     draft_quote(draft, alias), draft_quote(draft, alias->alias_of));
    } else if (symbol->alias != NULL || symbol == draft->error_token) {
        diag_warning(draft->diag, WARN_OTHER, span, "%s already has an alias",
                     draft_quote(draft, symbol));
    } else {
        inherit_from_alias(draft, symbol, alias);
        symbol->alias = alias;
        alias->alias_of = symbol;
    }
}

void draft_set_tag_hook(Draft *draft, const char *tag, Hook hook, const Code *code, Span span)
{
    const int index = intern(&draft->tags, tag, strlen(tag));
    if (index == draft->tag_hooks.count)
        PUSH(draft->arena, &draft->tag_hooks, (TagHooks){.tag = tag});
    TagHooks *entry = &draft->tag_hooks.items[index];
    if (entry->hooks[hook] != NULL) {
        diag_error(draft->diag, span, "<%s> already has a %s", tag, hook_directive(hook));
        note_earlier(draft, entry->spans[hook]);
        return;
    }
    entry->hooks[hook] = code;
    entry->spans[hook] = span;
}
