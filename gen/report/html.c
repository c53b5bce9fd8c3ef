/* The page is a small program and its data. It draws one view at a time, so a grammar's size
 * costs loading time only. States share runs of actions and sets of tokens, which large grammars
 * repeat thousands of times. */
#include "report/html.h"

#include "base/embedded.h"
#include "base/interner.h"
#include "base/template.h"
#include "report/html_conflicts.h"
#include "report/html_scanner.h"
#include "report/item_sets.h"
#include "report/json.h"

/* A run holds a state's actions on one block of this many tokens. */
enum { PAGE_RUN_TOKENS = 16 };

static const char *const page_scripts[] = {
    "templates/report/model.js",   "templates/report/elements.js",  "templates/report/picture.js",
    "templates/report/layout.js",  "templates/report/scanner.js",   "templates/report/patterns.js",
    "templates/report/stepper.js", "templates/report/conflicts.js", "templates/report/listing.js",
    "templates/report/state.js",   "templates/report/views.js",
};

typedef struct {
    Text *data;
    const Automaton *automaton;
    const ItemLookaheads *lookaheads;
    ConflictExplainer *explainer;
    Interner runs;
    Interner sets;
} PageWriter;

static void page_actions(PageWriter *page, const State *state)
{
    text_add(page->data, ",\"runs\":[");
    for (int begin = 0, end = 0; begin < state->action_count; begin = end) {
        const int block = state->actions[begin].token / PAGE_RUN_TOKENS;
        while (end < state->action_count && state->actions[end].token / PAGE_RUN_TOKENS == block)
            end++;
        const size_t size = (size_t)(end - begin) * sizeof(Action);
        json_separate(page->data, begin);
        text_printf(page->data, "%d", intern(&page->runs, state->actions + begin, size));
    }
    text_char(page->data, ']');
}

static int page_set(PageWriter *page, const BitWord *set)
{
    return intern(&page->sets, set, (size_t)page->automaton->grammar->token_words * sizeof *set);
}

/* Of the kernel items and then of the gotos' closure items; then of the reductions. */
static void page_lookaheads(PageWriter *page, StateId id)
{
    const State *state = &page->automaton->states[id];
    const int count = page->lookaheads == NULL ? 0 : state->kernel_count + state->goto_count;
    text_add(page->data, ",\"lookaheads\":[");
    for (int i = 0; i < count; i++) {
        const BitWord *set = i < state->kernel_count
                                 ? kernel_lookahead(page->lookaheads, id, i)
                                 : closure_lookahead(page->lookaheads, id,
                                                     state->gotos[i - state->kernel_count].symbol);
        json_separate(page->data, i);
        text_printf(page->data, "%d", page_set(page, set));
    }
    text_add(page->data, "],\"reductions\":[");
    for (int r = 0; r < state->reduction_count; r++) {
        json_separate(page->data, r);
        text_printf(page->data, "[%d,%d]", state->reductions[r].rule,
                    page_set(page, state->reductions[r].lookahead));
    }
    text_char(page->data, ']');
}

/* Each node as [number, label, state, next, falls through, ends a turn, code]. */
static void page_listing(Text *data, const Listing *listing)
{
    text_add(data, "\"listing\":[");
    for (int i = 0; i < listing->count; i++) {
        const ListedNode *node = &listing->items[i];
        json_separate(data, i);
        text_printf(data, "\n[%d,", node->node);
        json_string(data, node->label);
        text_printf(data, ",%d,%d,%d,%d,", node->state, node->next, node->falls_through,
                    node->ends_turn);
        json_string(data, node->code);
        text_char(data, ']');
    }
    text_add(data, "],\n");
}

static void page_rule_actions(Text *data, const Grammar *grammar)
{
    text_add(data, "\"actions\":[");
    for (RuleId id = 0; id < grammar->rule_count + grammar->useless_rule_count; id++) {
        const Code *action = grammar->rules[id].action;
        json_separate(data, id);
        /* The code that a short form makes has the form's place. */
        const Span span = action != NULL ? action->span : (Span){0};
        json_span(data,
                  span.source != NULL && span.source->text[span.begin] == '{' ? span : (Span){0});
    }
    text_add(data, "],\n");
}

static void page_fallbacks(Text *data, const Grammar *grammar)
{
    text_add(data, "\"fallbacks\":[");
    for (SymbolId token = 0; token < grammar->token_count && grammar->has_fallbacks; token++) {
        json_separate(data, token);
        text_printf(data, "%d", grammar->symbols[token].fallback);
    }
    text_add(data, "],\n");
}

static void page_states(PageWriter *page)
{
    text_add(page->data, "\"states\":[");
    for (StateId id = 0; id < page->automaton->state_count; id++) {
        const State *state = &page->automaton->states[id];
        json_separate(page->data, id);
        text_add(page->data, "\n{");
        json_kernel_member(page->data, page->automaton->grammar, state);
        page_actions(page, state);
        page_lookaheads(page, id);
        text_add(page->data, ",\"explanations\":");
        page_explanations(page->data, page->explainer, page->automaton, id);
        text_char(page->data, ',');
        json_state_members(page->data, state);
        text_char(page->data, '}');
    }
    text_add(page->data, "],\n");
}

static void page_shared_parts(const PageWriter *page)
{
    text_add(page->data, "\"runs\":[");
    for (int i = 0; i < page->runs.keys.count; i++) {
        const InternedKey run = page->runs.keys.items[i];
        json_separate(page->data, i);
        json_actions(page->data, run.bytes, (int)(run.length / sizeof(Action)));
    }
    text_add(page->data, "],\n\"sets\":[");
    for (int i = 0; i < page->sets.keys.count; i++) {
        json_separate(page->data, i);
        json_token_set(page->data, page->automaton->grammar, page->sets.keys.items[i].bytes);
    }
    text_char(page->data, ']');
}

void write_html(Text *out, const Automaton *automaton, const Scanner *scanner,
                const Listing *listing, const Limits *limits)
{
    Arena *scratch = arena_child(out->arena);
    Text data = {.arena = scratch};
    PageWriter page = {.data = &data,
                       .automaton = automaton,
                       .lookaheads = item_lookaheads(scratch, automaton),
                       .runs = {.arena = scratch},
                       .sets = {.arena = scratch}};
    if (automaton->sr_conflicts + automaton->rr_conflicts > 0)
        page.explainer = conflict_explainer_new(scratch, automaton, limits, false);
    text_char(&data, '{');
    json_head_members(&data, automaton);
    text_add(&data, "\"scanner\":");
    page_scanner(&data, scanner);
    text_add(&data, ",\n");
    page_rule_actions(&data, automaton->grammar);
    page_fallbacks(&data, automaton->grammar);
    page_listing(&data, listing);
    page_states(&page);
    page_shared_parts(&page);
    text_char(&data, '}');
    Text script = {.arena = scratch};
    for (int i = 0; i < COUNT_OF(page_scripts); i++)
        text_printf(&script, "%s\n", embedded_text(page_scripts[i]));
    const Hole holes[] = {{"style", embedded_text("templates/report/style.css")},
                          {"data", text_string(&data)},
                          {"script", text_string(&script)},
                          {NULL, NULL}};
    template_fill(out, "templates/report/page.html.in", holes);
    arena_free(scratch);
}
