/* People step through the output in a debugger, so its labels are named after states and rules,
 * and its cases after tokens. */
#include "emit/c_text.h"
#include "emit/parser/direct.h"
#include "flow/print.h"

#include <string.h>

static const char *label_stem(Arena *arena, const Grammar *grammar, const Node *node)
{
    const char *kind = node_kind_name(node->kind);
    if (node->kind == NODE_STORE || node->kind == NODE_REDUCE)
        return arena_printf(arena, "yy%s_%d", kind, node->operand);
    if (node->state != NO_STATE)
        return arena_printf(arena, "yy%s_%d", kind, node->state);
    if (node->symbol != NO_SYMBOL)
        return arena_printf(arena, "yy%s_on_%s", kind,
                            c_identifier(arena, grammar->symbols[node->symbol].name));
    return arena_printf(arena, "yy%s_", kind);
}

/* A stem that is taken gets the node's number, after a mark that no stem has in that place. */
static const char *const *name_labels(Arena *arena, const Graph *graph)
{
    const char **labels = NEW_ARRAY(arena, const char *, graph->nodes.count);
    Interner taken = {.arena = arena};
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        labels[id] = label_stem(arena, graph->automaton->grammar, &graph->nodes.items[id]);
        const int count = taken.keys.count;
        if (intern(&taken, labels[id], strlen(labels[id])) < count)
            labels[id] = arena_printf(arena, "yy%d%s", id, labels[id] + strlen("yy"));
    }
    return labels;
}

static const char *const *name_tokens(Arena *arena, const Grammar *grammar)
{
    const char **names = NEW_ARRAY(arena, const char *, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        const int code = token->code;
        if (c_is_identifier(token->identifier))
            names[id] = arena_printf(arena, "YYT_%s", token->identifier);
        else if (token->name[0] == '\'' && token->name[1] == code && code != '\\')
            names[id] = arena_printf(arena, "'%c'", code);
        else
            names[id] = arena_printf(arena, "%d", code);
    }
    return names;
}

DirectParser direct_plan(const Emitter *emitter)
{
    Arena *arena = emitter->arena;
    const FlowOptions *options = &emitter->options->flow;
    const Graph *graph = flow_build(arena, emitter->automaton, &emitter->features.flow, options);
    return (DirectParser){emitter, graph, flow_partition(arena, graph, options),
                          name_labels(arena, graph), name_tokens(arena, emitter->grammar)};
}

const char *direct_function_name(const DirectParser *parser, FunctionId function)
{
    if (parser->partition.function_count == 1)
        return "yystates";
    return parser->labels[parser->partition.functions[function].heads.items[0]];
}
