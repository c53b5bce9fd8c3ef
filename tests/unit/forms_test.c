/* Short forms against their definition. A random grammar is made as a tree, whose language is
 * worked out directly, as the set of its sentences up to a length. The expansion of its text must
 * have that language too, and so must the automaton, where it has no conflict. */
#include "../lr/fixtures.h"
#include "../lr/random_grammar.h"
#include "expand/print.h"
#include "interpret/stepper.h"

/* A sentence over 'a' and 'b' is a number: a 1, and then a bit for each letter. */
enum { LONGEST = 5, SENTENCES = 2 << LONGEST, NONTERMINALS = 3, MACROS = 3 };

typedef uint64_t Language;
enum { ONLY_EMPTY = 1 << 1 };

typedef enum {
    LETTER,
    NONTERMINAL,
    PARAMETER,
    NOTHING,
    SEQUENCE,
    CHOICE,
    OPTION,
    STAR,
    PLUS,
    SEPARATED,
    SEPARATED_NONEMPTY,
    AROUND,
    CALL,
    KIND_COUNT
} Kind;

typedef struct Node Node;
struct Node {
    Kind kind;
    int number;
    const Node *left;
    const Node *right;
};

typedef struct {
    GrammarDice dice;
    Arena *arena;
    const Node *rules[NONTERMINALS];
    const Node *macros[MACROS]; /* Each has two parameters, and calls only earlier ones. */
    Language languages[NONTERMINALS];
} Model;

static int sentence_length(int sentence)
{
    int length = 0;
    while (sentence >> (length + 1) != 0)
        length++;
    return length;
}

static Language concatenation(Language left, Language right)
{
    Language both = 0;
    for (int b = 1; b < SENTENCES; b++) {
        const int length = sentence_length(b);
        for (int a = 1; right >> b & 1 && a << length < SENTENCES; a++)
            both |= (left >> a & 1) << (a << length | (b ^ 1 << length));
    }
    return both;
}

static Language repetition(Language item)
{
    Language all = ONLY_EMPTY;
    for (int i = 0; i < LONGEST; i++)
        all |= concatenation(all, item);
    return all;
}

static Language language_of(const Model *model, const Node *node, const Language *arguments)
{
    const Language parts[] = {node->left ? language_of(model, node->left, arguments) : 0,
                              node->right ? language_of(model, node->right, arguments) : 0};
    switch (node->kind) {
    case LETTER:
        return (Language)1 << (2 + node->number);
    case NONTERMINAL:
        return model->languages[node->number];
    case PARAMETER:
        return arguments[node->number];
    case SEQUENCE:
        return concatenation(parts[0], parts[1]);
    case CHOICE:
        return parts[0] | parts[1];
    case OPTION:
        return parts[0] | ONLY_EMPTY;
    case STAR:
        return repetition(parts[0]);
    case PLUS:
        return concatenation(parts[0], repetition(parts[0]));
    case SEPARATED:
    case SEPARATED_NONEMPTY:
        return concatenation(parts[1], repetition(concatenation(parts[0], parts[1]))) |
               (node->kind == SEPARATED ? ONLY_EMPTY : 0);
    case AROUND:
        return concatenation(concatenation(parts[0], parts[1]), parts[0]);
    case CALL:
        return language_of(model, model->macros[node->number], parts);
    default:
        return ONLY_EMPTY;
    }
}

/* `macros` of them may be called. */
static const Node *roll_node(Model *model, int depth, int macros, bool has_parameters)
{
    GrammarDice *dice = &model->dice;
    Node *node = NEW(model->arena, Node);
    node->kind = (Kind)roll(dice, depth == 0 ? NOTHING : KIND_COUNT);
    if (roll(dice, 4) == 0)
        node->kind = depth == 0 ? LETTER : SEQUENCE;
    if ((node->kind == PARAMETER && !has_parameters) || (node->kind == CALL && macros == 0))
        node->kind = LETTER;
    node->number = roll(dice, node->kind == CALL          ? macros
                              : node->kind == NONTERMINAL ? NONTERMINALS
                                                          : 2);
    if (node->kind > NOTHING)
        node->left = roll_node(model, depth - 1, macros, has_parameters);
    if (node->kind > NOTHING && (node->kind < OPTION || node->kind > PLUS))
        node->right = roll_node(model, depth - 1, macros, has_parameters);
    return node;
}

/* Each is one term. L and R stand for the parts, and N for the number. */
static const char *const spellings[KIND_COUNT][3] = {
    [NONTERMINAL] = {"nN", "nN", "nN"},
    [PARAMETER] = {"XN", "XN", "XN"},
    [NOTHING] = {"(%empty)", "({})", "(%empty)"},
    [SEQUENCE] = {"(L R)", "preceded(L, R)", "terminated(L, R)"},
    [CHOICE] = {"(L | R)", "(L[x] | R {})", "same(L | R)"},
    [OPTION] = {"L?", "option(L)", "ioption(L)"},
    [STAR] = {"L*", "list(L)", "rightwards(L)"},
    [PLUS] = {"L+", "nonempty_list(L)", "(L {} L*)"},
    [SEPARATED] = {"separated_list(L, R)", "separated_list(L, R)", "(R (L R)*)?"},
    [SEPARATED_NONEMPTY] = {"separated_nonempty_list(L, R)", "separated_nonempty_list(L, R)",
                            "same(R {} (L R)*)"},
    [AROUND] = {"delimited(L, R, L)", "(L R L)", "same(L R L)"},
    [CALL] = {"mN(L, R)", "mN (L, R)", "mN(L, R)"},
};

static void spell(GrammarDice *dice, const Node *node)
{
    if (node->kind == LETTER) {
        text_printf(&dice->text, "'%c'", 'a' + node->number);
        return;
    }
    for (const char *at = spellings[node->kind][roll(dice, 3)]; *at != '\0'; at++) {
        if (*at == 'L' || *at == 'R')
            spell(dice, *at == 'L' ? node->left : node->right);
        else if (*at == 'N')
            text_printf(&dice->text, "%d", node->number);
        else
            text_char(&dice->text, *at);
    }
}

static void spell_alternatives(GrammarDice *dice, const Node *node)
{
    if (node->kind == CHOICE || node->kind == SEQUENCE) {
        spell(dice, node->left);
        text_add(&dice->text, node->kind == CHOICE ? " | " : " ");
    }
    spell(dice, node->kind == CHOICE || node->kind == SEQUENCE ? node->right : node);
    text_add(&dice->text, " ;\n");
}

/* The start symbol has an alternative of its own, so that its language is never empty. */
static Model roll_model(Arena *arena, int seed)
{
    Model model = {{.state = (uint64_t)seed, .text = {.arena = arena}}, .arena = arena};
    GrammarDice *dice = &model.dice;
    text_add(&dice->text, "%token 'a' 'b' 'c'\n%rule %inline same(X): X ;\n"
                          "%rule rightwards(X): %empty | X rightwards(X) ;\n%%\ns: n0 | 'c' ;\n");
    /* Precedence makes further forms inlined. With one level and no associativity it settles
     * nothing. */
    text_add(&dice->text, roll(dice, 2) ? "%precedence 'a' 'b' ;\n" : "");
    for (int i = 0; i < MACROS; i++) {
        model.macros[i] = roll_node(&model, 1 + roll(dice, 2), i, true);
        text_printf(&dice->text, "%%rule %sm%d(X0, X1): ", roll(dice, 2) ? "%inline " : "", i);
        spell_alternatives(dice, model.macros[i]);
    }
    for (int i = 0; i < NONTERMINALS; i++) {
        model.rules[i] = roll_node(&model, 1 + roll(dice, 3), MACROS, false);
        text_printf(&dice->text, "n%d: ", i);
        spell_alternatives(dice, model.rules[i]);
    }
    for (bool grows = true; grows;) {
        grows = false;
        for (int i = 0; i < NONTERMINALS; i++) {
            const Language language = language_of(&model, model.rules[i], (const Language[2]){0});
            grows |= language != model.languages[i];
            model.languages[i] = language;
        }
    }
    return model;
}

static Language language_of_grammar(Arena *arena, const Grammar *grammar)
{
    Language *languages = NEW_ARRAY(arena, Language, grammar->symbol_count);
    languages[symbol_named(grammar, "'a'")] = 1 << 2;
    languages[symbol_named(grammar, "'b'")] = 1 << 3;
    for (bool grows = true; grows;) {
        grows = false;
        for (RuleId id = grammar->rule_count - 1; id > 0; id--) {
            const Rule *rule = &grammar->rules[id];
            Language language = ONLY_EMPTY;
            for (int i = 0; i < rule->length && language != 0; i++)
                language = concatenation(language, languages[rule->rhs[i]]);
            grows |= (language & ~languages[rule->lhs]) != 0;
            languages[rule->lhs] |= language;
        }
    }
    return languages[grammar->start];
}

static Language accepted_after(Stepper *stepper, StackId stack, int sentence)
{
    Language language = (Language)(stepper_feed(stepper, stack, SYMBOL_END).kind == STEP_ACCEPT)
                        << sentence;
    for (int letter = 0; letter < 2 && 2 * sentence < SENTENCES; letter++) {
        const Step step = stepper_feed(
            stepper, stack, symbol_named(stepper->automaton->grammar, letter ? "'b'" : "'a'"));
        if (step.kind == STEP_SHIFT)
            language |= accepted_after(stepper, step.stack, 2 * sentence + letter);
    }
    return language;
}

static void check_printed_expansion(Arena *arena, const Grammar *grammar)
{
    Text text = {.arena = arena};
    write_expanded(&text, grammar, diag_create(arena, NULL));
    const Grammar *again = grammar_of(arena, text_string(&text));
    ck_assert_int_eq(again->rule_count, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *a = &grammar->rules[id];
        const Rule *b = &again->rules[id];
        if (a->lhs != b->lhs || a->length != b->length || again->symbols[b->lhs].is_generated ||
            memcmp(a->rhs, b->rhs, (size_t)a->length * sizeof *a->rhs) != 0)
            ck_abort_msg("rule %d differs in\n%.3000s", id, text_string(&text));
    }
}

START_TEST(short_forms_have_their_language)
{
    const int seeds = seed_count(3000);
    int parsed = 0;
    for (int seed = 1; seed <= seeds; seed++) {
        Arena *arena = arena_create(NULL);
        const Model model = roll_model(arena, seed);
        const char *text = text_string(&model.dice.text);
        const Grammar *grammar = grammar_of(arena, text);
        if (language_of_grammar(arena, grammar) != model.languages[0])
            ck_abort_msg("seed %d: the expansion has another language than\n%s", seed, text);
        check_printed_expansion(arena, grammar);
        const Automaton *automaton =
            grammar->rule_count < 60 ? build(arena, grammar, LR_IELR) : NULL;
        if (automaton != NULL && automaton->sr_conflicts + automaton->rr_conflicts == 0) {
            Stepper stepper = stepper_create(arena, automaton);
            if (accepted_after(&stepper, START_STACK, 1) != model.languages[0])
                ck_abort_msg("seed %d: the parser has another language than\n%s", seed, text);
            parsed += grammar->rule_count > 4;
        }
        arena_free(arena);
    }
    ck_assert_int_gt(parsed, seeds / 20);
}
END_TEST

/* Its rules, each as "rhs[name]... #alternative /precedence;". */
static const char *rules_of(Arena *arena, const char *text, const char *lhs)
{
    const Grammar *grammar = grammar_of(arena, text);
    const Symbol *symbol = &grammar->symbols[symbol_named(grammar, lhs)];
    Text out = {.arena = arena};
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        for (int j = 0; j < rule->length; j++) {
            text_add(&out, grammar->symbols[rule->rhs[j]].name);
            if (rule->names != NULL && rule->names[j] != NULL)
                text_printf(&out, "[%s]", rule->names[j]);
            text_char(&out, ' ');
        }
        text_printf(&out, "#%d", rule->alternative);
        if (rule->precedence_symbol != NO_SYMBOL &&
            grammar->symbols[rule->precedence_symbol].precedence > 0)
            text_printf(&out, " /%s", grammar->symbols[rule->precedence_symbol].name);
        text_add(&out, rule->action != NULL ? " {}; " : "; ");
    }
    return text_string(&out);
}

static const struct {
    const char *grammar;
    const char *lhs;
    const char *rules;
} examples[] = {
    {"%token A %% s: A*[all] A[one]? ;", "s", "A*[all] A?[one] #0; "},
    {"%token A %% s: A* ;", "A*", "#0; A* A #1; "},
    {"%token A B %% s: separated_nonempty_list(B, A[item]) ;",
     "separated_nonempty_list(B, A[item])",
     "A[item] #0; separated_nonempty_list(B, A[item]) B A[item] #1; "},
    {"%token A %rule in(X): '(' X[own] ')' ; %% s: in(A*[given]) ;", "in(A*[given])",
     "'(' A*[given] ')' #0; "},
    {"%left P %left T %inline op: P | T T[x] ; %% s: 'n' | s op[o] s ;", "s",
     "'n' #0; s P[o] s #1 /P; s T[o] T[x] s #1 /T; "},
    {"%left P %left T %% s: 'n' | s (P | T) '.' s ;", "s",
     "'n' #0; s P '.' s #1 /P; s T '.' s #1 /T; "},
    {"%left P %left T %inline op: P %prec T ; %% s: op 'a' | op 'b' %prec P ;", "s",
     "P 'a' #0 /T; P 'b' #1 /P; "},
    {"%left P %token A %% s: P A?[a] | A? %prec P | A? P ;", "s",
     "P #0 /P; P A[a] #0; #1 /P; A #1 /P; A? P #2 /P; "},
    {"%left P %rule un(O): O 'a' %prec O ; %% s: un(P) ;", "un(P)", "P 'a' #0 /P; "},
    {"%token A B %% s: ioption(A B) ioption((B | A)) ;", "s",
     "#0; B #0; A #0; A B #0; A B B #0; A B A #0; "},
    {"%token A B %% s: A {} ioption(B) {} A ;", "s", "A $@1 $@2 A #0; A $@1 B $@3 A #0; "},
    {"%token A B %% s: delimited(A, B?, A) { $$ = 1; } ;", "delimited(A, B?, A)", "A B? A #0; "},
    {"%token A %% s: A? { $$ = $1; use($$); } ;", "A?", "#0; A #1; "},
    {"%token A %% s: A+ { $$ = $1.count; } ;", "A+", "A #0 {}; A+ A #1 {}; "},
    {"%token A %rule list(X): '[' X* ']' ; %% s: list(A) ;", "list(A)", "'[' A* ']' #0; "},
};

START_TEST(expands_as_documented)
{
    Arena *arena = arena_create(NULL);
    const char *rules = rules_of(arena, examples[_i].grammar, examples[_i].lhs);
    ck_assert_str_eq(rules, examples[_i].rules);
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("forms");
    TCase *tests = tcase_create("short forms");
    tcase_add_test(tests, short_forms_have_their_language);
    tcase_add_loop_test(tests, expands_as_documented, 0, COUNT_OF(examples));
    suite_add_tcase(suite, tests);
    return suite;
}
