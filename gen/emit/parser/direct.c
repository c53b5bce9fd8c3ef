/* Prints each function as runs of nodes that fall into each other. */
#include "emit/parser/direct.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/marks.h"
#include "emit/parser/actions.h"
#include "emit/parser/instructions.h"

enum { CASES_ON_A_LINE = 3 };

typedef struct {
    Printer printer;
    Arena *arena;
    const Node *nodes;
    Listing *listing;
    bool *commented; /* By state. */

    /* Of the function being printed. */
    FunctionId *seen_in; /* By node: the last function that listed it. */
    int *references;     /* By node: the gotos that lead to it. */
    IntVector order;
} Layouter;

/* Whether its code runs on into that of `next`. */
static bool is_step(const Node *node)
{
    return node->next != NO_NODE && node->kind != NODE_TOKEN_SWITCH &&
           node->kind != NODE_STATE_SWITCH;
}

static bool falls_through(const Layouter *layouter, int place)
{
    const Node *node = &layouter->nodes[layouter->order.items[place]];
    return is_step(node) && place + 1 < layouter->order.count &&
           layouter->order.items[place + 1] == node->next;
}

static void count_references(Layouter *layouter)
{
    for (int place = 0; place < layouter->order.count; place++) {
        const Node *node = &layouter->nodes[layouter->order.items[place]];
        const int jumps = node_edge_count(node) - falls_through(layouter, place);
        for (int edge = 0; edge < jumps; edge++)
            if (is_local(&layouter->printer, node_edge(node, edge)))
                layouter->references[node_edge(node, edge)]++;
    }
}

/* Lists the function's nodes so that each step is followed by its successor, where that is free. */
static void begin_function(Layouter *layouter, FunctionId function)
{
    Printer *printer = &layouter->printer;
    const IntVector *heads = &printer->parser->partition.functions[function].heads;
    Arena *scratch = arena_child(layouter->arena);
    IntVector waiting = {0};
    for (int i = heads->count - 1; i >= 0; i--)
        PUSH(scratch, &waiting, heads->items[i]);
    layouter->order.count = 0;
    printer->function = function;
    printer->holds_token = false;
    while (waiting.count > 0) {
        const NodeId id = waiting.items[--waiting.count];
        if (!is_local(printer, id) || layouter->seen_in[id] == function)
            continue;
        const Node *node = &layouter->nodes[id];
        layouter->seen_in[id] = function;
        layouter->references[id] = 0;
        PUSH(layouter->arena, &layouter->order, id);
        printer->holds_token |= node->kind == NODE_READ && node->operand == READ_IF_CHANGED;
        for (int edge = node_edge_count(node) - 1; edge >= 0; edge--)
            PUSH(scratch, &waiting, node_edge(node, edge));
        if (is_step(node))
            PUSH(scratch, &waiting, node->next);
    }
    count_references(layouter);
    arena_free(scratch);
}

static void print_referring_jump(Layouter *layouter, NodeId target)
{
    layouter->references[target] += is_local(&layouter->printer, target);
    print_jump(&layouter->printer, target);
}

static StateId state_shown(const Layouter *layouter, const Node *node)
{
    const bool exact = layouter->printer.parser->graph->needs.every_step;
    return node->kind == NODE_STORE && exact ? node->operand : node->state;
}

/* Its code is what has been printed since `start`. */
static void list_node(const Layouter *layouter, int place, StateId state, size_t start)
{
    const DirectParser *parser = layouter->printer.parser;
    const Text *out = layouter->printer.out;
    Arena *arena = parser->emitter->arena;
    const NodeId id = layouter->order.items[place];
    ListedNode listed = listed_node(parser->graph, id, state, falls_through(layouter, place));
    const bool shares_line = start > 0 && out->bytes[start - 1] != '\n';
    listed.label = parser->labels[id];
    listed.code = arena_printf(arena, "%s%s", shares_line ? "    " : "", text_string(out) + start);
    PUSH(arena, layouter->listing, listed);
}

static void print_nodes(Layouter *layouter)
{
    const Printer *printer = &layouter->printer;
    Text *out = printer->out;
    StateId state = NO_STATE;
    for (int place = 0; place < layouter->order.count; place++) {
        const NodeId id = layouter->order.items[place];
        const Node *node = &layouter->nodes[id];
        const size_t start = out->length;
        if (layouter->references[id] > 0 || state_shown(layouter, node) != NO_STATE)
            state = state_shown(layouter, node);
        if (layouter->references[id] > 0)
            text_printf(out, "%s%s:\n", place > 0 && falls_through(layouter, place - 1) ? "" : "\n",
                        printer->parser->labels[id]);
        if (state != NO_STATE && !layouter->commented[state]) {
            layouter->commented[state] = true;
            text_add(out, "    ");
            emit_state_comment(out, printer->parser->graph->automaton, state);
        }
        print_node(printer, node);
        if (is_step(node) && !falls_through(layouter, place)) {
            text_add(out, "    ");
            print_jump(printer, node->next);
        }
        if (layouter->listing != NULL)
            list_node(layouter, place, state, start);
    }
}

static void print_entry_switch(Layouter *layouter)
{
    Text *out = layouter->printer.out;
    const IntVector *heads =
        &layouter->printer.parser->partition.functions[layouter->printer.function].heads;
    text_add(out, "    switch (yyp->yyentry) {\n");
    for (int i = heads->count - 1; i >= 0; i--) {
        text_add(out, i > 0 ? arena_printf(layouter->arena, "    case %d: ", i) : "    default: ");
        print_referring_jump(layouter, heads->items[i]);
    }
    text_add(out, heads->count == 0 ? "    default: goto yyabortlab;\n    }\n" : "    }\n");
}

static void print_function(Layouter *layouter, FunctionId id, Text *prototypes)
{
    const DirectParser *parser = layouter->printer.parser;
    const Function *function = &parser->partition.functions[id];
    const char *name = direct_function_name(parser, id);
    Text *out = layouter->printer.out;
    begin_function(layouter, id);
    bool acts = false;
    for (int i = 0; i < layouter->order.count; i++)
        acts |= node_runs_action(parser->graph, &layouter->nodes[layouter->order.items[i]]);
    const char *kind = acts ? "YYWITH_ACTIONS" : "YYSTATES_ONLY";
    if (parser->emitter->members != NULL) {
        text_printf(prototypes, "YYDECLARE_STEP(%s, %s);\n", kind, name);
        text_printf(out, "\nYYSTEP(%s, %s)\n{\n", kind, name);
    } else {
        text_printf(prototypes, "static %s YYUNUSED int %s(YYREGISTERS);\n", kind, name);
        text_printf(out, "\nstatic %s int %s(YYREGISTERS)\n{\n", kind, name);
    }
    if (layouter->printer.holds_token)
        text_add(out, "    int yyheld;\n");
    if (function->checks_depth)
        text_printf(out, "    YYCHECK_DEPTH(%s)\n", name);
    if (function->heads.count > 1)
        print_entry_switch(layouter);
    print_nodes(layouter);
    text_add(out, "}\n");
}

static void print_resume(Layouter *layouter)
{
    const DirectParser *parser = layouter->printer.parser;
    const Graph *graph = parser->graph;
    Text *out = layouter->printer.out;
    int last = graph->entries.count - 1;
    while (graph->entries.items[last].state == NO_STATE)
        last--;
    text_add(out, parser->is_textbook ? "    yytop--;\n" : "");
    text_add(out, "    switch (yychosen) {\n");
    for (int i = graph->needs.resume_anywhere || last == 0 ? 0 : 1; i <= last; i++) {
        const Entry entry = graph->entries.items[i];
        text_add(out, i < last ? arena_printf(layouter->arena, "    case %d: ", entry.state)
                               : "    default: ");
        print_referring_jump(layouter, entry.node);
    }
    text_add(out, "    }\n");
}

/* Where an action ends that was not the one to start. */
static void print_jumped(const Layouter *layouter)
{
    Text cases = {.arena = layouter->arena};
    for (int i = 0, count = 0; i < layouter->order.count; i++) {
        const Node *node = &layouter->nodes[layouter->order.items[i]];
        if (node_runs_action(layouter->printer.parser->graph, node))
            text_printf(&cases, "%scase %d: goto yyfinish_%d;",
                        count++ % CASES_ON_A_LINE == 0 ? "\n    " : " ", node->operand,
                        node->operand);
    }
    if (cases.length > 0)
        text_printf(layouter->printer.out,
                    "\nyyjumped:\n    switch (yyn - 1) {%s\n    default: goto yyabortlab;\n    }\n",
                    cases.bytes);
}

static Text *new_part(Layouter *layouter)
{
    Arena *arena = layouter->printer.parser->emitter->arena;
    layouter->printer.out = NEW(arena, Text);
    layouter->printer.out->arena = arena;
    return layouter->printer.out;
}

/* settle_conditions need not go through the bulk of the output. */
static const char *verbatim(const Text *text)
{
    return arena_printf(text->arena, MARK_VERBATIM "%s" MARK_VERBATIM_END, text_string(text));
}

static Engine print_frame(Layouter *layouter)
{
    const DirectParser *parser = layouter->printer.parser;
    begin_function(layouter, FRAME);
    Text *entries = new_part(layouter);
    if (parser->partition.function_count > 1 || parser->graph->needs.pauses)
        print_entry_switch(layouter);
    Text *resume = new_part(layouter);
    if (parser->emitter->features.resumes)
        print_resume(layouter);
    Text *states = new_part(layouter);
    text_add(states,
             parser->is_textbook ? "    yytop--; /* Each state pushes itself. */\n    " : "    ");
    print_referring_jump(layouter, parser->graph->entries.items[0].node);
    print_nodes(layouter);
    if (parser->emitter->features.survey.may_goto)
        print_jumped(layouter);
    return (Engine){NULL, verbatim(states), text_string(entries), text_string(resume)};
}

/* Under these names, because the user's code may give the tokens' own another meaning. */
static void print_token_codes(Text *out, const DirectParser *parser)
{
    const Grammar *grammar = parser->emitter->grammar;
    text_add(out, "enum {\n");
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (parser->token_names[id][0] == 'Y')
            text_printf(out, "    %s = %d,\n", parser->token_names[id], grammar->symbols[id].code);
    text_add(out, "};\n\n");
}

static void print_split_part(Text *out, const char *functions)
{
    static const char *const functions_banned[] = {"alloca",          "_alloca", "__builtin_alloca",
                                                   "setjmp",          "_setjmp", "sigsetjmp",
                                                   "__builtin_setjmp"};
    static const char *const names_banned[] = {"yyacceptlab", "yyabortlab", "yyexhaustedlab",
                                               "yyerrorlab",  "yyerrlab",   "yyerrlab1",
                                               "yyreturnlab"};
    Text ban = {.arena = out->arena};
    Text unban = {.arena = out->arena};
    for (int i = 0; i < COUNT_OF(functions_banned); i++) {
        const char *name = functions_banned[i];
        text_printf(&ban, "#pragma push_macro(\"%s\")\n#undef %s\n#define %s(...) YYNEEDS_FRAME\n",
                    name, name, name);
        text_printf(&unban, "#undef %s\n#pragma pop_macro(\"%s\")\n", name, name);
    }
    for (int i = 0; i < COUNT_OF(names_banned); i++) {
        text_printf(&ban, "#define %s YYNEEDS_FRAME\n", names_banned[i]);
        text_printf(&unban, "#undef %s\n", names_banned[i]);
    }
    template_fill(out, "templates/parser/split_functions.c.in",
                  (const Hole[]){{"ban", text_string(&ban)},
                                 {"calls", embedded_text("runtime/parser/calls.h")},
                                 {"detours", embedded_text("runtime/parser/detours.h")},
                                 {"debugger", embedded_text("runtime/parser/debugger.h")},
                                 {"functions", functions},
                                 {"unban", text_string(&unban)},
                                 {NULL, NULL}});
}

Engine direct_engine(const DirectParser *parser, Listing *listing)
{
    Arena *arena = arena_child(parser->emitter->arena);
    const Graph *graph = parser->graph;
    TokenSets sets = {.numbers = {.arena = arena}};
    Text prototypes = {.arena = arena};
    Text bodies = {.arena = arena};
    Layouter layouter = {.printer = {.out = &bodies, .parser = parser, .sets = &sets},
                         .arena = arena,
                         .nodes = graph->nodes.items,
                         .listing = listing,
                         .commented = NEW_ARRAY(arena, bool, graph->automaton->state_count),
                         .seen_in = arena_ints(arena, graph->nodes.count, NO_FUNCTION),
                         .references = NEW_ARRAY(arena, int, graph->nodes.count)};
    for (FunctionId id = FRAME + 1; id < parser->partition.function_count; id++)
        print_function(&layouter, id, &prototypes);
    Engine engine = print_frame(&layouter);
    Text *functions = new_part(&layouter);
    print_token_codes(functions, parser);
    emit_token_sets(functions, parser->emitter->grammar, &sets);
    if (bodies.length > 0) {
        text_append(&prototypes, bodies.bytes, bodies.length);
        if (parser->emitter->members != NULL)
            text_add(functions, verbatim(&prototypes));
        else
            print_split_part(functions, verbatim(&prototypes));
    }
    engine.functions = text_string(functions);
    arena_free(arena);
    return engine;
}
