#include "report/report.h"

#include "report/text_parts.h"

#include <string.h>

enum { EVERY_REPORT = REPORT_LALR * 2 - 1 };

typedef struct {
    const char *word;
    ReportKinds kinds;
} ReportWord;

static const ReportWord report_words[] = {
    {"states", REPORT_STATES},
    {"itemsets", REPORT_STATES | REPORT_ITEMSETS},
    {"lookaheads", REPORT_STATES | REPORT_LOOKAHEADS},
    {"solved", REPORT_STATES | REPORT_SOLVED},
    {"counterexamples", REPORT_STATES | REPORT_COUNTEREXAMPLES},
    {"cex", REPORT_STATES | REPORT_COUNTEREXAMPLES},
    {"sets", REPORT_SETS},
    {"table", REPORT_TABLE},
    {"lalr", REPORT_LALR},
    {"all", EVERY_REPORT},
    {"none", 0},
};

const char *report_word(int number)
{
    return number < COUNT_OF(report_words) ? report_words[number].word : NULL;
}

static ReportKinds with_kinds(ReportKinds kinds, ReportKinds named)
{
    return named == 0 ? 0 : kinds | named;
}

/* A word that adds to the states leaves them when it is taken back. */
static ReportKinds without_kinds(ReportKinds kinds, ReportKinds named)
{
    if (named == 0)
        return EVERY_REPORT;
    const bool keeps_states = named != REPORT_STATES && named != EVERY_REPORT;
    return kinds & ~(keeps_states ? named & ~(ReportKinds)REPORT_STATES : named);
}

bool report_select(ReportKinds *kinds, const char *word)
{
    const ReportWord *found = NULL;
    const bool is_negated = strncmp(word, "no-", 3) == 0;
    word += is_negated ? 3 : 0;
    if (strcmp(word, "look-ahead") == 0 || strcmp(word, "look-aheads") == 0)
        word = "lookaheads";
    /* In Bison's list, no other word starts with this letter. */
    if (strcmp(word, "l") == 0)
        word = "lookaheads";
    for (int i = 0; i < COUNT_OF(report_words); i++) {
        if (strncmp(report_words[i].word, word, strlen(word)) != 0)
            continue;
        if (found != NULL && found->kinds != report_words[i].kinds)
            return false;
        found = &report_words[i];
    }
    if (found != NULL)
        *kinds =
            is_negated ? without_kinds(*kinds, found->kinds) : with_kinds(*kinds, found->kinds);
    return found != NULL;
}

void write_report(Text *out, const Automaton *automaton, ReportKinds kinds, const Limits *limits)
{
    Arena *scratch = arena_child(out->arena);
    report_useless(out, scratch, automaton);
    report_conflict_counts(out, scratch, automaton);
    report_grammar(out, scratch, automaton->grammar);
    if (kinds & REPORT_SETS)
        report_sets(out, scratch, automaton->grammar);
    if (kinds & REPORT_LALR)
        report_lalr(out, scratch, automaton->grammar, limits);
    if (kinds & REPORT_TABLE)
        report_table(out, scratch, automaton);
    report_states(out, scratch, automaton, kinds, limits);
    arena_free(scratch);
}
