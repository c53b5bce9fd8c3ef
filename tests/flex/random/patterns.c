/* Random patterns. A small alphabet makes them overlap, so that ties and backing up are common. */
#include "maker.h"

enum { MOST_DEPTH = 3 };

static void write_atom(Maker *maker)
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
                                        "\" \"",
                                        "[ab]",
                                        "[a-c]",
                                        "[^a]",
                                        "[^\\n\"]",
                                        "[]a-]",
                                        "[ \\n]",
                                        "(?s:.)",
                                        "[[:alpha:]]",
                                        "[[:^alnum:]]",
                                        "[[:space:]]",
                                        "(?i:ab)",
                                        "(\\ )",
                                        "_",
                                        "(?x: a b)",
                                        "[a-z]{-}[b]",
                                        "[\\x80-\\xff]",
                                        "[a-zA-Z_0-9]"};
    fputs(PICK(maker, atoms), maker->lexer);
}

void write_regex(Maker *maker, int depth)
{
    static const char *const optional[] = {"*", "*", "?", "{0,2}"};
    static const char *const repeated[] = {"+", "+", "{2}", "{1,3}", "{2,}"};
    const int kind = depth == 0 ? 0 : below(maker, 7);
    if (kind <= 1) {
        if (maker->definition_count > 0 && below(maker, 8) == 0)
            fprintf(maker->lexer, "{d%d}", below(maker, maker->definition_count));
        else
            write_atom(maker);
        return;
    }
    fputs("(", maker->lexer);
    write_regex(maker, depth - 1);
    if (kind == 2) {
        fprintf(maker->lexer, ")%s", PICK(maker, repeated));
        return;
    }
    fputs(kind == 3 ? "|" : ")(", maker->lexer);
    write_regex(maker, depth - 1);
    fprintf(maker->lexer, ")%s", kind == 4 || kind == 5 ? PICK(maker, optional) : "");
    if (kind == 5)
        write_regex(maker, 0);
}

static void write_fixed_text(Maker *maker)
{
    for (int count = 1 + below(maker, 2); count > 0; count--)
        write_atom(maker);
}

/* Where both sides vary, they share no byte: flex's manual leaves the others open. */
static void write_trailing_context(Maker *maker)
{
    static const char *const heads[] = {"[ab]+", "a(b|ab)*", "(b|aa){1,3}", "[a\\n]+b?"};
    static const char *const trails[] = {"c+", "[ c]*0", "(c|\\.0)+", "\\ *[c_]", "[c ]+\\n?"};
    switch (below(maker, maker->has[WITH_FULL_TABLES] ? 3 : 4)) {
    case 0:
        write_regex(maker, 2);
        fputs("$", maker->lexer);
        break;
    case 1:
        write_regex(maker, 2);
        fputs("/", maker->lexer);
        write_fixed_text(maker);
        break;
    case 2:
        write_fixed_text(maker);
        fputs("/", maker->lexer);
        write_regex(maker, 2);
        break;
    default:
        fprintf(maker->lexer, "%s/", PICK(maker, heads));
        fputs(PICK(maker, trails), maker->lexer);
    }
}

bool write_pattern(Maker *maker, bool may_trail)
{
    static const char *const usual[] = {
        "[a-zA-Z_][a-zA-Z_0-9]*", "[a-c]+", "[^\\n ]+", "[ \\n]+",   "\\ +", "\\n", ".", ".|\\n",
        "\\\"[^\"]*\\\"",         "\\/.*",  "[]./_]",   "0+(\\.0+)?"};
    if (maker->has[WITH_LINE_START] && below(maker, 4) == 0)
        fputs("^", maker->lexer);
    if (may_trail && maker->has[WITH_TRAILS] && below(maker, 3) == 0) {
        write_trailing_context(maker);
        return true;
    }
    if (below(maker, 3) == 0)
        fputs(PICK(maker, usual), maker->lexer);
    else
        write_regex(maker, MOST_DEPTH);
    return false;
}
