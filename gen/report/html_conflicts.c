#include "report/html_conflicts.h"

#include "base/interner.h"
#include "conflicts/picture.h"
#include "report/json.h"

/* A larger tree comes as the terminal's drawing, which leaves out what does not matter. */
enum { MOST_DRAWN_NODES = 250 };

/* In preorder, as [symbol, rule, dot, vanishes]. A rule says how many children follow. */
static bool write_tree_nodes(Text *out, const Grammar *grammar, const Derivation *root)
{
    VECTOR(const Derivation *) pending = {0};
    if (root != NULL)
        PUSH(out->arena, &pending, root);
    for (int count = 0; pending.count > 0 && count < MOST_DRAWN_NODES; count++) {
        const Derivation *node = pending.items[--pending.count];
        json_separate(out, count);
        text_printf(out, "[%d,%d,%d,%d]", node->symbol, node->rule,
                    node->rule == NO_RULE ? NO_DOT : node->dot, node->vanishes);
        for (int i = node->rule == NO_RULE ? 0 : grammar->rules[node->rule].length; i-- > 0;)
            PUSH(out->arena, &pending, &node->children[i]);
    }
    return pending.count == 0;
}

static void page_readings(Text *out, Arena *scratch, const Grammar *grammar, SymbolId token,
                          const Explanation *explanation)
{
    Text nodes[SIDE_COUNT] = {{.arena = scratch}, {.arena = scratch}};
    if (!write_tree_nodes(&nodes[SIDE_WINNER], grammar, explanation->example.trees[SIDE_WINNER]) ||
        !write_tree_nodes(&nodes[SIDE_LOSER], grammar, explanation->example.trees[SIDE_LOSER])) {
        Text drawing = {.arena = scratch};
        const ConflictPage page = {&drawing, scratch, grammar, {.unicode = true}};
        draw_derivations(&page, token, explanation->example.trees, explanation->headings);
        text_add(out, ",\"drawing\":");
        json_string(out, text_string(&drawing));
        return;
    }
    text_add(out, ",\"readings\":[");
    for (Side side = 0; side < SIDE_COUNT; side++) {
        json_separate(out, (int)side);
        text_add(out, "{\"heading\":");
        json_string(out, explanation->headings[side]);
        text_printf(out, ",\"nodes\":[%s]}", text_string(&nodes[side]));
    }
    text_char(out, ']');
}

static void page_advice(Text *out, const Advice *advice)
{
    text_add(out, ",\"advice\":");
    json_string(out, advice->sentence);
    text_add(out, ",\"lines\":[");
    for (int i = 0; i < advice->lines.count; i++) {
        const AdviceLine *line = &advice->lines.items[i];
        const char *const fields[] = {line->label, line->code, line->place};
        json_separate(out, i);
        for (int k = 0; k < COUNT_OF(fields); k++) {
            text_char(out, k == 0 ? '[' : ',');
            json_string(out, fields[k]);
        }
        text_char(out, ']');
    }
    text_char(out, ']');
}

static void page_explanation(Text *out, ConflictExplainer *explainer, ConflictSite site)
{
    Arena *scratch = arena_child(out->arena);
    const Explanation explanation = explain_conflict(scratch, explainer, site);
    text_add(out, "{\"cause\":");
    json_string(out, explanation.cause);
    page_readings(out, scratch, conflict_explainer_graph(explainer)->grammar, site.conflict.token,
                  &explanation);
    text_add(out, ",\"inputHeading\":");
    json_string(out, explanation.input_heading);
    text_add(out, ",\"input\":");
    json_numbers(out, explanation.input.items, explanation.input.count);
    page_advice(out, &explanation.advice);
    text_char(out, '}');
    arena_free(scratch);
}

void page_explanations(Text *out, ConflictExplainer *explainer, const Automaton *automaton,
                       StateId state)
{
    const Conflict *conflicts = automaton->states[state].conflicts;
    Interner pairs = {.arena = arena_child(out->arena)};
    text_char(out, '[');
    for (int i = 0; i < automaton->states[state].conflict_count; i++) {
        const int actions[] = {conflicts[i].rule, conflicts[i].winner};
        const int known = pairs.keys.count;
        json_separate(out, i);
        if (intern_ints(&pairs, actions, COUNT_OF(actions)) == known)
            page_explanation(out, explainer, (ConflictSite){state, conflicts[i]});
        else
            text_add(out, "null");
    }
    text_char(out, ']');
    arena_free(pairs.arena);
}
