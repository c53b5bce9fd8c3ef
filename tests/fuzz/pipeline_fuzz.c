/* libFuzzer target: the whole pipeline, from bytes to the text of every output.
 *
 * The input's last byte chooses the options. Few mutations leave a grammar valid, so an input that
 * starts with '=' is a recipe instead: each byte adds a phrase to a valid grammar. Besides having
 * no crash, leak or undefined behaviour, a run must give a parser exactly if it reports no error,
 * and a stripped or an expanded grammar must read back. */
#include "expand/print.h"
#include "fuzz.h"
#include "grammar/strip.h"
#include "pipeline.h"

#include <string.h>

/* A longer recipe only gives thousands of conflicts to explain. */
enum { LONGEST_RECIPE = 60 };

static Options options_for(Arena *arena, unsigned choice, Diagnostics *diag)
{
    static const char *const modes[] = {"-d", "--backend=table", "-O0", "--layout=split"};
    static const char *const types[] = {"-Wall", "-y", "-Flr.type=canonical-lr", "-Flr.type=slr"};
    static const char *const extras[] = {
        "-k",
        "-t",
        "--locations",
        "--report=all",
        "--html",
        "--json",
        "--graph",
        "--nfa",
        "--classify",
        "--update",
        "-Weverything",
        "-Fparse.recovery=repair",
        "-Fparse.recovery=panic",
        "-Fapi.push-pull=both",
        "-Fparse.lac=full",
        "-Fparse.error=detailed",
    };
    /* The search for counterexamples is slow, so only some of the extras run it. */
    const char *const arguments[] = {
        "pici",
        "--limit=states=500",
        "--limit=expansion=5000",
        "--limit=scanner-states=500",
        "fuzz.y",
        modes[choice % 4],
        types[choice / 4 % 4],
        "-Wno-conflicts-sr,no-conflicts-rr",
        extras[choice / 16],
    };
    return parse_options(arena, COUNT_OF(arguments), arguments, diag);
}

static void follow_recipe(Text *grammar, const uint8_t *recipe, size_t size)
{
    static const char *const phrases[] = {
        "a",    "b", "c",           "d",           "s",     "'w'",     "'x'",          "'y'",
        "'z'",  "T", "\"</t>*/\"",  "error",       "YYEOF", "YYUNDEF", "{ $$ = $0; }", "{ @$; }",
        "|",    "|", "%prec 'x' |", "%prec 'z' |", "; s:",  "; a:",    "; b:",         "; c:",
        "; d:",
    };
    text_add(grammar, "%token T %left 'w' %right 'x' %nonassoc 'y' %precedence 'z' %nterm a b c d\n"
                      "%destructor { $$; } T a %sync 'w' %% s:");
    for (size_t i = 0; i < size && i < LONGEST_RECIPE; i++)
        text_printf(grammar, " %s\n", phrases[recipe[i] % COUNT_OF(phrases)]);
}

/* One that starts with '*' builds short forms, and keeps its parentheses balanced. */
static void follow_recipe_of_forms(Text *grammar, const uint8_t *recipe, size_t size)
{
    static const char *const phrases[] = {
        " a",
        " s",
        " T",
        " U[n]",
        " 'w'",
        " 'x'",
        " op",
        " text",
        " error",
        " T*",
        " U?",
        " a+",
        " (",
        " ioption(",
        " option(",
        " separated_list(U,",
        " f(",
        " g(",
        " delimited('w', 'x',",
        " T)",
        " a)",
        " 'w')",
        " U)*",
        " T)+",
        " 'x')?",
        " s)[n]",
        " T)<v>",
        " |",
        " | %prec 'x' T |",
        " { $1; }",
        " { $$ = $1; }",
        " { $<v>$ = $<v>1[0]; @1[0]; }",
        " { $1.count; $2.present; }",
        " { $1[0][0].present; }",
        " { $$ = $2; }",
        " { $0; @$; }",
    };
    text_add(grammar, size > 0 && recipe[0] % 2 ? "%type <v> T U op s\n" : "");
    text_add(grammar, "%token T U %left 'w' %right 'x' %destructor { $$; @$; } T U\n"
                      "%rule %inline op: 'w' { $$ = 1; } | %empty | 'x' { @1; } U ;\n"
                      "%rule %inline text: 'w' { + } | T { $1 } ;\n"
                      "%rule f(X): X | f(X) 'w' X ; %rule %inline g(X): 'x' X | X? ;\n"
                      "%start s %% a: T* | 'x' U+ { $$ = $2; } ; s:");
    int open = 0;
    for (size_t i = 1; i < size && i < LONGEST_RECIPE / 2; i++) {
        const char *phrase = phrases[recipe[i] % COUNT_OF(phrases)];
        const int change = (strchr(phrase, '(') != NULL) - (strchr(phrase, ')') != NULL);
        text_add(grammar, open + change >= 0 ? phrase : " ; a:");
        open += open + change >= 0 ? change : 0;
    }
    for (; open > 0; open--)
        text_add(grammar, " U)");
}

static void check_same_rule(const Rule *a, const Rule *b)
{
    require(a->lhs == b->lhs && a->length == b->length &&
                a->precedence_symbol == b->precedence_symbol &&
                memcmp(a->rhs, b->rhs, (size_t)a->length * sizeof *a->rhs) == 0,
            "stripping keeps each rule");
}

static void check_stripped(Arena *arena, const Grammar *grammar)
{
    Text text = {.arena = arena};
    write_stripped(&text, grammar);
    const Grammar *again = read_grammar_string(arena, text_string(&text), diag_create(arena, NULL));
    require(again != NULL, "a stripped grammar can be read");
    require(again->symbol_count == grammar->symbol_count &&
                again->token_count == grammar->token_count &&
                again->rule_count == grammar->rule_count,
            "stripping keeps the counts");
    for (SymbolId id = 0; id < grammar->token_count; id++)
        require(again->symbols[id].code == grammar->symbols[id].code,
                "stripping keeps token codes");
    for (RuleId id = 0; id < grammar->rule_count; id++)
        check_same_rule(&grammar->rules[id], &again->rules[id]);
}

/* A stray $ or @ might become a reference, once what follows it is written anew. */
static void check_expanded(Arena *arena, const Grammar *grammar, const Diagnostics *diag)
{
    Text text = {.arena = arena};
    write_expanded(&text, grammar, diag_create(arena, NULL));
    if (grammar->settings.tree || strstr(diag_text(diag), "stray") != NULL)
        return;
    const Grammar *again = read_grammar_string(arena, text_string(&text), diag_create(arena, NULL));
    require(again != NULL, "an expanded grammar can be read");
    require(again->rule_count == grammar->rule_count, "expanding keeps the rules");
}

static void fuzz_in_arena(Arena *arena, const uint8_t *data, size_t size)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Options options = options_for(arena, data[size - 1], diag);
    require(!diag_failed(diag), "the options are valid");
    Text input = {.arena = arena};
    if (size > 1 && data[0] == '=')
        follow_recipe(&input, data + 1, size - 2);
    else if (size > 1 && data[0] == '*')
        follow_recipe_of_forms(&input, data + 1, size - 2);
    else
        text_append(&input, (const char *)data, size - 1);

    Job job = {arena, &options, diag, input, .stats = stats_start()};
    const Stages made = run_pipeline(&job);
    require(made.grammar != NULL || diag_failed(diag), "a refusal has a message");
    require(options.task != TASK_GENERATE || diag_failed(diag) || made.emitted.parser.length > 0,
            "a run without errors gives a parser");
    if (made.grammar != NULL) {
        check_stripped(arena, made.grammar);
        check_expanded(arena, made.grammar, diag);
    }
}
