/* Usage: random_tree SEED
 * Writes a grammar, random.y, with sentences good0 to good7 and damaged ones bad0 to bad7. kept.y
 * is the same with a node for every symbol. Its tree is the derivation, which goes to goodN.spans.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NONTERMINALS = 10, MOST_RULES = 4, MOST_LENGTH = 6, SENTENCES = 8, MOST_WORDS = 4000 };
/* A symbol is a nonterminal's number, one of these, or a keyword's number after them. */
enum { NAME = 100, COMMA, OPEN, CLOSE, PLUS, FIRST_KEYWORD };

typedef struct {
    int length;
    int symbols[MOST_LENGTH];
} Rule;

typedef struct {
    uint64_t random;
    int count;
    int next_keyword;
    int kinds[MOST_NONTERMINALS];
    int rule_count[MOST_NONTERMINALS];
    Rule rules[MOST_NONTERMINALS][MOST_RULES]; /* The first leads only to later nonterminals. */
    int words[MOST_WORDS];
    int word_count;
    long offset;
    FILE *text;
    FILE *spans;
} Maker;

typedef struct {
    long start; /* -1 without text. */
    long end;
} Extent;

static int below(Maker *maker, int bound)
{
    maker->random = maker->random * 6364136223846793005U + 1442695040888963407U;
    return (int)((maker->random >> 33) % (unsigned)bound);
}

static FILE *create(const char *format, int number)
{
    char path[32];
    snprintf(path, sizeof path, format, number);
    FILE *file = fopen(path, "wb");
    if (file == NULL)
        exit(1);
    return file;
}

static int later_symbol(Maker *maker, int after)
{
    const int left = maker->count - after - 1;
    return left == 0 || below(maker, 5) == 0 ? NAME : after + 1 + below(maker, left < 3 ? left : 3);
}

static Rule phrase(Maker *maker, int lhs, bool may_recur)
{
    Rule rule = {0};
    if (below(maker, 3) == 0)
        rule.symbols[rule.length++] = later_symbol(maker, lhs);
    rule.symbols[rule.length++] = maker->next_keyword++;
    if (may_recur && below(maker, 2) == 0) {
        rule.symbols[rule.length++] = OPEN;
        rule.symbols[rule.length++] = below(maker, maker->count);
        rule.symbols[rule.length++] = CLOSE;
    }
    if (below(maker, 3) != 0)
        rule.symbols[rule.length++] = later_symbol(maker, lhs);
    return rule;
}

static void make_rules(Maker *maker, int lhs)
{
    Rule *rules = maker->rules[lhs];
    const int item = later_symbol(maker, lhs);
    const Rule pairs[][2] = {
        {{0, {0}}, {2, {lhs, item}}},           {{1, {item}}, {3, {lhs, COMMA, item}}},
        {{1, {item}}, {3, {item, COMMA, lhs}}}, {{1, {item}}, {3, {lhs, PLUS, item}}},
        {{0, {0}}, phrase(maker, lhs, true)},   {{1, {item}}, phrase(maker, lhs, true)}};
    const int kind = below(maker, 10);
    maker->kinds[lhs] = kind;
    maker->rule_count[lhs] = kind < 6 ? 2 : 1 + below(maker, MOST_RULES);
    for (int i = 0; i < maker->rule_count[lhs]; i++)
        rules[i] = kind < 6 ? pairs[kind][i] : phrase(maker, lhs, i > 0);
}

/* `quote` goes around a literal. */
static int print_symbol(FILE *file, int symbol, const char *quote)
{
    if (symbol < NAME)
        return fprintf(file, "n%d", symbol);
    if (symbol == NAME)
        return fprintf(file, "NAME");
    if (symbol >= FIRST_KEYWORD)
        return fprintf(file, "%sk%d%s", quote, symbol - FIRST_KEYWORD, quote);
    return fprintf(file, "%s%c%s", quote, ",()+"[symbol - COMMA], quote);
}

static void print_rule(Maker *maker, FILE *file, const Rule *rule, bool keeps)
{
    fputs(rule->length == 0 ? " %empty" : "", file);
    for (int at = 0; at < rule->length; at++) {
        const bool is_last = at == rule->length - 1;
        fputc(' ', file);
        print_symbol(file, rule->symbols[at], "\"");
        if (!keeps && at > 0 && rule->symbols[at] >= FIRST_KEYWORD && below(maker, 6) == 0)
            fputs(" {}", file);
        else if (below(maker, 5) == 0)
            fprintf(file, "[f%d]", at);
        else if (is_last && below(maker, 6) == 0)
            fputs(" { $$ = 1; }", file);
    }
}

/* Tells whether it has written the rules as a short form. Each @ is the item. */
static bool print_short_form(Maker *maker, FILE *file, int lhs)
{
    const char *const forms[] = {"@*[all]", "separated_nonempty_list(\",\", @)", "@ (\",\" @)*",
                                 "@[left] (\"+\" @[right])*"};
    const int kind = maker->kinds[lhs];
    if (kind > 3 || below(maker, 2) == 0)
        return false;
    const Rule *rules = maker->rules[lhs];
    fputc(' ', file);
    for (const char *at = forms[kind]; *at != '\0'; at++) {
        if (*at == '@')
            print_symbol(file, kind == 0 ? rules[1].symbols[1] : rules[0].symbols[0], "");
        else
            fputc(*at, file);
    }
    return true;
}

static void print_grammar(Maker *maker, const char *path, bool keeps)
{
    FILE *file = create(path, 0);
    fputs("%define api.tree\n%pattern NAME /[A-Z]+/\n%skip /[ \\n]+/\n%sync \",\" \")\"\n", file);
    fputs(keeps ? "%keep \",\" \"(\" \")\"\n" : below(maker, 3) == 0 ? "%locations\n" : "", file);
    for (int lhs = 0; lhs < maker->count; lhs++) {
        const int choice = keeps ? 0 : below(maker, 8);
        if (choice < 2)
            fprintf(file, "%%%s n%d\n", choice == 0 ? "keep" : "hide", lhs);
    }
    fputs("%%\n", file);
    for (int lhs = 0; lhs < maker->count; lhs++) {
        fprintf(file, "n%d:", lhs);
        const bool is_short = !keeps && print_short_form(maker, file, lhs);
        for (int i = 0; !is_short && i < maker->rule_count[lhs]; i++) {
            fputs(i > 0 ? " |" : "", file);
            print_rule(maker, file, &maker->rules[lhs][i], keeps);
        }
        fputs(!keeps && below(maker, 5) == 0 ? " | \"(\" error \")\" ;\n" : " ;\n", file);
    }
    fclose(file);
}

static Extent print_word(Maker *maker, FILE *file, int word)
{
    const char *const gaps[] = {" ", "  ", "\n", " \n "};
    const long start = maker->offset + fprintf(file, "%s", gaps[below(maker, 4)]);
    maker->offset = start + print_symbol(file, word, "");
    return (Extent){start, maker->offset};
}

static Extent derive(Maker *maker, int symbol, int depth)
{
    Extent whole = {-1, -1};
    int choice = -1;
    int length = 0;
    if (symbol >= NAME) {
        whole = print_word(maker, maker->text, symbol);
        maker->words[maker->word_count] = symbol;
        maker->word_count += maker->word_count < MOST_WORDS - 1;
    } else {
        choice = depth > 12 || maker->word_count > 60 ? 0 : below(maker, maker->rule_count[symbol]);
        length = maker->rules[symbol][choice].length;
    }
    for (int at = 0; at < length; at++) {
        const Extent part = derive(maker, maker->rules[symbol][choice].symbols[at], depth + 1);
        whole.start = whole.start < 0 ? part.start : whole.start;
        whole.end = part.start < 0 ? whole.end : part.end;
    }
    if (depth > 0) {
        print_symbol(maker->spans, symbol, "");
        fprintf(maker->spans, " %d %d", choice, length);
        if (whole.start >= 0)
            fprintf(maker->spans, " %ld-%ld", whole.start, whole.end);
        fputc('\n', maker->spans);
    }
    return whole;
}

static void print_damaged(Maker *maker, FILE *file)
{
    for (int i = 0; i <= maker->word_count; i++) {
        const int damage = below(maker, 4 + maker->word_count);
        if (damage == 0 || damage == 1)
            print_word(maker, file, NAME + below(maker, maker->next_keyword - NAME));
        if (damage == 2)
            fputs(" ?", file);
        if (i < maker->word_count && damage != 1 && damage != 3)
            print_word(maker, file, maker->words[i]);
    }
    fclose(file);
}

int main(int argc, char **argv)
{
    static Maker maker;
    maker.random = argc > 1 ? strtoul(argv[1], NULL, 10) * 0x9E3779B97F4A7C15U : 1;
    maker.count = 3 + below(&maker, MOST_NONTERMINALS - 2);
    maker.next_keyword = FIRST_KEYWORD;
    for (int lhs = 0; lhs < maker.count; lhs++)
        make_rules(&maker, lhs);
    print_grammar(&maker, "random.y", false);
    print_grammar(&maker, "kept.y", true);
    for (int i = 0; i < SENTENCES; i++) {
        maker.text = create("good%d", i);
        maker.spans = create("good%d.spans", i);
        maker.offset = maker.word_count = 0;
        derive(&maker, 0, 0);
        fclose(maker.text);
        fclose(maker.spans);
        print_damaged(&maker, create("bad%d", i));
    }
    return 0;
}
