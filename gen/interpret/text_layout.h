/* What %indentation adds to the tokens of a text. */
#ifndef PICI_INTERPRET_TEXT_LAYOUT_H
#define PICI_INTERPRET_TEXT_LAYOUT_H

#include "interpret/text_token.h"

typedef struct {
    int64_t wide; /* With tab stops eight columns apart. */
    int64_t narrow;
} LineWidth;

typedef struct {
    LineWidth width;
    LineWidth excused; /* A wrong width that has been reported. */
} TextBlock;

/* Start from (TextLayout){.arena = arena, .indentation = indentation, .line_ended = true}. */
typedef struct {
    Arena *arena;
    const Indentation *indentation;
    TextBlock block;
    VECTOR(TextBlock) outer_blocks;
    LineWidth width;
    int brackets;
    bool line_ended; /* Then layout_pass_blanks comes next. */
    bool line_used;
    TextToken wrap; /* The first line end within brackets since the last token, else zeroed. */
    int indent_at;
    int dedent_at;
} TextLayout;

/* Measures the line that starts at `at`, and returns where its blanks end. */
int layout_pass_blanks(TextLayout *layout, const unsigned char *text, int length, int at);
/* Appends the token, after those that the indentation gives. A line end may be dropped. */
void layout_add_token(TextLayout *layout, TextTokenList *tokens, TextToken token, bool is_last);
/* By symbol: whether the rules put it just before a block, as Python does its colon. */
const bool *find_block_starters(Arena *arena, const Grammar *grammar);

#endif
