/* As strict as the C is trusting: a slot whose state was not stored holds none, a read believes its
 * kind, a switch sees only classes, and the stack has only the room that a check has made. */
#include "flow/interpret.h"

typedef struct {
    Text *log;
    const Graph *graph;
    const SymbolId *tokens;
    int count;
    int read;
    SymbolId held;
    IntVector stack;
    int room;
    const char *verdict;
} FlowRun;

static void push_slot(FlowRun *run)
{
    PUSH(run->log->arena, &run->stack, NO_STATE);
    if (run->stack.count > run->room)
        run->verdict = "fault";
}

static void run_read(FlowRun *run, ReadKind kind)
{
    if ((run->held != NO_SYMBOL && kind == READ_ALWAYS) ||
        (run->held == NO_SYMBOL && kind == READ_IF_CHANGED))
        run->verdict = "fault";
    if (run->held == NO_SYMBOL) {
        run->held = run->read < run->count ? run->tokens[run->read++] : SYMBOL_END;
        text_char(run->log, '<');
    }
    if (run->held == SYMBOL_ERROR && kind == READ_UNLIKELY)
        run->verdict = "error";
}

static void run_reduction(FlowRun *run, RuleId id)
{
    const Grammar *grammar = run->graph->automaton->grammar;
    if (grammar->rules[id].action != NULL)
        text_printf(run->log, "{%d}", id);
    else if (grammar->settings.locations)
        text_char(run->log, '@');
    run->stack.count -= grammar->rules[id].length;
    push_slot(run);
}

static bool case_applies(FlowRun *run, const Node *node, int key)
{
    if (node->kind == NODE_TOKEN_SWITCH || node->kind == NODE_TOKEN_TEST)
        return key == run->held;
    const StateId under = run->stack.items[run->stack.count - 2];
    if (under == NO_STATE)
        run->verdict = "fault";
    return under != NO_STATE && run->graph->state_class[under] == run->graph->state_class[key];
}

static NodeId run_node(FlowRun *run, const Node *node)
{
    if (node->kind == NODE_READ) {
        run_read(run, (ReadKind)node->operand);
    } else if (node->kind == NODE_SHIFT) {
        run->held = NO_SYMBOL;
        push_slot(run);
    } else if (node->kind == NODE_STORE) {
        run->stack.items[run->stack.count - 1] = node->operand;
    } else if (node->kind == NODE_REDUCE) {
        run_reduction(run, node->operand);
    } else if (node->kind == (run->graph->unguarded_run > 0 ? NODE_GUARD : NODE_CHECK)) {
        const int room = run->stack.count + 1 + run->graph->unguarded_run;
        run->room = room > run->room ? room : run->room;
    } else if (node->kind == NODE_ACCEPT) {
        run->verdict = "accept";
    } else if (node->kind == NODE_ERROR ||
               (node->kind == NODE_SCREEN && run->held == SYMBOL_ERROR)) {
        run->verdict = "error";
    }
    for (int i = 0; node->kind == NODE_SKIP && i < node->operand; i++)
        text_char(run->log, '@');
    for (int i = 0; i < node->case_count; i++)
        if (case_applies(run, node, node->cases[i].key))
            return node->cases[i].target;
    return node->next;
}

void flow_interpret(Text *log, const Graph *graph, const SymbolId *tokens, int count, int steps)
{
    FlowRun run = {.log = log,
                   .graph = graph,
                   .tokens = tokens,
                   .count = count,
                   .held = NO_SYMBOL,
                   .room = 2 + graph->unguarded_run};
    push_slot(&run);
    for (NodeId id = graph->entries.items[0].node; run.verdict == NULL && steps > 0; steps--)
        id = run_node(&run, &graph->nodes.items[id]);
    text_add(log, run.verdict == NULL ? "loop" : run.verdict);
}
