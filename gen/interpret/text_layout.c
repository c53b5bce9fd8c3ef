/* This follows runtime/scanner/indentation.h and templates/scanner/indentation.c.in. */
#include "interpret/text_layout.h"

int layout_pass_blanks(TextLayout *layout, const unsigned char *text, int length, int at)
{
    LineWidth width = {0, 0};
    for (; at < length && (text[at] == ' ' || text[at] == '\t' || text[at] == '\f'); at++) {
        width.wide = text[at] == '\f' ? 0 : (text[at] == ' ' ? width.wide : width.wide | 7) + 1;
        width.narrow = text[at] == '\f' ? 0 : width.narrow + 1;
    }
    layout->width = width;
    layout->line_ended = false;
    layout->indent_at = at;
    return at;
}

static bool is_same_width(LineWidth one, LineWidth other)
{
    return one.wide == other.wide && one.narrow == other.narrow;
}

static bool is_in_line(TextBlock block, LineWidth width)
{
    return is_same_width(width, block.width) || is_same_width(width, block.excused);
}

/* Brings the blocks one step nearer to the line's width. */
static TextToken align_blocks(TextLayout *layout)
{
    const LineWidth width = layout->width;
    const LineWidth own = layout->block.width;
    if (width.wide > own.wide && width.narrow > own.narrow) {
        PUSH(layout->arena, &layout->outer_blocks, layout->block);
        layout->block = (TextBlock){width, width};
        return (TextToken){layout->indentation->indent, layout->indent_at, layout->indent_at, NULL};
    }
    if (width.wide < own.wide) {
        const TextBlock outer = layout->outer_blocks.items[layout->outer_blocks.count - 1];
        if (width.wide <= outer.width.wide || is_in_line(outer, width)) {
            layout->outer_blocks.count--;
            layout->block = outer;
            return (TextToken){layout->indentation->dedent, layout->dedent_at, layout->dedent_at,
                               NULL};
        }
    }
    layout->block.excused = width;
    const char *complaint =
        width.wide < own.wide && width.narrow < own.narrow
            ? "the indentation matches no enclosing block"
            : "the indentation mixes tabs and spaces, and depends on the width of a tab";
    return (TextToken){SYMBOL_ERROR, layout->indent_at, layout->indent_at, complaint};
}

static void end_used_line(TextLayout *layout, TextTokenList *tokens, TextToken newline)
{
    if (!layout->line_used)
        return;
    PUSH(layout->arena, tokens, newline);
    layout->line_used = false;
    layout->dedent_at = newline.end;
}

void layout_add_token(TextLayout *layout, TextTokenList *tokens, TextToken token, bool is_last)
{
    const SymbolId newline = layout->indentation->newline;
    if (token.symbol == newline) {
        layout->line_ended = true;
        if (layout->brackets == 0)
            end_used_line(layout, tokens, token);
        else if (layout->wrap.symbol != newline)
            layout->wrap = token;
        return;
    }
    const TextToken last_newline = layout->wrap.symbol == newline
                                       ? layout->wrap
                                       : (TextToken){newline, token.end, token.end, NULL};
    layout->wrap = (TextToken){0};
    layout->brackets += layout->indentation->bracket_steps[token.symbol];
    layout->brackets += layout->brackets < 0;
    if (!is_last || token.symbol != SYMBOL_ERROR) {
        if (is_last) {
            layout->width = (LineWidth){0, 0};
            end_used_line(layout, tokens, last_newline);
        }
        while (!layout->line_used && !is_in_line(layout->block, layout->width)) {
            const TextToken step = align_blocks(layout);
            PUSH(layout->arena, tokens, step);
        }
        layout->line_used = !is_last;
    }
    PUSH(layout->arena, tokens, token);
}

static bool has_block_at(const Grammar *grammar, ItemId item)
{
    const Indentation *indentation = &grammar->lexicon.indentation;
    return grammar->items[item].next == indentation->newline &&
           grammar->items[item + 1].next == indentation->indent;
}

const bool *find_block_starters(Arena *arena, const Grammar *grammar)
{
    bool *is_block = NEW_ARRAY(arena, bool, grammar->symbol_count);
    bool *is_starter = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        is_block[grammar->rules[rule].lhs] |=
            has_block_at(grammar, grammar->rules[rule].first_item);
    for (ItemId item = 1; item < grammar->item_count; item++) {
        const SymbolId before = grammar->items[item - 1].next;
        const SymbolId next = grammar->items[item].next;
        if (before != NO_SYMBOL && next != NO_SYMBOL)
            is_starter[before] |= is_block[next] || has_block_at(grammar, item);
    }
    return is_starter;
}
