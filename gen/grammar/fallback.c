#include "grammar/fallback.h"

#include <string.h>

static bool is_special_token(const Draft *draft, const DraftSymbol *token)
{
    return token->is_builtin || token == principal(draft->end_token);
}

static void share_value_kind(Draft *draft, DraftSymbol *keyword, Span span)
{
    const DraftSymbol *name = keyword->fallback;
    const char *own = keyword->symbol.tag;
    const char *tag = name->symbol.tag;
    if (tag != NULL && own == NULL) {
        draft_set_tag(draft, keyword, tag, span);
        keyword->symbol.implied |= IMPLIED_TAG;
    } else if (tag != NULL && strcmp(own, tag) != 0) {
        diag_error(draft->diag, span, "%s has the type <%s>, but falls back to %s, which has <%s>",
                   draft_quote(draft, keyword), own, draft_quote(draft, name), tag);
    }
    for (int hook = 0; hook < HOOK_COUNT; hook++) {
        if (keyword->hooks[hook] != NULL || name->hooks[hook] == NULL)
            continue;
        keyword->hooks[hook] = name->hooks[hook];
        keyword->symbol.implied |= hook == HOOK_DESTRUCTOR ? IMPLIED_DESTRUCTOR : IMPLIED_PRINTER;
    }
}

static void refuse_weak_lookaheads(const Draft *draft)
{
    const LrType type = draft->grammar->settings.lr_type;
    if (draft->fallbacks.count > 0 && type < LR_LALR)
        diag_error(draft->diag, draft->fallbacks.items[0].span,
                   "%%fallback needs exact lookaheads, which 'lr.type %s' lacks",
                   variable_keyword(VAR_LR_TYPE, (int)type));
}

void check_fallbacks(Draft *draft)
{
    refuse_weak_lookaheads(draft);
    for (int i = 0; i < draft->fallbacks.count; i++) {
        const DraftFallback entry = draft->fallbacks.items[i];
        DraftSymbol *keyword = principal(entry.keyword);
        DraftSymbol *name = principal(entry.name);
        const DraftSymbol *special = is_special_token(draft, name) ? name : keyword;
        if (is_special_token(draft, special))
            diag_error(draft->diag, entry.span, "%s cannot serve in %%fallback",
                       draft_quote(draft, special));
        else if (keyword->fallback != NULL && keyword->fallback != name)
            diag_error(draft->diag, entry.span, "%s already falls back to %s",
                       draft_quote(draft, keyword), draft_quote(draft, keyword->fallback));
        else
            keyword->fallback = name;
    }
    for (int i = 0; i < draft->fallbacks.count; i++) {
        const DraftFallback entry = draft->fallbacks.items[i];
        DraftSymbol *keyword = principal(entry.keyword);
        if (keyword->fallback != NULL && keyword->fallback->fallback != NULL)
            diag_error(draft->diag, entry.span, "%s falls back to %s, which falls back itself",
                       draft_quote(draft, keyword), draft_quote(draft, keyword->fallback));
        else if (keyword->fallback != NULL)
            share_value_kind(draft, keyword, entry.span);
    }
}

/* Anywhere else an unused value has its usual warning. */
void warn_of_lost_keyword_values(const Draft *draft)
{
    for (int i = 0; i < draft->rules.count && draft->fallbacks.count > 0; i++) {
        const DraftRule *rule = &draft->rules.items[i];
        const Symbol *lhs = &rule->lhs.symbol->symbol;
        if (rule->action != NULL || rule->rhs.count == 0 || lhs->tag != NULL ||
            lhs->destructor != NULL)
            continue;
        const DraftSymbol *first = principal(rule->rhs.items[0].symbol);
        if (first->fallback != NULL && first->symbol.destructor != NULL)
            diag_warning(draft->diag, WARN_OTHER, rule->rhs.items[0].span,
                         "unused value: $1; %s has a value like %s's", draft_quote(draft, first),
                         draft_quote(draft, first->fallback));
    }
}

void publish_fallbacks(const Draft *draft, Symbol *symbols)
{
    for (int i = 0; i < draft->fallbacks.count; i++) {
        const DraftSymbol *keyword = principal(draft->fallbacks.items[i].keyword);
        symbols[keyword->id].fallback = keyword->fallback->id;
    }
    draft->grammar->has_fallbacks = draft->fallbacks.count > 0;
}
