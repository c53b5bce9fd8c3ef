/* Most steps are macros of runtime/parser. In the textbook's form, the pushes and pops are spelled
 * out instead: there each state pushes itself, so a goto looks at the top of the stack. */
#include "emit/parser/instructions.h"

#include "emit/c_text.h"
#include "emit/marks.h"
#include "emit/parser/actions.h"
#include "emit/parser/tree.h"

enum { CASE_LINE_WIDTH = 80 };

bool is_local(const Printer *printer, NodeId id)
{
    const FunctionId function = printer->parser->partition.function_of[id];
    return function == printer->function || function == NO_FUNCTION;
}

void print_jump(const Printer *printer, NodeId target)
{
    const Partition *partition = &printer->parser->partition;
    Text *out = printer->out;
    if (is_local(printer, target)) {
        text_add(out, "goto ");
        text_add(out, printer->parser->labels[target]);
        text_add(out, ";\n");
        return;
    }
    const FunctionId function = partition->function_of[target];
    const bool numbered = function == FRAME || partition->functions[function].heads.count > 1;
    if (numbered)
        text_printf(out, "{ yyp->yyentry = %d; ", partition->head_number[target]);
    if (function == FRAME)
        text_add(out, "YYGO_TO_FRAME(");
    else
        text_printf(out, "YYGOTO(%s", direct_function_name(printer->parser, function));
    text_add(out, numbered ? "); }\n" : ");\n");
}

static void print_key(const Printer *printer, const Node *node, int key)
{
    text_add(printer->out, "case ");
    if (node->kind == NODE_STATE_SWITCH)
        c_number(printer->out, key);
    else
        text_add(printer->out, printer->parser->token_names[key]);
    text_add(printer->out, ": ");
}

static void print_switch(const Printer *printer, const Node *node, const char *subject)
{
    Text *out = printer->out;
    Arena *scratch = arena_child(printer->parser->emitter->arena);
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

static void print_test(const Printer *printer, const Node *node)
{
    const bool last = printer->parser->graph->nodes.items[node->next].kind == NODE_ERROR;
    if (node->operand > 0)
        text_printf(printer->out, "    if (YYCHANCE(0.%02d, ", node->operand);
    else
        text_add(printer->out, last ? "    if (YYLIKELY(" : "    if (");
    emit_condition(printer->out, printer->parser, printer->sets, node);
    text_add(printer->out, node->operand > 0 || last ? ")) " : ") ");
    print_jump(printer, node->cases[0].target);
}

static void print_pause(const Printer *printer, const Node *node)
{
    const DirectParser *parser = printer->parser;
    if (node->operand != READ_ALWAYS)
        text_add(printer->out, "    if (yychar == YYNO_TOKEN)\n    ");
    text_printf(printer->out, "    YYPAUSE(%s, %d)\n",
                direct_function_name(parser, parser->partition.function_of[node->next]),
                parser->partition.head_number[node->next]);
}

static void print_read(const Printer *printer, const Node *node)
{
    static const char *const reads[] = {
        [READ_IF_NEEDED] = "    YYREAD_IF(yychar == YYNO_TOKEN);\n",
        [READ_ALWAYS] = "    YYREAD();\n",
        [READ_LIKELY] = "    YYREAD_IF(YYLIKELY(yychar == YYNO_TOKEN));\n",
        [READ_UNLIKELY] = "    YYREVIEW_IF_ODD()\n",
        [READ_IF_CHANGED] = "    YYREVIEW_IF_CHANGED()\n",
    };
    if (printer->parser->graph->needs.pauses)
        print_pause(printer, node);
    else
        text_add(printer->out, reads[node->operand]);
}

static void print_textbook_shift(Text *out, const Settings *settings)
{
    text_add(out, "    YYNOTE_SHIFT();\n    *++yyvsp = yylval;\n");
    if (settings->locations)
        text_add(out, settings->tree ? "    ++yylsp;\n" : "    *++yylsp = yylloc;\n");
    text_add(out, "    yychar = YYNO_TOKEN;\n");
}

static void print_textbook_pop(Text *out, int length, bool locations)
{
    if (length > 0)
        text_printf(out, "    yytop -= %d;\n    yyvsp -= %d;\n", length, length);
    if (length > 0 && locations)
        text_printf(out, "    yylsp -= %d;\n", length);
    text_add(out, "    *++yyvsp = yyval;\n");
    text_add(out, locations ? "    *++yylsp = yyloc;\n" : "");
    text_add(out, "    YYNOTE_RULE();\n");
}

static void print_textbook_tree_steps(Text *out, const Emitter *emitter, RuleId id)
{
    Text steps = {.arena = out->arena};
    emit_tree_rule_finish(&steps, emitter, id);
    if (steps.length > 0)
        text_printf(out, "    %.*s\n", (int)steps.length - 1, steps.bytes);
}

static void print_reduction(const Printer *printer, RuleId id)
{
    const Emitter *emitter = printer->parser->emitter;
    const Rule *rule = &emitter->grammar->rules[id];
    const bool acts = rule->action != NULL;
    const bool in_frame = printer->function == FRAME;
    const bool only_pops = !acts && !emitter->settings->locations && !printer->parser->is_textbook;
    Text *out = printer->out;
    if (printer->holds_token && acts)
        text_add(out, "    yyheld = yychar;\n");
    if (emitter->members != NULL) {
        emitter->members->reduce(out, emitter, id);
        return;
    }
    const char *start = in_frame ? "YYSTART_RULE" : "{ YYOPEN_RULE";
    text_printf(out, "    %s(%d, %d); ", only_pops ? "YYREDUCE" : start, id, rule->length);
    emit_rule_comment(out, emitter->grammar, id);
    if (only_pops)
        return;
    emit_tree_rule_start(out, emitter, id);
    if (acts && in_frame && emitter->features.survey.reads_stack)
        text_add(out, "    YYSET_LOCALS();\n");
    const bool is_fenced = in_frame && !emitter->features.survey.may_goto;
    const char end = printer->parser->is_textbook ? '\n' : ' ';
    if (acts)
        emit_action(out, emitter, id, is_fenced ? "YYFENCE " : "");
    if (acts && is_fenced)
        text_printf(out, "YYFENCE_END%c", end);
    else if (acts && in_frame)
        text_printf(out, "YYEND_ACTION(%d);%c", id, end);
    if (printer->parser->is_textbook) {
        print_textbook_tree_steps(out, emitter, id);
        print_textbook_pop(out, rule->length, emitter->settings->locations);
    } else {
        text_add(out, acts ? "" : "    ");
        emit_tree_rule_finish(out, emitter, id);
        text_add(out, in_frame ? "YYFINISH_RULE();\n" : "YYCLOSE_RULE() }\n");
    }
}

/* Continues the last line, if that holds the step which this one belongs to. */
static void start_line_after(Text *out, const char *step)
{
    size_t start = out->length > 0 ? out->length - 1 : 0;
    while (start > 0 && out->bytes[start - 1] != '\n')
        start--;
    if (out->length > 0 && starts_with(out->bytes + start, step))
        out->bytes[out->length - 1] = ' ';
    else
        text_add(out, "    ");
}

/* Tells whether the textbook has its own form for the node. */
static bool print_textbook_node(const Printer *printer, const Node *node)
{
    if (node->kind == NODE_SHIFT)
        print_textbook_shift(printer->out, printer->parser->emitter->settings);
    else if (node->kind == NODE_STORE)
        text_printf(printer->out, "    *++yytop = %d;\n    YYENTER()\n", node->operand);
    else if (node->kind == NODE_STATE_SWITCH)
        print_switch(printer, node, "*yytop");
    else
        return node->kind == NODE_CHECK;
    return true;
}

void print_node(const Printer *printer, const Node *node)
{
    static const char *const fixed[NODE_KIND_COUNT] = {[NODE_GUARD] = "YYGUARD()",
                                                       [NODE_SHIFT] = "YYSHIFT_TOKEN();",
                                                       [NODE_VERIFY] = "YYVERIFY()",
                                                       [NODE_ACCEPT] = "YYFINISH();"};
    Text *out = printer->out;
    const Emitter *emitter = printer->parser->emitter;
    if (node->kind == NODE_SHIFT && emitter->members != NULL) {
        emitter->members->shift(out, emitter, node->operand);
        return;
    }
    if (node->kind == NODE_SHIFT && emitter->settings->tree)
        text_printf(out, "    YYTREE_SHIFT(%d);\n", node->operand);
    if (printer->parser->is_textbook && print_textbook_node(printer, node))
        return;
    switch (node->kind) {
    case NODE_READ:
        print_read(printer, node);
        break;
    case NODE_SCREEN:
        start_line_after(out, "    YYREAD");
        text_add(out, "YYSCREEN();\n");
        break;
    case NODE_ERROR:
        text_add(out, node->operand == ERROR_AT_TOKEN ? "    YYREJECT_TOKEN();\n"
                                                      : "    YYFAIL_BLINDLY();\n");
        break;
    case NODE_COUNT:
        text_printf(out, "    YYCOUNT(%d);\n", node->operand);
        break;
    case NODE_CHECK:
        start_line_after(out, "    YYSHIFT_TOKEN();");
        text_printf(out, "YYCHECK(%d)\n", node->operand);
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
    default:
        text_printf(out, "    %s\n", fixed[node->kind]);
        break;
    }
}
