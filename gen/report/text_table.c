/* The ACTION/GOTO grid as textbooks print it: a reduction stands under each of its lookaheads,
 * and shifting $end is "acc". A wide grid is cut into bands, each with only the rows it needs. */
#include "lr/notation.h"
#include "report/text_parts.h"

#include <stdlib.h>

enum { GRID_BAND_WIDTH = 120, GRID_GAP = 2 };

typedef struct {
    StateId state;
    int column;
    const char *cell;
} GridEntry;

typedef VECTOR(GridEntry) GridEntries;

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    Interner texts;
    GridEntries *columns; /* By column: the tokens with $end last, then the nonterminals. */
    int *widths;
} Grid;

static int grid_column(const Grammar *grammar, SymbolId symbol)
{
    if (symbol == SYMBOL_END)
        return grammar->token_count - 1;
    return is_token(grammar, symbol) ? symbol - 1 : symbol;
}

static const char *grid_title(const Grammar *grammar, int column)
{
    if (column >= grammar->token_count)
        return grammar->symbols[column].name;
    return grammar->symbols[(column + 1) % grammar->token_count].name;
}

static void set_grid_cell(Grid *grid, StateId state, SymbolId symbol, const Text *cell)
{
    const int column = grid_column(grid->automaton->grammar, symbol);
    const int number = intern(&grid->texts, cell->bytes, cell->length + 1);
    PUSH(grid->arena, &grid->columns[column],
         (GridEntry){state, column, grid->texts.keys.items[number].bytes});
    grid->widths[column] = notation_widen(grid->widths[column], cell->bytes);
}

/* The action taken, then the reductions that lost a conflict to it. */
static void describe_grid_action(Text *cell, const Automaton *automaton, StateId state,
                                 const Reduction *reductions, SymbolId token)
{
    const Action action = automaton_action(automaton, state, token);
    if (action.kind == ACTION_ERROR)
        text_add(cell, "err");
    else if (action.kind == ACTION_SHIFT && action.target == automaton->final_state)
        text_add(cell, "acc");
    else
        text_printf(cell, "%c%d", action.kind == ACTION_SHIFT ? 's' : 'r', action.target);
    for (int r = 0; r < automaton->states[state].reduction_count; r++) {
        const bool taken = action.kind == ACTION_REDUCE && action.target == reductions[r].rule;
        if (!taken && bitset_has(reductions[r].lookahead, token))
            text_printf(cell, "/r%d", reductions[r].rule);
    }
}

static void fill_grid_row(Grid *grid, StateId id)
{
    const Grammar *grammar = grid->automaton->grammar;
    const State *state = &grid->automaton->states[id];
    Arena *scratch = arena_child(grid->arena);
    const Reduction *reductions = settled_reductions(scratch, grid->automaton, id);
    BitWord *tokens = reduction_tokens(scratch, grammar, reductions, state->reduction_count);
    Text cell = {.arena = scratch};
    for (int i = 0; i < state->action_count; i++)
        bitset_add(tokens, state->actions[i].token);
    for (int i = 0; i < state->resolution_count; i++)
        bitset_add(tokens, state->resolutions[i].token);
    FOR_EACH_BIT(token, tokens, grammar->token_words)
    {
        text_truncate(&cell, 0);
        describe_grid_action(&cell, grid->automaton, id, reductions, token);
        set_grid_cell(grid, id, token, &cell);
    }
    for (int i = 0; i < state->goto_count; i++) {
        text_truncate(&cell, 0);
        text_printf(&cell, "%d", state->gotos[i].target);
        set_grid_cell(grid, id, state->gotos[i].symbol, &cell);
    }
    arena_free(scratch);
}

static int compare_grid_entries(const void *left, const void *right)
{
    const GridEntry *a = left;
    const GridEntry *b = right;
    return a->state != b->state ? a->state - b->state : a->column - b->column;
}

/* Writes `text` at screen column `start`, and returns the column after it. */
static int place_grid_text(Text *out, int at, int start, const char *text)
{
    notation_padded(out, "", start - at);
    text_add(out, text);
    return start + notation_width(text);
}

static void print_grid_rows(Text *out, GridEntries entries, const int *starts)
{
    int at = 0;
    qsort(entries.items, (size_t)entries.count, sizeof *entries.items, compare_grid_entries);
    for (int i = 0; i < entries.count; i++) {
        const GridEntry entry = entries.items[i];
        if (i == 0 || entry.state != entries.items[i - 1].state) {
            text_printf(out, "\n%9d", entry.state);
            at = 0;
        }
        at = place_grid_text(out, at, starts[entry.column], entry.cell);
    }
    text_char(out, '\n');
}

/* Prints the columns from `column` on that fit, and returns the first that did not. */
static int print_grid_band(Text *out, const Grid *grid, int column, int *starts)
{
    const Grammar *grammar = grid->automaton->grammar;
    Arena *scratch = arena_child(grid->arena);
    GridEntries entries = {0};
    int start = GRID_GAP;
    int at = 0;
    for (; column < grammar->symbol_count; column++) {
        const char *title = grid_title(grammar, column);
        const int width = notation_widen(grid->widths[column], title);
        if (grid->columns[column].count == 0)
            continue;
        if (entries.count > 0 && start + width > GRID_BAND_WIDTH)
            break;
        text_add(out, entries.count == 0 ? "\n    State" : "");
        at = place_grid_text(out, at, start, title);
        starts[column] = start;
        start += width + GRID_GAP;
        for (int i = 0; i < grid->columns[column].count; i++)
            PUSH(scratch, &entries, grid->columns[column].items[i]);
    }
    if (entries.count > 0)
        print_grid_rows(out, entries, starts);
    arena_free(scratch);
    return column;
}

void report_table(Text *out, Arena *scratch, const Automaton *automaton)
{
    const int columns = automaton->grammar->symbol_count;
    Arena *arena = arena_child(scratch);
    Grid grid = {.arena = arena, .automaton = automaton, .texts = {.arena = arena}};
    grid.columns = NEW_ARRAY(arena, GridEntries, columns);
    grid.widths = NEW_ARRAY(arena, int, columns);
    for (StateId id = 0; id < automaton->state_count; id++) {
        if (id != automaton->final_state)
            fill_grid_row(&grid, id);
    }
    report_heading(out, "ACTION and GOTO table");
    int *starts = NEW_ARRAY(arena, int, columns);
    for (int column = 0; column < columns;)
        column = print_grid_band(out, &grid, column, starts);
    arena_free(arena);
}
