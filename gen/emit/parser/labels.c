/* People step through the output in a debugger, so its labels are named after states and rules,
 * and its cases after tokens. */
#include "emit/c_text.h"
#include "emit/parser/direct.h"
#include "flow/print.h"

#include <string.h>

enum { MOST_STEPS_TO_A_NAME = 6 };

/* The state, rule or goto that the node belongs to, or NULL. */
static const char *subject_of(Arena *arena, const Grammar *grammar, const Node *node)
{
    if (node->kind == NODE_REDUCE)
        return arena_printf(
            arena, "%d_%s", node->operand,
            c_identifier(arena, grammar->symbols[grammar->rules[node->operand].lhs].name));
    if (node->kind == NODE_STORE || node->state != NO_STATE)
        return arena_printf(arena, "%d", node->kind == NODE_STORE ? node->operand : node->state);
    if (node->symbol != NO_SYMBOL)
        return arena_printf(arena, "on_%s",
                            c_identifier(arena, grammar->symbols[node->symbol].name));
    return NULL;
}

/* A node that belongs to none is named after the first that follows it and does. */
static const char *label_stem(Arena *arena, const Graph *graph, const Node *node)
{
    const bool is_end = node->next == NO_NODE;
    const char *kind = node_kind_name(node->kind);
    for (int steps = 0; node->next != NO_NODE && steps < MOST_STEPS_TO_A_NAME; steps++) {
        const char *subject = subject_of(arena, graph->automaton->grammar, node);
        if (subject != NULL && steps == 0)
            return arena_printf(arena, "yy%s_%s", kind, subject);
        if (subject != NULL)
            return arena_printf(arena, "yy%s_before_%s_%s", kind, node_kind_name(node->kind),
                                subject);
        node = &graph->nodes.items[node->next];
    }
    return arena_printf(arena, is_end ? "yy%s_input" : "yy%s_before_end", kind);
}

static const char *const *name_labels(Arena *arena, const Graph *graph)
{
    const char **labels = NEW_ARRAY(arena, const char *, graph->nodes.count);
    Interner taken = {.arena = arena};
    int *variants = NEW_ARRAY(arena, int, graph->nodes.count);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const char *stem = labels[id] = label_stem(arena, graph, &graph->nodes.items[id]);
        const int first = intern(&taken, stem, strlen(stem));
        for (int number = first; number < id;
             number = intern(&taken, labels[id], strlen(labels[id])))
            labels[id] = arena_printf(arena, "%s_variant_%d", stem, ++variants[first] + 1);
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
    const Survey *survey = &emitter->features.survey;
    const bool wants_split = flow_wants_split(graph, options);
    const bool splits = wants_split && survey->tie.cause == NULL;
    const bool matters = options->layout == LAYOUT_SPLIT || flow_is_large(graph);
    return (DirectParser){.emitter = emitter,
                          .graph = graph,
                          .partition = flow_partition(arena, graph, splits, survey->in_frame),
                          .labels = name_labels(arena, graph),
                          .token_names = name_tokens(arena, emitter->grammar),
                          .is_textbook = options->plain && !splits && emitter->members == NULL,
                          .is_kept_whole = wants_split && !splits && matters};
}

const char *direct_function_name(const DirectParser *parser, FunctionId function)
{
    if (function == FRAME)
        return "YYNULL";
    return parser->labels[parser->partition.functions[function].heads.items[0]];
}
