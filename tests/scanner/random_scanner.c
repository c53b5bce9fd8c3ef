/* random_scanner SEED: writes one random set of literals, patterns and modes as random.y for pici
 * and as random.l for flex, and a text to scan as random.txt. A small alphabet makes the patterns
 * overlap, so that ties and backing up are common. A second argument leaves out the actions. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { FIRST_CODE = 300, MOST_DEPTH = 3, TEXT_RUNS = 1500, MOST_LITERALS = 12, LITERAL_SIZE = 24 };

typedef struct {
    uint64_t seed;
    FILE *grammar;
    FILE *lexer;
    int fragment_count;
    int mode_count;
    int token_count;
    bool has_contexts;
    bool is_caseless;
    bool has_actions;
    char literals[MOST_LITERALS][LITERAL_SIZE];
    int literal_count;
} Maker;

static int below(Maker *maker, int bound)
{
    maker->seed = maker->seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((maker->seed >> 33) % (uint64_t)bound);
}

#define PICK(maker, array) ((array)[below((maker), (int)(sizeof(array) / sizeof *(array)))])

static void write_both(const Maker *maker, const char *text)
{
    fputs(text, maker->grammar);
    fputs(text, maker->lexer);
}

/* Always matches at least one byte. */
static void write_regex(Maker *maker, int depth)
{
    static const char *const atoms[] = {"a",
                                        "b",
                                        "c",
                                        "a",
                                        "b",
                                        "A",
                                        "0",
                                        "\\n",
                                        "\\.",
                                        "\\/",
                                        "\\\"",
                                        "\\x80",
                                        "\\0",
                                        "\\142",
                                        ".",
                                        "\"a.\"",
                                        "[ab]",
                                        "[a-c]",
                                        "[^a]",
                                        "[^\\n\"]",
                                        "[]a-]",
                                        "[[:alpha:]]",
                                        "[[:digit:]_.]",
                                        "[[:^alnum:]]",
                                        "[[:space:]]",
                                        "[a-zA-Z_0-9]",
                                        "[a-z]{-}[b]",
                                        "[0]{+}[A]",
                                        "(?s:.)",
                                        "(?i:ab)",
                                        "(?i:[^b])",
                                        "[\\x80-\\xff]",
                                        "[-.0Aac_\\n]"};
    static const char *const optional[] = {"*", "*", "?", "{0,2}"};
    static const char *const repeated[] = {"+", "+", "{2}", "{1,3}", "{2,}"};
    const int kind = depth == 0 ? 0 : below(maker, 7);
    if (kind <= 1) {
        if (maker->fragment_count > 0 && below(maker, 8) == 0)
            write_both(maker, below(maker, maker->fragment_count) == 0 ? "{f0}" : "{f1}");
        else
            write_both(maker, PICK(maker, atoms));
        return;
    }
    write_both(maker, "(");
    write_regex(maker, depth - 1);
    if (kind == 2) {
        write_both(maker, ")");
        write_both(maker, PICK(maker, repeated));
        return;
    }
    write_both(maker, kind == 3 ? "|" : ")(");
    write_regex(maker, depth - 1);
    write_both(maker, ")");
    if (kind == 4 || kind == 5)
        write_both(maker, PICK(maker, optional));
    if (kind == 5)
        write_regex(maker, 0);
}

static void write_fragments(Maker *maker)
{
    for (; maker->fragment_count < 2; maker->fragment_count++) {
        fprintf(maker->grammar, "%%fragment f%d /", maker->fragment_count);
        fprintf(maker->lexer, "f%d ", maker->fragment_count);
        write_regex(maker, 1);
        fputs("/\n", maker->grammar);
        fputs("\n", maker->lexer);
    }
}

static int declare_token(Maker *maker)
{
    const int code = FIRST_CODE + maker->token_count++;
    fprintf(maker->grammar, "%%token T%d %d", code, code);
    return code;
}

/* Their lengths differ, so no two are the same. */
static void write_literals(Maker *maker)
{
    maker->is_caseless = below(maker, 3) == 0;
    if (maker->is_caseless)
        fputs("%define scanner.case-insensitive\n", maker->grammar);
    maker->literal_count = below(maker, MOST_LITERALS + 1);
    int length = 0;
    for (int i = 0; i < maker->literal_count; i++) {
        length += i % 2 == 0 ? 1 : 1 + below(maker, 2);
        for (int j = 0; j < length; j++)
            maker->literals[i][j] = "abcabcabcA0_."[below(maker, 13)];
        const int code = declare_token(maker);
        fprintf(maker->grammar, " \"%s\"\n", maker->literals[i]);
        fprintf(maker->lexer, "(?%s:\"%s\") return %d;\n", maker->is_caseless ? "i" : "-i",
                maker->literals[i], code);
    }
}

/* Enough tokens of one byte for their table, some of which start longer ones. */
static void write_punctuation(Maker *maker)
{
    static const char *const marks[] = {"/", "]", "\\\"", "B", "\\t", "/]", "//", "\\r"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const int code = declare_token(maker);
        fprintf(maker->grammar, " \"%s\"\n", marks[i]);
        fprintf(maker->lexer, "(?%s:\"%s\") return %d;\n", maker->is_caseless ? "i" : "-i",
                marks[i], code);
    }
}

static void write_action(Maker *maker, int code)
{
    static const char *const steps[] = {"SET(INITIAL);", "SET(M1);", "PUSH(M1);", "POP();"};
    const bool has_action = below(maker, 4) != 0 && maker->has_actions;
    fputs(" { ", maker->lexer);
    if (has_action) {
        fputs(" { ", maker->grammar);
        if (below(maker, 8) == 0)
            write_both(maker, "if (LENGTH > 2) GIVE_BACK(); ");
        else if (code == 0 && below(maker, 3) == 0)
            write_both(maker, "MORE(); ");
        write_both(maker, "NOTE(); ");
        if (maker->mode_count > 1 && below(maker, 2) == 0)
            write_both(maker, PICK(maker, steps));
        fputs(" }", maker->grammar);
    }
    if (code != 0)
        fprintf(maker->lexer, " return %d;", code);
    fputs(" }\n", maker->lexer);
    fputs("\n", maker->grammar);
}

/* One side has a fixed length, since flex's full tables need that. */
static void write_trailing_context(Maker *maker)
{
    static const char *const fixed[] = {"a", "[bc]", "a[^b]", "\\n", "[ ]", ".0"};
    const int kind = below(maker, 3);
    if (kind == 0)
        write_both(maker, PICK(maker, fixed));
    else
        write_regex(maker, 2);
    fputs(kind == 1 ? "$" : "(?=", maker->grammar);
    fputs(kind == 1 ? "$" : "/", maker->lexer);
    if (kind == 0)
        write_regex(maker, 2);
    else if (kind == 2)
        write_both(maker, PICK(maker, fixed));
    fputs(kind == 1 ? "" : ")", maker->grammar);
}

static void write_pattern(Maker *maker)
{
    static const char *const modes[] = {"", "", "<M1>", "<*>", "<INITIAL,M1>"};
    static const char *const words[] = {"[a-zA-Z_][a-zA-Z_0-9]*", "[a-c]+", "[^\\n\\0 ]+"};
    const char *mode = maker->mode_count > 1 ? PICK(maker, modes) : "";
    const int code = below(maker, 4) == 0 ? 0 : declare_token(maker);
    if (code == 0)
        fprintf(maker->grammar, "%%skip %s /", mode);
    else
        fprintf(maker->grammar, "\n%%pattern %s T%d /", mode, code);
    fputs(mode, maker->lexer);
    if (maker->has_contexts && below(maker, 4) == 0)
        write_both(maker, "^");
    if (maker->has_contexts && below(maker, 3) == 0)
        write_trailing_context(maker);
    else if (below(maker, 4) == 0)
        write_both(maker, PICK(maker, words));
    else
        write_regex(maker, MOST_DEPTH);
    fputs("/", maker->grammar);
    write_action(maker, code);
}

static void write_blanks(Maker *maker)
{
    static const char *const blanks[] = {"[ \\n]+", "[ \\n]", "\\ +|\\n", "\\ [ \\n]*", "\\n+"};
    const char *regex = PICK(maker, blanks);
    fprintf(maker->grammar, "%%skip /%s/\n", regex);
    fprintf(maker->lexer, "%s ;\n", regex);
}

static void write_text(Maker *maker, FILE *text)
{
    static const char bytes[] = "aaaabbbcccAB0_. \r\n\"/]\x80\xc1";
    for (int run = 0; run < TEXT_RUNS; run++) {
        const int kind = below(maker, 30);
        if (kind < 4 && maker->literal_count > 0)
            fprintf(text, "%s%s", maker->literals[below(maker, maker->literal_count)],
                    kind ? " " : "");
        const char pair[] = {PICK(maker, bytes), PICK(maker, bytes)};
        for (int count = kind == 4 ? below(maker, 100) : 1; count > 0; count--)
            fputc(pair[count % 7 == 0 && run % 2 == 0], text);
    }
}

int main(int argc, char **argv)
{
    if (argc < 2)
        return 2;
    Maker maker = {.seed = strtoull(argv[1], NULL, 10) * 0x9E3779B97F4A7C15U,
                   .has_actions = argc == 2};
    maker.grammar = fopen("random.y", "w");
    maker.lexer = fopen("random.l", "w");
    FILE *text = fopen("random.txt", "wb");
    if (maker.grammar == NULL || maker.lexer == NULL || text == NULL)
        abort();
    maker.mode_count = 1 + below(&maker, 2);
    maker.has_contexts = below(&maker, 2) == 0;
    const bool located = below(&maker, 2) == 0 || !maker.has_actions;
    fprintf(maker.grammar, "%%define api.pure full\n%s%%mode M1\n", located ? "%locations\n" : "");
    fputs("%code {\n#include \"random_actions.h\"\n/* YYMORE */\n}\n", maker.grammar);
    fputs("%option noyywrap stack 8bit\n%x M1\n%{\n#include \"random_actions.h\"\n%}\n",
          maker.lexer);
    write_fragments(&maker);
    fputs("%%\n", maker.lexer);
    write_literals(&maker);
    if (below(&maker, 2) == 0)
        write_punctuation(&maker);
    write_blanks(&maker);
    for (int count = 2 + below(&maker, 7); count > 0; count--)
        write_pattern(&maker);
    fputs("%%\nstart: %empty;\n%%\n#include \"random_main.h\"\n", maker.grammar);
    fprintf(maker.lexer, "<*>(?s:.) return STRAY;\n%%%%\n#define YYLOCATIONS %d\n", located);
    fputs("#include \"random_main.h\"\n", maker.lexer);
    write_text(&maker, text);
    return (fclose(maker.grammar) | fclose(maker.lexer) | fclose(text)) != 0;
}
