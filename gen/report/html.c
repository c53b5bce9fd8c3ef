/* The page is a small program and its data. It draws one view at a time, so a grammar's size
 * costs loading time only. States share runs of actions and sets of tokens, which large grammars
 * repeat thousands of times. */
#include "report/html.h"

#include "base/embedded.h"
#include "base/interner.h"
#include "base/template.h"
#include "conflicts/text.h"
#include "report/item_sets.h"
#include "report/json.h"

/* A run holds a state's actions on one block of this many tokens. */
enum { PAGE_RUN_TOKENS = 16 };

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

/* One for each conflict; null where an earlier one of the state has the same two actions. */
static void page_explanations(PageWriter *page, StateId id)
{
    const State *state = &page->automaton->states[id];
    Text text = {.arena = arena_child(page->data->arena)};
    Interner pairs = {.arena = text.arena};
    text_add(page->data, ",\"explanations\":[");
    for (int i = 0; i < state->conflict_count; i++) {
        const int actions[] = {state->conflicts[i].rule, state->conflicts[i].winner};
        const int known = pairs.keys.count;
        text_truncate(&text, 0);
        if (intern_ints(&pairs, actions, COUNT_OF(actions)) == known)
            explain_conflict(&text, page->explainer, id, &state->conflicts[i]);
        json_separate(page->data, i);
        json_string(page->data, text.length > 0 ? text.bytes : NULL);
    }
    text_char(page->data, ']');
    arena_free(text.arena);
}

static void page_states(PageWriter *page, const char *const *state_code)
{
    text_add(page->data, "\"states\":[");
    for (StateId id = 0; id < page->automaton->state_count; id++) {
        const State *state = &page->automaton->states[id];
        json_separate(page->data, id);
        text_add(page->data, "\n{");
        json_kernel_member(page->data, page->automaton->grammar, state);
        page_actions(page, state);
        page_lookaheads(page, id);
        page_explanations(page, id);
        text_char(page->data, ',');
        json_state_members(page->data, state);
        text_add(page->data, ",\"code\":");
        json_string(page->data, state_code == NULL ? NULL : state_code[id]);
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

void write_html(Text *out, const Automaton *automaton, const char *const *state_code,
                const Limits *limits)
{
    Arena *scratch = arena_child(out->arena);
    Text data = {.arena = scratch};
    PageWriter page = {.data = &data,
                       .automaton = automaton,
                       .lookaheads = item_lookaheads(scratch, automaton),
                       .runs = {.arena = scratch},
                       .sets = {.arena = scratch}};
    (void)limits;
    if (automaton->sr_conflicts + automaton->rr_conflicts > 0)
        page.explainer =
            conflict_explainer_new(scratch, automaton, (ConflictStyle){.unicode = true});
    text_char(&data, '{');
    json_head_members(&data, automaton);
    page_states(&page, state_code);
    page_shared_parts(&page);
    text_char(&data, '}');
    const Hole holes[] = {{"style", embedded_text("templates/report/style.css")},
                          {"data", text_string(&data)},
                          {"model", embedded_text("templates/report/model.js")},
                          {"elements", embedded_text("templates/report/elements.js")},
                          {"picture", embedded_text("templates/report/picture.js")},
                          {"stepper", embedded_text("templates/report/stepper.js")},
                          {"state", embedded_text("templates/report/state.js")},
                          {"views", embedded_text("templates/report/views.js")},
                          {NULL, NULL}};
    template_fill(out, "templates/report/page.html.in", holes);
    arena_free(scratch);
}
