/*     e '+' e • '*' e
 *           └───────┘  line 2  e: e • '*' e
 *     └─────────────┘  line 2  e: e '+' e
 *
 * The rows come in the order in which the parser would reduce. A long sentence is cut to the part
 * around the dot, and a long chain of rules over the same symbols to its ends. */
#include "conflicts/picture.h"

#include <string.h>

enum {
    PICTURE_INDENT = 4,
    SENTENCE_WIDTH = 70,
    THOROUGH_SENTENCE_WIDTH = 110,
    THOROUGH_ROW_WIDTH = 160,
    LONGEST_CHAIN = 3,
    MOST_PICTURE_ROWS = 60
};

static const char *const side_colors[SIDE_COUNT] = {"\033[1;32m", "\033[1;33m"};

/* The part of a sentence that is shown. */
typedef struct {
    FlatTree flat;
    int begin;
    int end;
    const char *text;
    int width;
    int dot_column;
    int *columns; /* Where each symbol shown starts. */
} Strip;

typedef struct {
    int from;
    int to; /* Inclusive. */
} Columns;

static int strip_symbol_width(const ConflictPage *page, const Strip *strip, int index)
{
    return notation_width(page_name(page, strip->flat.symbols.items[index]));
}

static void choose_window(const ConflictPage *page, Strip *strip)
{
    int room = page->style.thorough ? THOROUGH_SENTENCE_WIDTH : SENTENCE_WIDTH;
    strip->begin = strip->end = strip->flat.dot;
    while (strip->begin > 0 || strip->end < strip->flat.symbols.count) {
        const int ahead = strip->end - strip->flat.dot;
        const bool forward = strip->end < strip->flat.symbols.count &&
                             (strip->begin == 0 || ahead <= strip->flat.dot - strip->begin);
        room -= 1 + strip_symbol_width(page, strip, forward ? strip->end : strip->begin - 1);
        if (room < 0 && strip->end - strip->begin >= 4)
            return;
        if (forward)
            strip->end++;
        else
            strip->begin--;
    }
}

/* Returns the column at which the word starts. */
static int strip_word(Strip *strip, Text *text, const char *word)
{
    const int column = strip->width + (text->length > 0);
    text_printf(text, "%s%s", text->length > 0 ? " " : "", word);
    strip->width = column + notation_width(word);
    return column;
}

/* With `marked`, that phrase is put in square brackets. */
static void set_strip(const ConflictPage *page, Strip *strip, const Phrase *marked)
{
    Text text = {.arena = page->scratch};
    const bool marks_nothing = marked != NULL && marked->begin == marked->end;
    if (strip->begin > 0)
        strip_word(strip, &text, "...");
    for (int i = strip->begin; i <= strip->end; i++) {
        if (i == strip->flat.dot && marks_nothing)
            strip_word(strip, &text, "[]");
        if (i == strip->flat.dot)
            strip->dot_column = strip_word(strip, &text, page_dot(page));
        if (i == strip->end)
            break;
        const bool is_marked = marked != NULL && !marks_nothing;
        const char *word =
            arena_printf(page->scratch, "%s%s%s", is_marked && i == marked->begin ? "[" : "",
                         page_name(page, strip->flat.symbols.items[i]),
                         is_marked && i + 1 == marked->end ? "]" : "");
        strip->columns[i - strip->begin] = strip_word(strip, &text, word);
    }
    if (strip->end < strip->flat.symbols.count)
        strip_word(strip, &text, "...");
    strip->text = text_string(&text);
}

static const Phrase *conflict_phrase(const FlatTree *flat)
{
    const Phrase *phrase = flat->phrases.items;
    while (phrase->node->dot == NO_DOT)
        phrase++;
    return phrase;
}

static Strip make_strip(const ConflictPage *page, SymbolId token, const Derivation *tree,
                        bool is_marked)
{
    Strip strip = {.flat = flatten_derivation(page->scratch, page->grammar, tree)};
    if (strip.flat.dot == strip.flat.symbols.count)
        PUSH(page->scratch, &strip.flat.symbols, token);
    choose_window(page, &strip);
    strip.columns = NEW_ARRAY(page->scratch, int, strip.end - strip.begin);
    set_strip(page, &strip, is_marked ? conflict_phrase(&strip.flat) : NULL);
    return strip;
}

/* $accept is the parser's business, and says nothing about the grammar. */
static bool is_phrase_shown(const Strip *strip, const Phrase *phrase)
{
    if (phrase->node->rule == 0 && phrase->node->dot == NO_DOT)
        return false;
    if (phrase->begin == phrase->end)
        return phrase->begin >= strip->begin && phrase->begin <= strip->end;
    return phrase->begin < strip->end && phrase->end > strip->begin;
}

static int column_after(const ConflictPage *page, const Strip *strip, int index)
{
    return strip->columns[index - strip->begin] + strip_symbol_width(page, strip, index);
}

static Columns phrase_columns(const ConflictPage *page, const Strip *strip, const Phrase *phrase)
{
    if (phrase->begin < phrase->end)
        return (Columns){
            phrase->begin < strip->begin ? 0 : strip->columns[phrase->begin - strip->begin],
            (phrase->end > strip->end ? strip->width : column_after(page, strip, phrase->end - 1)) -
                1};
    int column = strip->dot_column;
    if (phrase->begin != strip->flat.dot)
        column = phrase->begin == strip->begin ? 0 : column_after(page, strip, phrase->begin - 1);
    return (Columns){column, column};
}

static void draw_bracket(const ConflictPage *page, const Strip *strip, const Phrase *phrase,
                         int width)
{
    static const char *const pieces[2][4] = {{"\\", "_", "/", "|"}, {"└", "─", "┘", "│"}};
    const char *const *piece = pieces[page->style.unicode];
    const Columns columns = phrase_columns(page, strip, phrase);
    notation_padded(page->out, "", PICTURE_INDENT + columns.from);
    if (columns.from == columns.to) {
        text_add(page->out, phrase->begin == phrase->end ? "^" : piece[3]);
    } else {
        text_add(page->out, piece[phrase->begin < strip->begin ? 1 : 0]);
        for (int column = columns.from + 1; column < columns.to; column++)
            text_add(page->out, piece[1]);
        text_add(page->out, piece[phrase->end > strip->end ? 1 : 2]);
    }
    notation_padded(page->out, "", width - columns.to + 1);
}

static const char *right_side_text(const ConflictPage *page, const Derivation *node, int begin,
                                   int end)
{
    const Rule *rule = &page->grammar->rules[node->rule];
    Text text = {.arena = page->scratch};
    text_add(&text, rule->length == 0 ? ": %empty" : begin > 0 ? ": ..." : ":");
    for (int i = begin; i <= end; i++) {
        if (i == node->dot)
            text_printf(&text, " %s", page_dot(page));
        if (i < end)
            text_printf(&text, " %s", page_name(page, rule->rhs[i]));
    }
    text_add(&text, end < rule->length ? " ..." : "");
    return text_string(&text);
}

/* As much of the right side as fits in `room` columns, from the dot outwards or from its start. */
static const char *fitted_right_side(const ConflictPage *page, const Derivation *node, int room)
{
    const int length = page->grammar->rules[node->rule].length;
    if (length <= room && notation_width(right_side_text(page, node, 0, length)) <= room)
        return right_side_text(page, node, 0, length);
    const char *fitted = "";
    for (int end = node->dot == NO_DOT ? 0 : node->dot, begin = end; end - begin < length;) {
        if (end < length && (begin == 0 || end == node->dot))
            end++;
        else
            begin--;
        const char *text = right_side_text(page, node, begin, end);
        if (notation_width(text) > room)
            break;
        fitted = text;
    }
    return fitted;
}

static int line_digits(const ConflictPage *page)
{
    const Grammar *grammar = page->grammar;
    const int last = span_line(grammar->rules[grammar->rule_count - 1].span);
    return (int)strlen(arena_printf(page->scratch, "%d", last));
}

/* A vanishing leaf has no rule of its own, so it gets the line of its symbol's empty one. */
static Span node_span(const Grammar *grammar, const Derivation *node)
{
    if (node->rule != NO_RULE && node->rule != 0)
        return grammar->rules[node->rule].span;
    const Symbol *symbol = &grammar->symbols[node->rule == 0 ? grammar->start : node->symbol];
    for (int i = 0; i < symbol->rule_count; i++)
        if (grammar->rules[symbol->rules[i]].length == 0)
            return grammar->rules[symbol->rules[i]].span;
    return grammar->rules[symbol->rules[0]].span;
}

static void write_rule_label(const ConflictPage *page, const Derivation *node, int column)
{
    const char *name = page_name(page, node->symbol);
    const char *start = arena_printf(page->scratch, "line %-*d  %s", line_digits(page),
                                     span_line(node_span(page->grammar, node)), name);
    const int width = page->style.thorough ? THOROUGH_ROW_WIDTH : CONFLICT_PAGE_WIDTH;
    const int room = width - column - notation_width(start);
    text_printf(page->out, "%s%s", start,
                node->vanishes ? " is empty" : fitted_right_side(page, node, room));
}

static void draw_phrase(const ConflictPage *page, const Strip *strip, const Phrase *phrase,
                        Side side, int width)
{
    const bool is_colored = page->style.color && phrase->node->dot != NO_DOT;
    text_add(page->out, is_colored ? side_colors[side] : "");
    draw_bracket(page, strip, phrase, width);
    write_rule_label(page, phrase->node, PICTURE_INDENT + width + 2);
    text_add(page->out, is_colored ? "\033[0m\n" : "\n");
}

/* How many phrases from `first` on, the conflict's aside, cover the same columns. */
static int chain_length(const ConflictPage *page, const Strip *strip, int first)
{
    const Phrase *phrases = strip->flat.phrases.items;
    const Columns columns = phrase_columns(page, strip, &phrases[first]);
    int end = first + 1;
    for (; end < strip->flat.phrases.count; end++) {
        if (!is_phrase_shown(strip, &phrases[end]) || phrases[end].node->dot != NO_DOT)
            break;
        const Columns next = phrase_columns(page, strip, &phrases[end]);
        if (next.from != columns.from || next.to != columns.to)
            break;
    }
    return end - first;
}

static void draw_omission(const ConflictPage *page, int count, int width)
{
    notation_padded(page->out, "", PICTURE_INDENT + width + 2);
    text_printf(page->out, "(%d more rule%s)\n", count, count == 1 ? "" : "s");
}

static void draw_strip(const ConflictPage *page, const Strip *strip, Side side, int width)
{
    text_printf(page->out, "%*s%s\n", PICTURE_INDENT, "", strip->text);
    int rows = 0;
    int omitted = 0;
    for (int i = 0; i < strip->flat.phrases.count; i++) {
        const Phrase *phrase = &strip->flat.phrases.items[i];
        if (!is_phrase_shown(strip, phrase))
            continue;
        if (rows >= MOST_PICTURE_ROWS && phrase->node->dot == NO_DOT) {
            omitted++;
            continue;
        }
        draw_phrase(page, strip, phrase, side, width);
        rows++;
        const int chain = chain_length(page, strip, i);
        if (chain > LONGEST_CHAIN * (page->style.thorough ? 8 : 1)) {
            draw_omission(page, chain - 2, width);
            i += chain - 2;
        }
    }
    if (omitted > 0)
        draw_omission(page, omitted, width);
}

/* Returns the width of the wider one. */
static int make_strips(const ConflictPage *page, SymbolId token, const Derivation *const *trees,
                       bool is_marked, Strip *strips)
{
    int width = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        strips[side] =
            trees[side] == NULL ? (Strip){0} : make_strip(page, token, trees[side], is_marked);
        if (strips[side].width > width)
            width = strips[side].width;
    }
    return width;
}

void draw_derivations(const ConflictPage *page, SymbolId token,
                      const Derivation *const trees[SIDE_COUNT],
                      const char *const headings[SIDE_COUNT])
{
    Strip strips[SIDE_COUNT];
    const int width = make_strips(page, token, trees, false, strips);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (strips[side].text == NULL)
            continue;
        page_paragraph(page, "%s", headings[side]);
        draw_strip(page, &strips[side], side, width);
    }
}

void sketch_derivations(const ConflictPage *page, SymbolId token,
                        const Derivation *const trees[SIDE_COUNT],
                        const char *const headings[SIDE_COUNT])
{
    Strip strips[SIDE_COUNT];
    const int width = make_strips(page, token, trees, true, strips);
    const int indent = notation_widen(notation_width(headings[0]), headings[1]) + 2;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (strips[side].text == NULL)
            continue;
        notation_padded(page->out, "", PICTURE_INDENT);
        notation_padded(page->out, headings[side], indent);
        notation_padded(page->out, strips[side].text, width + 2);
        write_rule_label(page, conflict_phrase(&strips[side].flat)->node,
                         PICTURE_INDENT + indent + width + 2);
        text_char(page->out, '\n');
    }
}
