#include "grammar/indentation.h"

static void check_layout_token(const Draft *draft, int index)
{
    const Occurrence *tokens = draft->indentation_tokens.items;
    DraftSymbol *token = principal(tokens[index].symbol);
    if (token->is_builtin || token == principal(draft->end_token))
        diag_error(draft->diag, tokens[index].span, "%s cannot serve in %%indentation",
                   draft_quote(draft, token));
    if (index < LAYOUT_TOKEN_COUNT)
        token->symbol.literal_use = LITERAL_UNMATCHED;
    for (int i = 0; i < index; i++) {
        const bool is_same_side = i >= LAYOUT_TOKEN_COUNT && (index - i) % 2 == 0;
        if (principal(tokens[i].symbol) == token && !is_same_side) {
            diag_error(draft->diag, tokens[index].span, "%s has two jobs in %%indentation",
                       draft_quote(draft, token));
            return;
        }
    }
}

void check_indentation(const Draft *draft)
{
    const Lexicon *lexicon = &draft->grammar->lexicon;
    if (has_indentation(draft->grammar) && lexicon->patterns.count == 0)
        diag_error(draft->diag, lexicon->indentation.span,
                   "%%indentation needs the built-in scanner: add a %%pattern or a %%skip");
    for (int i = 0; i < draft->indentation_tokens.count; i++)
        check_layout_token(draft, i);
}

void publish_indentation(const Draft *draft)
{
    Grammar *grammar = draft->grammar;
    Indentation *indentation = &grammar->lexicon.indentation;
    const Occurrence *tokens = draft->indentation_tokens.items;
    if (!has_indentation(grammar))
        return;
    indentation->indent = principal(tokens[0].symbol)->id;
    indentation->dedent = principal(tokens[1].symbol)->id;
    indentation->newline = principal(tokens[2].symbol)->id;
    int *steps = NEW_ARRAY(draft->arena, int, grammar->token_count);
    for (int i = LAYOUT_TOKEN_COUNT; i < draft->indentation_tokens.count; i++)
        steps[principal(tokens[i].symbol)->id] = (i - LAYOUT_TOKEN_COUNT) % 2 == 0 ? 1 : -1;
    indentation->bracket_steps = steps;
}
