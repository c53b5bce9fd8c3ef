/* The advice that pici prints is applied to the text of the grammar, which is then read afresh. */
#include "../lr/fixtures.h"
#include "../lr/follow_advice.h"
#include "../lr/random_grammar.h"
#include "conflicts/text.h"

enum { SITES_TRIED = 3 };

typedef struct {
    Arena *arena;
    const char *text;
    const Automaton *automaton;
} Subject;

/* Check's own assertions write to a pipe each time they pass. */
#define REQUIRE(condition, said, text)                                        \
    do {                                                                      \
        if (!(condition))                                                     \
            ck_abort_msg("%s\n%.1800s\n%.1800s", #condition, (said), (text)); \
    } while (0)

/* `type` holds unless the text asks for another. */
static Subject subject_of(Arena *arena, const char *text, LrType type)
{
    const Grammar *grammar = grammar_of(arena, text);
    const Settings *settings = &grammar->settings;
    const Limits limits = limits_default();
    return (Subject){arena, text,
                     lr_build(arena, grammar,
                              settings->lr_type_is_default ? type : settings->lr_type,
                              settings->default_reduction, &limits, NULL)};
}

static int conflict_total(const Automaton *automaton)
{
    return automaton->sr_conflicts + automaton->rr_conflicts;
}

static ConflictSite nth_conflict(const Automaton *automaton, int index)
{
    StateId id = 0;
    while (index >= automaton->states[id].conflict_count)
        index -= automaton->states[id++].conflict_count;
    return (ConflictSite){id, automaton->states[id].conflicts[index]};
}

static const char *explanation_of(const Subject *subject, ConflictSite site)
{
    const Limits limits = limits_default();
    Text said = {.arena = subject->arena};
    write_explanation(&said,
                      conflict_explainer_new(subject->arena, subject->automaton, &limits, false),
                      (ConflictStyle){0}, site);
    return text_string(&said);
}

/* Lines survive an edit. Short forms share theirs, and go by name. */
static const char *rule_label(const Subject *subject, RuleId id)
{
    if (id <= 0)
        return id == 0 ? "accept" : "shift";
    const Rule *rule = &subject->automaton->grammar->rules[id];
    const Symbol *lhs = &subject->automaton->grammar->symbols[rule->lhs];
    if (lhs->is_generated)
        return arena_printf(subject->arena, "%s/%d", lhs->name, rule->alternative);
    return arena_printf(subject->arena, "%d", span_line(rule->span));
}

static const char *describe(const Subject *subject, Conflict conflict)
{
    return arena_printf(subject->arena, "%s %s %s",
                        subject->automaton->grammar->symbols[conflict.token].name,
                        rule_label(subject, conflict.rule), rule_label(subject, conflict.winner));
}

/* One side of a conflict. An edit may rename a short form, so all of those count as one. */
static const char *party_of(const Subject *subject, SymbolId token, RuleId rule)
{
    const char *label = rule_label(subject, rule);
    return arena_printf(subject->arena, "%s %s", subject->automaton->grammar->symbols[token].name,
                        strchr(label, '/') != NULL ? "form" : label);
}

static bool is_party(const Subject *subject, const char *party)
{
    for (int i = 0; i < conflict_total(subject->automaton); i++) {
        const Conflict conflict = nth_conflict(subject->automaton, i).conflict;
        if (strcmp(party, party_of(subject, conflict.token, conflict.rule)) == 0 ||
            strcmp(party, party_of(subject, conflict.token, conflict.winner)) == 0)
            return true;
    }
    return false;
}

static const char *contest_of(const Subject *subject, SymbolId token, RuleId rule)
{
    Text text = {.arena = subject->arena};
    text_add(&text, party_of(subject, token, rule));
    notation_rule(&text, subject->automaton->grammar, rule, NO_DOT);
    return text_string(&text);
}

/* Whether precedence ever decides otherwise between the rule and the token. */
static bool decides_otherwise(const Subject *subject, const char *contest, ActionKind wanted)
{
    for (StateId id = 0; id < subject->automaton->state_count; id++) {
        const State *state = &subject->automaton->states[id];
        for (int i = 0; i < state->resolution_count; i++) {
            const Resolution settled = state->resolutions[i];
            if (settled.outcome != wanted &&
                strcmp(contest, contest_of(subject, settled.token, settled.rule)) == 0)
                return true;
        }
    }
    return false;
}

static Subject check_choice(const Subject *old, Conflict target, const Followed *choice,
                            const char *said)
{
    const Subject now =
        subject_of(old->arena, join_lines(old->arena, &choice->lines), old->automaton->type);
    const char *gone = describe(old, target);
    REQUIRE(conflict_total(now.automaton) < conflict_total(old->automaton) ||
                now.automaton->type != old->automaton->type,
            said, now.text);
    for (int i = 0; i < conflict_total(now.automaton); i++) {
        const Conflict left = nth_conflict(now.automaton, i).conflict;
        REQUIRE(strcmp(gone, describe(&now, left)) != 0, said, now.text);
        REQUIRE(is_party(old, party_of(&now, left.token, left.rule)), said, now.text);
        REQUIRE(is_party(old, party_of(&now, left.token, left.winner)), said, now.text);
    }
    if (strstr(choice->label, "to ") != NULL) {
        const ActionKind wanted = strstr(choice->label, "shift") ? ACTION_SHIFT : ACTION_REDUCE;
        REQUIRE(!decides_otherwise(&now, contest_of(old, target.token, target.rule), wanted), said,
                now.text);
    }
    return now;
}

/* Follows all advice on some conflicts, and appends their explanations to `all`. */
static void check_advice(const Subject *subject, Text *all)
{
    const int total = conflict_total(subject->automaton);
    for (int i = 0; i < total && total < 60; i += 1 + total / SITES_TRIED) {
        const ConflictSite site = nth_conflict(subject->automaton, i);
        const char *said = explanation_of(subject, site);
        const FollowedList choices = follow_advice(subject->arena, subject->text, said);
        for (int k = 0; k < choices.count; k++)
            check_choice(subject, site.conflict, &choices.items[k], said);
        text_add(all, choices.count > 0 ? said : "");
    }
}

static int occurrences(const Text *text, const char *part)
{
    int count = 0;
    for (const char *at = text_string(text); (at = strstr(at, part)) != NULL; at++)
        count++;
    return count;
}

START_TEST(advice_works_on_random_grammars)
{
    Text all = {.arena = arena_create(NULL)};
    for (int seed = 0; seed < seed_count(600); seed++) {
        Arena *arena = arena_create(NULL);
        const Subject subject =
            subject_of(arena, random_grammar(arena, seed), (LrType)(seed % (LR_CANONICAL + 1)));
        check_advice(&subject, &all);
        arena_free(arena);
    }
    ck_assert_int_gt(occurrences(&all, "to shift:"), 100);
    ck_assert_int_gt(occurrences(&all, "to reduce:"), 100);
    ck_assert_int_gt(occurrences(&all, "%inline"), 20);
    ck_assert_int_gt(occurrences(&all, "lr.type"), 20);
    arena_free(all.arena);
}
END_TEST

static const char *random_expressions(Arena *arena, int seed)
{
    static const char *const levels[] = {"%right '='",   "%precedence '<'", "%left '-'",
                                         "%left '*'",    "%precedence '!'", "%right '^'",
                                         "%nonassoc IN", "%left '['"};
    static const char *const rules[] = {
        "e '+' e",     "e '-' e",         "e '*' e",         "e '^' e",
        "e '<' e",     "e '=' e",         "e \"&&\" e",      "e IN e",
        "'-' e",       "'!' e",           "'*' e %prec '!'", "e '!'",
        "e '[' e ']'", "e '?' e ':' e",   "'(' T ')' e",     "LET N '=' e THEN e",
        "RETURN e",    "IF e THEN e",     "e op e",          "sign e",
        "e NOT IN e",  "e ('|' | '&') e", "e ',' NOT? e",    "('~' | '#') e"};
    GrammarDice dice = {.state = (uint64_t)seed * 0x9e3779b97f4a7c15U, .text = {.arena = arena}};
    text_add(&dice.text, "%token N T IF THEN LET NOT RETURN IN\n");
    for (int i = 0; i < COUNT_OF(levels); i++)
        if (seed % 2 == 1 && roll(&dice, 3) == 0)
            text_printf(&dice.text, "%s\n", levels[i]);
    text_add(&dice.text, "%%\ne: N ;\nop: '/' ;\nop: '%' ;\nsign: '+' ;\nsign: '@' ;\n");
    for (int i = 0; i < COUNT_OF(rules); i++)
        if (roll(&dice, 5) == 0)
            text_printf(&dice.text, "e: %s ;\n", rules[i]);
    return text_string(&dice.text);
}

START_TEST(advice_works_on_random_operators)
{
    Text all = {.arena = arena_create(NULL)};
    for (int seed = 0; seed < seed_count(200); seed++) {
        Arena *arena = arena_create(NULL);
        const Subject subject = subject_of(arena, random_expressions(arena, seed), LR_IELR);
        check_advice(&subject, &all);
        arena_free(arena);
    }
    ck_assert_int_gt(occurrences(&all, "settles all"), 300);
    ck_assert_int_gt(occurrences(&all, "%prec UNARY"), 100);
    ck_assert_int_gt(occurrences(&all, "%inline"), 20);
    arena_free(all.arena);
}
END_TEST

static const char *random_forms(Arena *arena, int seed)
{
    static const char *const parts[] = {"'a'",
                                        "'b'",
                                        "'c'",
                                        "'a'",
                                        "'b'",
                                        "'c'",
                                        "t",
                                        "s",
                                        "'a'?",
                                        "'b'*",
                                        "'b'+",
                                        "'c'?",
                                        "('a' 'b')?",
                                        "('a' | 'c')",
                                        "('b' | 'c' 'a')",
                                        "separated_list('c', 'a')",
                                        "ioption('b')",
                                        "('a' t)*",
                                        "two('c')",
                                        "o*",
                                        "o?",
                                        "o"};
    GrammarDice dice = {.state = (uint64_t)seed * 0x9e3779b97f4a7c15U, .text = {.arena = arena}};
    text_add(&dice.text, "%start s\n");
    text_add(&dice.text, seed % 4 == 0 ? "%left 'c'\n" : "");
    text_add(&dice.text, "%%\ns: 'x' ;\nt: 'a' 'y' ;\nt: 'b' ;\n%rule two(X): X X ;\n"
                         "%rule %inline o: 'a' | 'd' ;\n");
    for (int rules = 2 + roll(&dice, 2); rules > 0; rules--) {
        text_add(&dice.text, "s:");
        for (int length = 1 + roll(&dice, 3); length > 0; length--)
            text_printf(&dice.text, " %s", parts[roll(&dice, COUNT_OF(parts))]);
        text_printf(&dice.text, roll(&dice, 3) > 0 ? " '%d' ;\n" : " ;\n", rules);
    }
    return text_string(&dice.text);
}

START_TEST(advice_works_on_random_short_forms)
{
    Text all = {.arena = arena_create(NULL)};
    for (int seed = 0; seed < seed_count(400); seed++) {
        Arena *arena = arena_create(NULL);
        const Subject subject = subject_of(arena, random_forms(arena, seed), LR_IELR);
        check_advice(&subject, &all);
        arena_free(arena);
    }
    ck_assert_int_gt(occurrences(&all, "ioption('b'+)"), 5);
    ck_assert_int_gt(occurrences(&all, "inlined("), 5);
    ck_assert_int_gt(occurrences(&all, "for each 'a'?"), 5);
    arena_free(all.arena);
}
END_TEST

/* The first advice on the first conflict holds the text, and leaves no conflict at all. */
static Subject check_cure(Arena *arena, const char *rules, const char *advised)
{
    const Subject subject = subject_of(arena, arena_printf(arena, "%%token N\n%s", rules), LR_IELR);
    REQUIRE(conflict_total(subject.automaton) > 0, advised, subject.text);
    const ConflictSite site = nth_conflict(subject.automaton, 0);
    const char *said = explanation_of(&subject, site);
    const FollowedList choices = follow_advice(arena, subject.text, said);
    REQUIRE(strstr(said, advised) != NULL && choices.count > 0, said, advised);
    const Subject cured = check_choice(&subject, site.conflict, &choices.items[0], said);
    REQUIRE(conflict_total(cured.automaton) == 0, said, cured.text);
    return cured;
}

static const char *const cures[][2] = {
    {"%%\ns: l 'x' ;\ns: N ':' 'y' ;\nl: n ':' ;\nn: N ;\n", "%rule %inline n"},
    {"%%\ns: a 'x' 'y' ;\ns: b 'x' 'z' ;\na: N ;\nb: N ;\n", "%rule %inline b"},
    {"%%\ns: w 'x' 'y' ;\ns: N 'x' 'z' ;\nw: n ;\nn: N ;\n", "%rule %inline w"},
    {"%%\ns: l ',' 'x' ;\nl: N ;\nl: N ',' l ;\n", "l: l ',' N"},
    {"%%\ns: l N 'x' ;\nl: %empty ;\nl: N ';' l ;\n", "l: l N ';'"},
    {"%%\ns: N { f(); } 'b' 'c' 'd' ;\ns: N 'b' 'c' 'e' ;\n", "s: N 'b' 'c' {...} 'd'"},
    {"%%\ns: { f(); } N 'b' 'x' ;\ns: { g(); } N 'c' 'y' ;\n", "s: N {...} 'c' 'y'"},
    {"%%\ns: a ':' 'x' ;\ns: b ':' 'y' ;\na: N ;\na: a N ;\nb: N ;\nb: b N ;\n", "wherever b"},
    {"%left '+'\n%left '*'\n%%\ne: e op e ;\ne: N ;\nop: '+' ;\nop: '*' ;\n", "%rule %inline op"},
    {"%%\ns: (N ':')? N ;\n", "ioption(N ':')"},
    {"%%\ns: l? N 'x' { f($l.present); } ;\nl: N ':' ;\n", "ioption(l)[l]"},
    {"%%\ns: option(N) N 'x' ;\n", "ioption(N)"},
    {"%%\ns: separated_list(',', N) 'x' 'y' ;\ns: 'x' 'z' ;\n",
     "ioption(separated_nonempty_list(',', N))"},
    {"%%\ns: 'a'* N 'x' ;\ns: N 'y' ;\n", "ioption('a'+)"},
    {"%%\ns: 'a'* N 'x' ;\ns: N 'y' ;\ns: 'a'+ 'z' ;\n", "ioption('a'+)"},
    {"%%\ns: ('a' | 'b' N) 'x' ;\ns: 'a' 'x' 'y' ;\n", "inlined('a' | 'b' N)"},
    {"%%\ns: two(N) 'x' ;\ns: N N 'x' 'y' ;\n%rule two(X): X X ;\n", "%rule %inline two(...)"},
    {"%%\ns: 'i' N 't' s ('e' s)? ;\ns: N ;\n", "%precedence 't'  %precedence 'e'\n"},
    {"%%\ne: e ('+' | '*') e ;\ne: N ;\n", "%left '+'\n    %left '*'\n"},
    {"%left '-'\n%%\ne: ('-' | '~')[sign] e { } ;\ne: e '*' e ;\ne: e '-' e ;\ne: N ;\n",
     "e: ('-' | '~')[sign] e %prec UNARY"},
    {"%precedence '+'\n%%\ne: e '+' e ;\ne: N ;\n", "in place of %precedence '+'"},
    {"%token UNARY\n%%\ne: '-' e ;\ne: e '-' e ;\ne: N ;\n", "%prec UNARY_2"},
    {"%%\ne: e e ;\ne: e '+' e ;\ne: '(' e ')' ;\ne: N ;\n", "%prec APPLY"},
    {"%%\ne: add ;\ne: mul ;\ne: N ;\nadd: e '+' e ;\nmul: e '*' e ;\n", "settles all 4"},
};

START_TEST(each_kind_of_advice_cures_its_grammar)
{
    Arena *arena = arena_create(NULL);
    check_cure(arena, cures[_i][0], cures[_i][1]);
    arena_free(arena);
}
END_TEST

/* What the parser does on the token after these symbols. */
static ActionKind action_after(const Subject *subject, const char *const *symbols, int count)
{
    const ItemGraph *graph = item_graph_new(subject->arena, subject->automaton);
    StateId state = 0;
    for (int i = 0; i < count - 1; i++)
        state = item_graph_move(graph, state, symbol_named(graph->grammar, symbols[i]));
    return automaton_action(graph->automaton, state,
                            symbol_named(graph->grammar, symbols[count - 1]))
        .kind;
}

START_TEST(a_prefix_operator_binds_tighter_than_its_infix_twin)
{
    static const char *const declared[] = {"", "%left '-'\n", "%left '*'\n"};
    Arena *arena = arena_create(NULL);
    const Subject cured =
        check_cure(arena,
                   arena_printf(arena, "%s%%%%\ne: N ;\ne: '-' e ;\ne: e '*' e ;\ne: e '-' e ;\n",
                                declared[_i]),
                   "e: '-' e %prec UNARY");
    ck_assert(action_after(&cured, (const char *[]){"'-'", "e", "'*'"}, 3) == ACTION_REDUCE);
    ck_assert(action_after(&cured, (const char *[]){"e", "'-'", "e", "'*'"}, 4) == ACTION_SHIFT);
    ck_assert(action_after(&cured, (const char *[]){"e", "'-'", "e", "'-'"}, 4) == ACTION_REDUCE);
    arena_free(arena);
}
END_TEST

START_TEST(there_is_no_advice_where_none_works)
{
    Arena *arena = arena_create(NULL);
    const Subject subject = subject_of(arena,
                                       "%token NAME\n%%\n"
                                       "expr: prim | expr '+' prim | '(' params ')' \"=>\" prim ;\n"
                                       "prim: NAME | '(' expr ')' ;\n"
                                       "params: NAME | params ',' NAME ;\n",
                                       LR_IELR);
    const char *said = explanation_of(&subject, nth_conflict(subject.automaton, 0));
    ck_assert_str_eq(strchr(strstr(said, "rejects this valid input"), '\n'), "\n");
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("advice");
    TCase *tests = tcase_create("following the advice");
    tcase_add_test(tests, advice_works_on_random_grammars);
    tcase_add_test(tests, advice_works_on_random_operators);
    tcase_add_test(tests, advice_works_on_random_short_forms);
    tcase_add_loop_test(tests, each_kind_of_advice_cures_its_grammar, 0, COUNT_OF(cures));
    tcase_add_loop_test(tests, a_prefix_operator_binds_tighter_than_its_infix_twin, 0, 3);
    tcase_add_test(tests, there_is_no_advice_where_none_works);
    suite_add_tcase(suite, tests);
    return suite;
}
