/* The states build the tree in direct code. Arrays serve only the questions that programs ask. */
#include "emit/parser/tree.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/includes.h"
#include "emit/lists.h"

enum { TREE_NAMES_WIDTH = 72 };

static void emit_string_array(Text *out, const char *name, const char *const *strings, int count)
{
    text_printf(out, "static const char *const %s[] = {\n   ", name);
    size_t line = out->length;
    for (int i = 0; i < count; i++) {
        if (out->length - line > TREE_NAMES_WIDTH) {
            text_add(out, "\n   ");
            line = out->length;
        }
        text_char(out, ' ');
        c_string(out, strings[i] != NULL ? strings[i] : "");
        text_char(out, ',');
    }
    text_add(out, "\n};\n");
}

void emit_tree_store(Text *out, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    const StringVector *fields = &emitter->features.tree->field_names;
    const NodeFacts facts = describe_nodes(emitter->arena, grammar);
    Text arrays = {.arena = emitter->arena};
    c_array(&arrays, "yyshape_kind", facts.kinds, facts.shape_count);
    c_array(&arrays, "yyshape_alternative", facts.alternatives, facts.shape_count);
    c_array(&arrays, "yykind_is_named", facts.named, grammar->symbol_count);
    emit_string_array(&arrays, "yykind_name", facts.names, grammar->symbol_count);
    emit_string_array(&arrays, "yyfield_name", fields->items, fields->count);
    /* yytree_read tells an interrupted read from a failed one as the scanner does. */
    const char *library =
        arena_printf(out->arena, "#include <stdlib.h>\n%s",
                     emitter->scanner == NULL ? embedded_text("runtime/scanner/library.h") : "");
    template_fill(out, "templates/tree/facts.c.in",
                  (const Hole[]){{"library", includes_guarded(out->arena, grammar, library)},
                                 {"start", arena_printf(out->arena, "%d", grammar->start)},
                                 {"arrays", text_string(&arrays)},
                                 {NULL, NULL}});
    const char *const parts[] = {"store", "build",  emitter->features.resumes ? "debris" : NULL,
                                 "nodes", "points", "errors",
                                 "life",  "print"};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i] != NULL)
            text_printf(out, "%s\n",
                        embedded_text(arena_printf(out->arena, "runtime/tree/%s.h", parts[i])));
}

void emit_tree_entries(Text *out, const Emitter *emitter)
{
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    template_fill(out, "templates/tree/entries.c.in",
                  (const Hole[]){{"parameters", and_declarations(out->arena, parameters)},
                                 {"arguments", and_names(out->arena, parameters)},
                                 {NULL, NULL}});
}

void emit_tree_rule_start(Text *out, const Emitter *emitter, RuleId rule)
{
    const TreePlan *plan = emitter->features.tree;
    if (plan != NULL && plan->rules[rule].empty_lead > 0)
        text_printf(out, "    YYTREE_PASS_EMPTY(%d);\n", plan->rules[rule].empty_lead);
}

void emit_tree_rule_finish(Text *out, const Emitter *emitter, RuleId rule)
{
    const TreePlan *plan = emitter->features.tree;
    if (plan == NULL)
        return;
    const RulePlan *steps = &plan->rules[rule];
    if (emitter->grammar->rules[rule].action != NULL)
        text_add(out, "YYTREE_KEEP_PLACE(); ");
    text_add(out, steps->building == BUILD_NODE_IF_TAIL ? "if (YYTREE_HAS_TAIL()) { " : "");
    for (int i = 0; i < steps->fields.count; i++)
        text_printf(out, "YYTREE_FIELD(%d, %d); ", steps->fields.items[i].position,
                    steps->fields.items[i].field);
    if (steps->building != BUILD_NOTHING)
        text_printf(out, "YYTREE_NODE(%d); ", rule_shape(emitter->grammar, rule));
    text_add(out, steps->building == BUILD_NODE_IF_TAIL ? "} " : "");
}
