/* Prints each function as runs of nodes that fall into each other. An edge within the function is
 * a goto, and any other a tail call. */
#include "emit/parser/direct.h"

#include "emit/c_text.h"
#include "emit/parser/actions.h"
#include "emit/parser/conditions.h"

enum { CASE_LINE_WIDTH = 80 };

typedef struct {
    Text *out;
    Arena *arena;
    const DirectParser *parser;
    const Node *nodes;
    TokenSets sets;
    bool *commented; /* By state. */

    /* The function being printed. */
    FunctionId function;
    FunctionId *seen_in; /* By node: the last function that listed it. */
    int *references;     /* By node: the gotos that lead to it. */
    IntVector order;
    bool holds_token; /* Some read compares the token with the one before an action. */
} Printer;

static bool is_local(const Printer *printer, NodeId id)
{
    const FunctionId function = printer->parser->partition.function_of[id];
    return function == printer->function || function == NO_FUNCTION;
}

static void print_jump(Printer *printer, NodeId target)
{
    const Partition *partition = &printer->parser->partition;
    if (is_local(printer, target)) {
        text_add(printer->out, "goto ");
        text_add(printer->out, printer->parser->labels[target]);
        text_add(printer->out, ";\n");
        return;
    }
    const FunctionId function = partition->function_of[target];
    const bool numbered = partition->functions[function].heads.count > 1;
    if (numbered)
        text_printf(printer->out, "{ yyp->yyentry = %d; ", partition->head_number[target]);
    text_add(printer->out, "YYGOTO(");
    text_add(printer->out, direct_function_name(printer->parser, function));
    text_add(printer->out, numbered ? "); }\n" : ");\n");
}

static void print_key(Printer *printer, const Node *node, int key)
{
    text_add(printer->out, "case ");
    if (node->kind == NODE_STATE_SWITCH || node->kind == NODE_RULE_SWITCH)
        c_number(printer->out, key + (node->kind == NODE_RULE_SWITCH));
    else
        text_add(printer->out, printer->parser->token_names[key]);
    text_add(printer->out, ": ");
}

static void print_switch(Printer *printer, const Node *node, const char *subject)
{
    Text *out = printer->out;
    Arena *scratch = arena_child(printer->arena);
    Case *by_target = NEW_ARRAY(scratch, Case, node->case_count);
    for (int i = 0; i < node->case_count; i++) {
        const int key = node->cases[i].key;
        const bool on_state = node->kind == NODE_STATE_SWITCH;
        by_target[i] = (Case){node->cases[i].target,
                              on_state ? printer->parser->graph->state_class[key] : key};
    }
    sort_cases(by_target, node->case_count);
    text_printf(out, "    switch (%s) {\n    ", subject);
    size_t line = out->length;
    for (int i = 0; i < node->case_count; i++) {
        const bool last = i + 1 == node->case_count || by_target[i + 1].key != by_target[i].key;
        if (!last && by_target[i + 1].target == by_target[i].target)
            continue;
        print_key(printer, node, by_target[i].target);
        if (last)
            print_jump(printer, by_target[i].key);
        else if (out->length - line > CASE_LINE_WIDTH)
            out->bytes[out->length - 1] = '\n';
        else
            continue;
        text_add(out, "    ");
        line = out->length;
    }
    text_add(out, "default: ");
    print_jump(printer, node->next);
    text_add(out, "    }\n");
    arena_free(scratch);
}

static void print_test(Printer *printer, const Node *node)
{
    const bool last = printer->nodes[node->next].kind == NODE_ERROR;
    if (node->operand > 0)
        text_printf(printer->out, "    if (YYCHANCE(%d, ", node->operand);
    else
        text_add(printer->out, last ? "    if (YYLIKELY(" : "    if (");
    emit_condition(printer->out, printer->parser, &printer->sets, node);
    text_add(printer->out, node->operand > 0 || last ? "))\n        " : ")\n        ");
    print_jump(printer, node->cases[0].target);
}

static void print_pause(Printer *printer, const Node *node)
{
    const DirectParser *parser = printer->parser;
    if (node->operand != READ_ALWAYS)
        text_add(printer->out, "    if (yychar == YYNO_TOKEN)\n    ");
    text_printf(printer->out, "    YYPAUSE(%s, %d)\n",
                direct_function_name(parser, parser->partition.function_of[node->next]),
                parser->partition.head_number[node->next]);
}

static void print_read(Printer *printer, const Node *node)
{
    static const char *const reads[] = {
        [READ_IF_NEEDED] = "    YYREAD_IF(yychar == YYNO_TOKEN);\n",
        [READ_ALWAYS] = "    YYREAD_TOKEN();\n",
        [READ_LIKELY] = "    YYREAD_IF(YYLIKELY(yychar == YYNO_TOKEN));\n",
        [READ_UNLIKELY] = "    YYREAD_IF_CLEARED();\n",
        [READ_IF_CHANGED] = "    YYREAD_IF_CHANGED();\n",
    };
    if (printer->parser->graph->needs.pauses)
        print_pause(printer, node);
    else
        text_add(printer->out, reads[node->operand]);
}

static void print_reduction(Printer *printer, RuleId id)
{
    const DirectParser *parser = printer->parser;
    const Rule *rule = &parser->emitter->grammar->rules[id];
    Text *out = printer->out;
    text_add(out, "    { ");
    emit_rule_comment(out, parser->emitter->grammar, id);
    if (!parser->partition.functions[printer->function].has_linked_actions)
        text_add(out, "        YYRULE_VARIABLES\n");
    if (printer->holds_token && rule->action != NULL)
        text_add(out, "        yyheld = yychar;\n");
    text_printf(out, "        YYSTART_RULE(%d, %d);\n", id, rule->length);
    if (rule->action != NULL)
        emit_action(out, parser->emitter, id);
    text_add(out, "        YYFINISH_RULE();\n    }\n");
}

static void print_node(Printer *printer, const Node *node)
{
    Text *out = printer->out;
    switch (node->kind) {
    case NODE_READ:
        print_read(printer, node);
        break;
    case NODE_SCREEN:
        text_add(out, "    YYSCREEN()\n");
        break;
    case NODE_GUARD:
        text_add(out, "    YYGUARD()\n");
        break;
    case NODE_COUNT:
        text_printf(out, "    YYCOUNT(%d);\n", node->operand);
        break;
    case NODE_SHIFT:
        text_add(out, "    YYSHIFT_TOKEN();\n");
        break;
    case NODE_CHECK:
        text_printf(out, "    YYCHECK(%d)\n", node->operand);
        break;
    case NODE_STORE:
        text_printf(out, "    YYSTORE(%d, %d);\n", node->operand,
                    printer->parser->graph->state_class[node->operand]);
        break;
    case NODE_REDUCE:
        print_reduction(printer, node->operand);
        break;
    case NODE_SKIP:
        text_printf(out, "    YYSKIP_UNITS(%d);\n", node->operand);
        break;
    case NODE_VERIFY:
        text_add(out, "    YYVERIFY()\n");
        break;
    case NODE_TOKEN_SWITCH:
        print_switch(printer, node, "yychar");
        break;
    case NODE_TOKEN_TEST:
    case NODE_STATE_TEST:
        print_test(printer, node);
        break;
    case NODE_STATE_SWITCH:
        print_switch(printer, node, "YYUNDER()");
        break;
    case NODE_RULE_SWITCH:
        print_switch(printer, node, "yyn");
        break;
    case NODE_ACCEPT:
        text_add(out, "    YYFINISH();\n");
        break;
    default:
        text_add(out, "    YYREJECT_TOKEN();\n");
        break;
    }
}

/* Whether its code runs on into that of `next`. */
static bool is_step(const Node *node)
{
    return node->next != NO_NODE && node->kind != NODE_TOKEN_SWITCH &&
           node->kind != NODE_STATE_SWITCH && node->kind != NODE_RULE_SWITCH;
}

static bool is_unlisted(const Printer *printer, NodeId id)
{
    return is_local(printer, id) && printer->seen_in[id] != printer->function;
}

/* Lists the function's nodes so that each step is followed by its successor, where that is free. */
static void order_nodes(Printer *printer, const Function *function)
{
    Arena *scratch = arena_child(printer->arena);
    IntVector waiting = {0};
    for (int i = function->heads.count - 1; i >= 0; i--)
        PUSH(scratch, &waiting, function->heads.items[i]);
    printer->order.count = 0;
    printer->holds_token = false;
    while (waiting.count > 0) {
        const NodeId id = waiting.items[--waiting.count];
        if (!is_unlisted(printer, id))
            continue;
        const Node *node = &printer->nodes[id];
        printer->seen_in[id] = printer->function;
        printer->references[id] = 0;
        PUSH(printer->arena, &printer->order, id);
        if (node->kind == NODE_READ && node->operand == READ_IF_CHANGED)
            printer->holds_token = true;
        for (int edge = node_edge_count(node) - 1; edge >= 0; edge--)
            PUSH(scratch, &waiting, node_edge(node, edge));
        if (is_step(node))
            PUSH(scratch, &waiting, node->next);
    }
    arena_free(scratch);
}

static bool falls_through(const Printer *printer, int place)
{
    const Node *node = &printer->nodes[printer->order.items[place]];
    return is_step(node) && place + 1 < printer->order.count &&
           printer->order.items[place + 1] == node->next;
}

static void count_references(Printer *printer, const Function *function)
{
    for (int i = 1; i < function->heads.count; i++)
        printer->references[function->heads.items[i]]++;
    for (int place = 0; place < printer->order.count; place++) {
        const Node *node = &printer->nodes[printer->order.items[place]];
        const int jumps = node_edge_count(node) - falls_through(printer, place);
        for (int edge = 0; edge < jumps; edge++)
            if (is_local(printer, node_edge(node, edge)))
                printer->references[node_edge(node, edge)]++;
    }
}

static void print_function_start(Printer *printer, const Function *function)
{
    Text *out = printer->out;
    const char *name = direct_function_name(printer->parser, printer->function);
    text_printf(out, "\nstatic int %s(YYREGISTERS)\n{\n", name);
    if (function->has_linked_actions)
        text_add(out, "    YYRULE_VARIABLES\n");
    if (printer->holds_token)
        text_add(out, "    int yyheld;\n");
    if (function->checks_depth)
        text_printf(out, "    YYCHECK_DEPTH(%s)\n", name);
    if (function->heads.count == 1)
        return;
    text_add(out, "    switch (yyp->yyentry) {\n");
    for (int i = 1; i < function->heads.count; i++)
        text_printf(out, "    case %d: goto %s;\n", i,
                    printer->parser->labels[function->heads.items[i]]);
    text_add(out, "    default: break;\n    }\n");
}

static StateId state_shown(const Printer *printer, const Node *node)
{
    const bool exact = printer->parser->graph->needs.every_step;
    return node->kind == NODE_STORE && exact ? node->operand : node->state;
}

static void print_function(Printer *printer, FunctionId id, Text *state_code)
{
    const Function *function = &printer->parser->partition.functions[id];
    Text *out = printer->out;
    printer->function = id;
    order_nodes(printer, function);
    count_references(printer, function);
    print_function_start(printer, function);
    StateId state = NO_STATE;
    for (int place = 0; place < printer->order.count; place++) {
        const NodeId node_id = printer->order.items[place];
        const Node *node = &printer->nodes[node_id];
        const size_t start = out->length;
        if (printer->references[node_id] > 0 || state_shown(printer, node) != NO_STATE)
            state = state_shown(printer, node);
        if (printer->references[node_id] > 0)
            text_printf(out, "%s%s:\n", place > 0 && falls_through(printer, place - 1) ? "" : "\n",
                        printer->parser->labels[node_id]);
        if (state != NO_STATE && !printer->commented[state]) {
            printer->commented[state] = true;
            text_add(out, "    ");
            emit_state_comment(out, printer->parser->graph->automaton, state);
        }
        print_node(printer, node);
        if (is_step(node) && !falls_through(printer, place)) {
            text_add(out, "    ");
            print_jump(printer, node->next);
        }
        if (state_code != NULL && state != NO_STATE)
            text_append(&state_code[state], out->bytes + start, out->length - start);
    }
    text_add(out, "}\n");
}

static void print_resume(Text *out, const DirectParser *parser)
{
    text_add(
        out,
        "\nstatic void yyresume_in(yyparse_state *yyp, int yystate)\n{\n    switch (yystate) {\n");
    for (int i = parser->graph->entries.count - 1; i >= 0; i--) {
        const Entry entry = parser->graph->entries.items[i];
        if (entry.state == NO_STATE)
            continue;
        if (i == 0)
            text_add(out, "    default: ");
        else
            text_printf(out, "    case %d: ", entry.state);
        text_printf(out, "yyp->yynext = %s; yyp->yyentry = %d; break;\n",
                    direct_function_name(parser, parser->partition.function_of[entry.node]),
                    parser->partition.head_number[entry.node]);
    }
    text_add(out, "    }\n}\n");
}

static void print_declarations(Text *out, const DirectParser *parser)
{
    const Grammar *grammar = parser->emitter->grammar;
    text_add(out, "enum {\n");
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (parser->token_names[id][0] == 'Y')
            text_printf(out, "    %s = %d,\n", parser->token_names[id], grammar->symbols[id].code);
    text_add(out, "};\n\n");
    /* The driver has declared the first. */
    for (FunctionId id = 0; id < parser->partition.function_count; id++)
        if (id != parser->partition.function_of[parser->graph->entries.items[0].node])
            text_printf(out, "static YYAPART YYUNUSED yystate_code %s;\n",
                        direct_function_name(parser, id));
}

void emit_direct_states(Text *out, const DirectParser *parser, Text *state_code)
{
    Arena *arena = arena_child(parser->emitter->arena);
    const Graph *graph = parser->graph;
    Text functions = {.arena = arena};
    Printer printer = {.out = &functions,
                       .arena = arena,
                       .parser = parser,
                       .nodes = graph->nodes.items,
                       .sets = {.numbers = {.arena = arena}},
                       .commented = NEW_ARRAY(arena, bool, graph->automaton->state_count),
                       .seen_in = arena_ints(arena, graph->nodes.count, NO_FUNCTION),
                       .references = NEW_ARRAY(arena, int, graph->nodes.count)};
    for (FunctionId id = 0; id < parser->partition.function_count; id++)
        print_function(&printer, id, state_code);
    print_declarations(out, parser);
    emit_token_sets(out, parser->emitter->grammar, &printer.sets);
    text_append(out, functions.bytes, functions.length);
    print_resume(out, parser);
    arena_free(arena);
}
