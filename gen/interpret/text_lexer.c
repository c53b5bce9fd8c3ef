/* This follows runtime/scanner/brackets.h. */
#include "interpret/text_lexer.h"

struct TextLexer {
    const Grammar *grammar;
    const TextTokens *tokens;
    int next; /* Of the tokens, or under %indentation of the matches. */
    TextLayout layout;
    const bool *starts_blocks;
    TextTokenList ready;
    int next_ready;
    SymbolId previous;
    int uncounted; /* Open brackets that it has given up on, less extra closing ones. */
    bool in_doubt;
    bool may_leave; /* The last token began a line within brackets, and looks like a statement. */
};

TextLexer *text_lexer_create(Arena *arena, const Grammar *grammar, const TextTokens *tokens)
{
    TextLexer *lexer = NEW(arena, TextLexer);
    lexer->grammar = grammar;
    lexer->tokens = tokens;
    lexer->layout = (TextLayout){.arena = arena, .indentation = &grammar->lexicon.indentation};
    if (has_indentation(grammar))
        lexer->starts_blocks = find_block_starters(arena, grammar);
    return lexer;
}

static void lay_out_match(TextLexer *lexer, const LineMatch *match)
{
    lexer->ready.count = lexer->next_ready = 0;
    lexer->layout.width = match->width;
    layout_add_token(&lexer->layout, &lexer->ready, match->token, match->is_last);
    for (int i = 0; i + 1 < lexer->ready.count; i++) {
        TextToken *made = &lexer->ready.items[i];
        const bool ends_line = made->symbol == lexer->layout.indentation->newline;
        made->start = made->end = ends_line ? AFTER_LAST_TOKEN : match->token.start;
    }
}

static bool leave_brackets(TextLexer *lexer)
{
    if (!lexer->may_leave)
        return false;
    const LineMatch *match = &lexer->tokens->matches.items[lexer->next - 1];
    const int opens = lexer->layout.indentation->bracket_steps[match->token.symbol];
    lexer->uncounted += lexer->layout.brackets - opens;
    lexer->layout.brackets = 0;
    lexer->may_leave = lexer->in_doubt = lexer->layout.line_used = false;
    lay_out_match(lexer, match);
    return true;
}

static void take_match(TextLexer *lexer)
{
    TextLayout *layout = &lexer->layout;
    const LineMatch *match = &lexer->tokens->matches.items[lexer->next++];
    const SymbolId symbol = match->token.symbol;
    const int step = layout->indentation->bracket_steps[symbol];
    const bool wraps = layout->wrap.symbol == layout->indentation->newline;
    lexer->uncounted -= layout->brackets + step < 0;
    lexer->in_doubt &= step == 0 || layout->brackets + step != 0;
    lay_out_match(lexer, match);
    if (symbol == layout->indentation->newline)
        return;
    lexer->may_leave =
        wraps && !match->is_last && step >= 0 &&
        (match->width.wide <= layout->block.width.wide || lexer->starts_blocks[lexer->previous]);
    lexer->previous = symbol;
}

TextToken text_lexer_next(TextLexer *lexer)
{
    const TextTokens *tokens = lexer->tokens;
    const TextToken end = tokens->tokens.items[tokens->tokens.count - 1];
    if (!has_indentation(lexer->grammar))
        return lexer->next < tokens->tokens.count ? tokens->tokens.items[lexer->next++] : end;
    lexer->may_leave = false;
    while (lexer->next_ready == lexer->ready.count && lexer->next < tokens->matches.count) {
        take_match(lexer);
        if (lexer->in_doubt && leave_brackets(lexer))
            return (TextToken){lexer->layout.indentation->newline, AFTER_LAST_TOKEN,
                               AFTER_LAST_TOKEN, NULL};
    }
    return lexer->next_ready < lexer->ready.count ? lexer->ready.items[lexer->next_ready++] : end;
}

bool text_lexer_doubt(TextLexer *lexer, bool is_last)
{
    lexer->may_leave &= is_last;
    lexer->in_doubt = lexer->layout.brackets != 0;
    return leave_brackets(lexer);
}

bool text_lexer_recount(TextLexer *lexer, SymbolId token, bool is_inserted)
{
    if (!has_indentation(lexer->grammar) || !is_token(lexer->grammar, token))
        return false;
    const int step = lexer->layout.indentation->bracket_steps[token] * (is_inserted ? 1 : -1);
    if (step * lexer->uncounted < 0) {
        lexer->uncounted += step;
        return false;
    }
    if (step == 0 || lexer->layout.brackets + step < 0)
        return false;
    lexer->layout.brackets += step;
    lexer->in_doubt = lexer->layout.brackets != 0;
    lexer->may_leave = false;
    return true;
}
