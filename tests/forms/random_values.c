/* random_values SEED: prints a program, as a grammar, whose actions walk random nests of short
 * forms. It holds an input, and what the walks must find in it. Each nest lies between keywords of
 * its own, so there are no conflicts. */
#include "../lr/random_grammar.h"

#include <stdio.h>
#include <stdlib.h>

enum { STATEMENTS = 4, DEEPEST = 4, WORD = 1000, SEPARATOR, FIRST_KEYWORD };

typedef enum { LEAF, WRAPPED, COMPUTED, OPTION, LIST } Kind;

typedef struct Form Form;
struct Form {
    Kind kind;
    const char *text;
    const Form *inner;
    int keyword;        /* The one that opens it. The next closes it. */
    bool has_separator; /* Between a list's items, or before a wrapped form. */
    int fewest;         /* Of a list's items. */
    int depth;          /* Of lists around its words. */
    unsigned optional;  /* Bit n: what lies inside n lists may be absent. */
};

typedef struct {
    GrammarDice dice; /* Its text holds further rules. */
    Arena *arena;
    const char *tag;
    int keywords;
    Text tokens;
    int words;
} Maker;

/* What a walk finds. */
typedef struct {
    bool is_present;
    const char *text;
} Found;

static const char *walk(Maker *maker, const Form *form, const char *value, int level)
{
    Arena *arena = maker->arena;
    const char *test = form->optional >> level & 1
                           ? arena_printf(arena, "put(%s.present ? \"+\" : \"-\"); ", value)
                           : "";
    if (level == form->depth)
        return arena_printf(arena, "%stake(%s);", test, value);
    return arena_printf(
        arena, "%sput(\"[\"); for (size_t i%d = 0; i%d < %s.count; i%d++) { %s } put(\"]\");", test,
        level, level, value, level,
        walk(maker, form, arena_printf(arena, "%s[i%d]", value, level), level + 1));
}

static const char *shown(Maker *maker, const Form *form, Found found)
{
    return arena_printf(maker->arena, "%s%s",
                        !(form->optional & 1) ? ""
                        : found.is_present    ? "+"
                                              : "-",
                        found.text);
}

static const char *new_rule(Maker *maker, const char *head, const char *tag, const char *body)
{
    const char *name = arena_printf(maker->arena, "rule%d", maker->keywords);
    text_printf(&maker->dice.text, "%s%s%s: %s ;\n", head, name, tag, body);
    return name;
}

static const char *wrapped_text(Maker *maker, Form *form, const char *parts, const char *arguments)
{
    static const char *const rules[] = {"delimited", "wrap", "pass", "inline_wrap", "inline_pass"};
    Arena *arena = maker->arena;
    const int choice = roll(&maker->dice, COUNT_OF(rules) + 3) - 3;
    const bool has_record = form->depth > 0 || form->optional != 0;
    const char *text = arena_printf(arena, "(%s)", parts);
    if (choice >= 0)
        text = arena_printf(arena, "%s(%s)", rules[choice], arguments);
    else if (choice == -1 && has_record)
        text = new_rule(maker, "", "", arena_printf(arena, "%s { $$ = $2; }", parts));
    form->has_separator = roll(&maker->dice, 4) == 0;
    return form->has_separator ? arena_printf(arena, "preceded(SEPARATOR, %s)", text) : text;
}

static const char *computed_text(Maker *maker, const Form *inner, const char *parts)
{
    const char *body =
        arena_printf(maker->arena, "%s { %s $$ = finish(); }", parts, walk(maker, inner, "$2", 0));
    const int choice = roll(&maker->dice, 3);
    if (choice == 0)
        return arena_printf(maker->arena, "(%s)%s", body, maker->tag);
    return new_rule(maker, choice == 1 ? "%rule " : "%rule %inline ", maker->tag, body);
}

static void repeat(Maker *maker, Form *form)
{
    static const char *const openings[] = {"",
                                           "option(",
                                           "ioption(",
                                           "",
                                           "",
                                           "separated_list(SEPARATOR, ",
                                           "separated_nonempty_list(SEPARATOR, "};
    static const char *const closings[] = {"?", ")", ")", "*", "+", ")", ")"};
    const int other = form->inner->kind == OPTION ? 6 : 3 + roll(&maker->dice, 4);
    const int choice = form->kind == OPTION ? roll(&maker->dice, 3) : other;
    form->text =
        arena_printf(maker->arena, "%s%s%s", openings[choice], form->inner->text, closings[choice]);
    form->has_separator = choice >= 5;
    form->fewest = choice == 4 || choice == 6;
    form->depth += form->kind == LIST;
    form->optional = form->kind == LIST ? form->optional << 1 | (choice == 5) : form->optional | 1;
}

/* One that `is_closed` starts and ends with a token. */
static const Form *roll_form(Maker *maker, int depth, bool is_closed)
{
    static const Kind kinds[] = {WRAPPED, WRAPPED, COMPUTED, OPTION, OPTION, LIST, LIST, LIST};
    Form *form = NEW(maker->arena, Form);
    *form = (Form){LEAF, .text = "WORD"};
    if (depth == 0)
        return form;
    form->kind = kinds[roll(&maker->dice, is_closed ? 3 : COUNT_OF(kinds))];
    const Form *inner = form->inner = roll_form(maker, depth - 1, form->kind >= OPTION);
    if (form->kind == LIST && !inner->has_separator && roll(&maker->dice, 4) == 0) {
        Form *gap = NEW(maker->arena, Form);
        *gap = (Form){OPTION, .inner = inner, .depth = inner->depth, .optional = inner->optional};
        repeat(maker, gap);
        inner = form->inner = gap;
    }
    form->depth = form->kind == COMPUTED ? 0 : inner->depth;
    form->optional = form->kind == COMPUTED ? 0 : inner->optional;
    if (form->kind >= OPTION) {
        repeat(maker, form);
        return form;
    }
    const int open = form->keyword = maker->keywords;
    maker->keywords += 2;
    const char *parts =
        arena_printf(maker->arena, "\"k%d\" %s \"k%d\"", open, inner->text, open + 1);
    form->text = form->kind == COMPUTED
                     ? computed_text(maker, inner, parts)
                     : wrapped_text(maker, form, parts,
                                    arena_printf(maker->arena, "\"k%d\", %s, \"k%d\"", open,
                                                 inner->text, open + 1));
    return form;
}

static void add_token(Maker *maker, int code)
{
    text_printf(&maker->tokens, "%d, ", code);
}

static Found roll_input(Maker *maker, const Form *form);

static Found roll_items(Maker *maker, const Form *form)
{
    const int count = form->fewest + roll(&maker->dice, roll(&maker->dice, 4) == 0 ? 7 : 3);
    Text text = {.arena = maker->arena};
    for (int i = 0; i < count; i++) {
        if (i > 0 && form->has_separator)
            add_token(maker, SEPARATOR);
        text_add(&text, shown(maker, form->inner, roll_input(maker, form->inner)));
    }
    return (Found){count > 0, arena_printf(maker->arena, "[%s]", text_string(&text))};
}

static Found roll_input(Maker *maker, const Form *form)
{
    if (form->kind == LEAF) {
        add_token(maker, WORD);
        return (Found){true, arena_printf(maker->arena, "w%d ", ++maker->words)};
    }
    if (form->kind == LIST)
        return roll_items(maker, form);
    if (form->kind == OPTION && roll(&maker->dice, 3) == 0)
        return (Found){false, form->depth > 0 ? "[]" : "0"};
    if (form->kind == OPTION)
        return (Found){true, roll_input(maker, form->inner).text};
    if (form->has_separator)
        add_token(maker, SEPARATOR);
    add_token(maker, FIRST_KEYWORD + form->keyword);
    const Found found = roll_input(maker, form->inner);
    add_token(maker, FIRST_KEYWORD + form->keyword + 1);
    if (form->kind == WRAPPED)
        return found;
    return (Found){true, arena_printf(maker->arena, "(%s)", shown(maker, form->inner, found))};
}

/* Its action walks the form, or only looks at it, or ignores it. */
static void roll_statement(Maker *maker, const Form *form, Text *rules, Text *expected)
{
    const int keyword = maker->keywords++;
    const int use = roll(&maker->dice, 4);
    const char *action = use > 1 ? walk(maker, form, "$2", 0) : "";
    if (use == 1 && form->optional & 1)
        action = "put($2.present ? \"+\" : \"-\");";
    else if (use == 1 && form->depth > 0)
        action = "put($2.count > 0 ? \"+\" : \"-\");";
    const bool must_walk = form->depth == 0 && form->optional == 0 && use < 2;
    text_printf(rules, "  | \"k%d\" %s %s { %s say(); }\n", keyword, form->text,
                roll(&maker->dice, 2) ? "%prec SEPARATOR" : "",
                must_walk ? walk(maker, form, "$2", 0) : action);
    for (int i = 0; i < 3; i++) {
        add_token(maker, FIRST_KEYWORD + keyword);
        const Found found = roll_input(maker, form);
        add_token(maker, ';');
        if (use > 1 || must_walk)
            text_add(expected, shown(maker, form, found));
        else if (use == 1)
            text_add(expected, found.is_present ? "+" : "-");
        text_char(expected, ';');
    }
}

int main(int argc, char **argv)
{
    static const char *const types[][3] = {
        {"%define api.value.type {char *}", "", "<>"},
        {"%union { char *text; }", "<text>", "<text>"},
        {"%define api.value.type union", "<char *>", "<*>"},
    };
    Arena *arena = arena_create(NULL);
    const uint64_t seed = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    const char *const *type = types[seed % 3];
    Maker maker = {{seed, .text = {.arena = arena}}, arena, type[1], .tokens = {.arena = arena}};
    Text rules = {.arena = arena};
    Text expected = {.arena = arena};
    for (int i = 0; i < STATEMENTS; i++) {
        const Form *form = roll_form(&maker, 1 + roll(&maker.dice, DEEPEST + 1), false);
        for (int uses = 1 + roll(&maker.dice, 2); uses > 0; uses--)
            roll_statement(&maker, form, &rules, &expected);
    }
    printf("%s\n%%token %s WORD %d SEPARATOR %d\n%%token END 59 \";\"\n", type[0], type[1], WORD,
           SEPARATOR);
    printf("%s", seed % 2 ? "%precedence SEPARATOR\n" : "");
    for (int i = 0; i < maker.keywords; i++)
        printf("%%token K%d %d \"k%d\"\n", i, FIRST_KEYWORD + i, i);
    printf("%%code { static const int tokens[] = {%s0}; static const char expected[] = \"%s\"; }\n",
           text_string(&maker.tokens), text_string(&expected));
    /* Keywords have no value to free, and the two nonterminals none that is their own. */
    printf("%%destructor {} END unit statement");
    for (int i = 0; i < maker.keywords; i++)
        printf(" K%d", i);
    printf("\n%%destructor { drop($$); } %s\n", type[2]);
    printf("%%%%\nunit: (statement \";\")* ;\nstatement: error\n%s  ;\n%s", text_string(&rules),
           text_string(&maker.dice.text));
    arena_free(arena);
    return 0;
}
