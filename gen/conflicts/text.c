#include "conflicts/text.h"

#include "conflicts/picture.h"

enum { ADVICE_LABEL_WIDTH = 12, WIDEST_ALIGNED_CODE = 50 };

static void write_input(const ConflictPage *page, const Explanation *explanation)
{
    const IntVector *input = &explanation->input;
    Text tokens = {.arena = page->scratch};
    for (int i = 0; i < input->count; i++)
        text_printf(&tokens, " %s", page_name(page, input->items[i]));
    if (explanation->input_heading != NULL)
        page_paragraph(page, "%s %s", explanation->input_heading,
                       input->count == 0 ? " (no tokens)" : text_string(&tokens));
}

static void write_advice(const ConflictPage *page, const Advice *advice)
{
    if (advice->is_repeated) {
        page_paragraph(page, "The precedence suggested above settles this one too.");
        return;
    }
    if (advice->sentence != NULL)
        page_paragraph(page, "%s", advice->sentence);
    const AdviceLine *lines = advice->lines.items;
    int width = 0;
    for (int i = 0; i < advice->lines.count; i++)
        if (lines[i].place != NULL && notation_width(lines[i].code) <= WIDEST_ALIGNED_CODE)
            width = notation_widen(width, lines[i].code);
    for (int i = 0; i < advice->lines.count; i++) {
        text_add(page->out, "    ");
        if (lines[0].label != NULL)
            notation_padded(page->out, lines[i].label != NULL ? lines[i].label : "",
                            ADVICE_LABEL_WIDTH);
        notation_padded(page->out, lines[i].code, lines[i].place != NULL ? width : 0);
        if (lines[i].place != NULL)
            text_printf(page->out, "  /* %s */", lines[i].place);
        text_char(page->out, '\n');
    }
}

void write_explanation(Text *out, ConflictExplainer *explainer, ConflictStyle style,
                       ConflictSite site)
{
    const ConflictPage page = {out, arena_child(out->arena),
                               conflict_explainer_graph(explainer)->grammar, style};
    const Explanation explanation = explain_conflict(page.scratch, explainer, site);
    page_paragraph(&page, "%s", explanation.cause);
    draw_derivations(&page, site.conflict.token, explanation.example.trees, explanation.headings);
    write_input(&page, &explanation);
    write_advice(&page, &explanation.advice);
    arena_free(page.scratch);
}

static const char *cause_in_brief(LrType type, const Counterexample *example)
{
    static const char *const ambiguities[] = {
        [AMBIGUITY_FOUND] = "ambiguous",
        [AMBIGUITY_EXCLUDED] = "more lookahead is needed",
        [AMBIGUITY_UNKNOWN] = "more lookahead may be needed",
    };
    if (example->cause == CAUSE_GRAMMAR)
        return ambiguities[example->ambiguity];
    if (example->cause == CAUSE_MERGING)
        return type == LR_LALR ? "only from LALR merging" : "only from merging";
    if (example->cause == CAUSE_UNKNOWN)
        return "cause unknown";
    if (example->cause == CAUSE_NO_CONTEXT && type <= LR_SLR)
        return type == LR_SLR ? "only from SLR's FOLLOW sets" : "only from LR(0)";
    return "no input meets it";
}

void sketch_conflict(Text *out, ConflictExplainer *explainer, ConflictStyle style,
                     ConflictSite site, const char *title)
{
    const ItemGraph *graph = conflict_explainer_graph(explainer);
    const ConflictPage page = {out, arena_child(out->arena), graph->grammar, style};
    const Counterexample example = conflict_example(page.scratch, explainer, site);
    const char *headings[SIDE_COUNT] = {site.conflict.winner == NO_RULE ? "shift" : "reduce",
                                        "reduce"};
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (example.is_out_of_place[side])
            headings[side] = "elsewhere";
    page_paragraph(&page, "%s (%s):", title, cause_in_brief(graph->automaton->type, &example));
    sketch_derivations(&page, site.conflict.token, example.trees, headings);
    arena_free(page.scratch);
}
