#include "interpret/trace.h"

#include "interpret/stepper.h"
#include "lr/notation.h"

/* Lines are cut short beyond these, which keeps the output linear in the input. */
enum { TRACE_STACK_SLOTS = 24, TRACE_INPUT_TOKENS = 32, TRACE_TREE_DEPTH = 60 };

typedef struct {
    const char *stack;
    const char *input;
    const char *action;
} TraceRow;

typedef struct {
    SymbolId symbol;
    int first_child; /* -1 for none. */
    int next_sibling;
} TraceNode;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Sentence *sentence;
    Stepper stepper;
    int position;
    StackId turn_stack; /* Before any reduction on the current token. */
    VECTOR(TraceRow) rows;
    VECTOR(TraceNode) nodes;
    IntVector forest; /* A node for each slot of the stack. */
} Trace;

static const char *trace_stack_text(const Trace *trace, StackId stack)
{
    const StackCell *cells = trace->stepper.cells.items;
    StateId states[TRACE_STACK_SLOTS];
    int count = 0;
    for (; stack != START_STACK && count < TRACE_STACK_SLOTS; stack = cells[stack].below)
        states[count++] = cells[stack].state;
    Text text = {.arena = trace->arena};
    text_add(&text, stack == START_STACK ? "0" : "...");
    while (count-- > 0) {
        const SymbolId symbol = trace->stepper.automaton->states[states[count]].symbol;
        text_printf(&text, " %s %d", trace->grammar->symbols[symbol].name, states[count]);
    }
    return text_string(&text);
}

static const char *trace_input_text(const Trace *trace)
{
    const IntVector tokens = trace->sentence->tokens;
    Text text = {.arena = trace->arena};
    int at = trace->position;
    for (; at < tokens.count && at - trace->position < TRACE_INPUT_TOKENS; at++)
        text_printf(&text, "%s ", trace->grammar->symbols[tokens.items[at]].name);
    text_add(&text, at < tokens.count ? "..." : trace->grammar->symbols[SYMBOL_END].name);
    return text_string(&text);
}

static const char *trace_action_text(const Trace *trace, Step step)
{
    if (step.kind == STEP_SHIFT)
        return arena_printf(trace->arena, "shift %d", trace->stepper.cells.items[step.stack].state);
    if (step.kind != STEP_REDUCE)
        return step.kind == STEP_ACCEPT ? "accept" : "error";
    Text text = {.arena = trace->arena};
    text_printf(&text, "reduce %d (", step.rule);
    notation_rule(&text, trace->grammar, step.rule, NO_DOT);
    text_char(&text, ')');
    return text_string(&text);
}

static void grow_trace_tree(Trace *trace, SymbolId symbol, int child_count)
{
    int first = -1;
    while (child_count-- > 0) {
        const int child = trace->forest.items[--trace->forest.count];
        trace->nodes.items[child].next_sibling = first;
        first = child;
    }
    PUSH(trace->arena, &trace->forest, trace->nodes.count);
    PUSH(trace->arena, &trace->nodes, (TraceNode){symbol, first, -1});
}

static Step trace_turn(Trace *trace)
{
    const SymbolId token = token_at(trace->sentence->tokens, trace->position);
    const char *input = trace_input_text(trace);
    Step step = {STEP_REDUCE, NO_RULE, trace->turn_stack};
    stepper_begin_turn(&trace->stepper, step.stack);
    while (!step_ends_turn(step, token)) {
        const char *stack = trace_stack_text(trace, step.stack);
        step = stepper_step(&trace->stepper, step.stack, token);
        PUSH(trace->arena, &trace->rows, (TraceRow){stack, input, trace_action_text(trace, step)});
        if (step.kind == STEP_SHIFT) {
            grow_trace_tree(trace, token, 0);
        } else if (step.kind == STEP_REDUCE) {
            const Rule *rule = &trace->grammar->rules[step.rule];
            grow_trace_tree(trace, rule->lhs, rule->length);
        }
    }
    return step;
}

static void print_trace_rows(Text *out, const Trace *trace)
{
    int stack_width = 0;
    int input_width = 0;
    for (int i = 0; i < trace->rows.count; i++) {
        stack_width = notation_widen(stack_width, trace->rows.items[i].stack);
        input_width = notation_widen(input_width, trace->rows.items[i].input);
    }
    for (int i = 0; i < trace->rows.count; i++) {
        const TraceRow row = trace->rows.items[i];
        notation_padded(out, row.stack, stack_width + 3);
        notation_padded(out, "", input_width - notation_width(row.input));
        text_printf(out, "%s   %s\n", row.input, row.action);
    }
}

/* `path` leads from below the root to the node. */
static void print_trace_node(Text *out, const Trace *trace, IntVector path, TraceNode node)
{
    for (int level = 0; level < path.count && level < TRACE_TREE_DEPTH; level++) {
        const bool last = trace->nodes.items[path.items[level]].next_sibling < 0;
        if (level == path.count - 1)
            text_add(out, last ? "└─ " : "├─ ");
        else
            text_add(out, last ? "   " : "│  ");
    }
    if (path.count > TRACE_TREE_DEPTH)
        text_printf(out, "[depth %d] ", path.count);
    const bool empty = node.first_child < 0 && !is_token(trace->grammar, node.symbol);
    text_printf(out, "%s%s\n", trace->grammar->symbols[node.symbol].name, empty ? ": ε" : "");
}

static void print_trace_tree(Text *out, const Trace *trace)
{
    IntVector path = {0};
    for (int at = trace->forest.items[0]; at >= 0;) {
        print_trace_node(out, trace, path, trace->nodes.items[at]);
        at = trace->nodes.items[at].first_child;
        while (at < 0 && path.count > 0)
            at = trace->nodes.items[path.items[--path.count]].next_sibling;
        if (at >= 0)
            PUSH(trace->arena, &path, at);
    }
}

/* Each token is tried on the stack as it was before the wrong one caused any reduction, so the
 * list is exact whatever default reductions and merged states did. */
static void print_expected_tokens(Text *out, Trace *trace)
{
    const char *before = "; expected ";
    for (SymbolId token = 0; token < trace->grammar->token_count; token++) {
        const Step step = stepper_feed(&trace->stepper, trace->turn_stack, token);
        if (token == SYMBOL_ERROR || (step.kind != STEP_SHIFT && step.kind != STEP_ACCEPT) ||
            step_fell_back(&trace->stepper, step, token))
            continue;
        text_printf(out, "%s%s", before, trace->grammar->symbols[token].name);
        before = " ";
    }
}

static void print_trace_error(Text *out, Trace *trace, StepKind outcome)
{
    const Span span = trace->sentence->spans.items[trace->position];
    const SymbolId token = token_at(trace->sentence->tokens, trace->position);
    text_printf(out, "%s:%d:%d: %s at token %d, %s", span.source->path, span_line(span),
                span_column(span),
                outcome == STEP_ENDLESS ? "the parser loops without end" : "syntax error",
                trace->position + 1, trace->grammar->symbols[token].name);
    if (outcome == STEP_ERROR)
        print_expected_tokens(out, trace);
    text_char(out, '\n');
}

bool write_trace(Text *out, const Automaton *automaton, const Sentence *sentence)
{
    Arena *arena = arena_child(out->arena);
    Trace trace = {.arena = arena,
                   .grammar = automaton->grammar,
                   .sentence = sentence,
                   .stepper = stepper_create(arena, automaton),
                   .turn_stack = START_STACK};
    PUSH(arena, &trace.rows, (TraceRow){"Stack", "Input", "Action"});
    Step step = trace_turn(&trace);
    while (step.kind == STEP_SHIFT) {
        trace.position++;
        trace.turn_stack = step.stack;
        step = trace_turn(&trace);
    }
    print_trace_rows(out, &trace);
    text_char(out, '\n');
    if (step.kind == STEP_ACCEPT)
        print_trace_tree(out, &trace);
    else
        print_trace_error(out, &trace, step.kind);
    arena_free(arena);
    return step.kind == STEP_ACCEPT;
}
