/* Random grammars. Pure noise parses next to nothing, so rules also come in the shapes that real
 * grammars have, and that the passes look for: lists, operators, ladders and sets of keywords. */
#include "forge.h"

typedef struct {
    Text *out;
    Random *random;
    int token_count;
    int nonterminal_count;
    int action_odds;
    bool has_characters;
    bool has_errors;
    bool has_midrules;
    bool has_precedence;
} Smith;

static void add_token(Smith *smith, int token)
{
    static const char characters[] = "+-*(),;%";
    if (smith->has_characters && token % 3 == 1 && token / 3 < (int)sizeof characters - 1)
        text_printf(smith->out, " '%c'", characters[token / 3]);
    else
        text_printf(smith->out, " T%d", token);
}

static void add_any_token(Smith *smith)
{
    add_token(smith, random_below(smith->random, smith->token_count));
}

static void add_nonterminal(Smith *smith, int nonterminal)
{
    text_printf(smith->out, " n%d", nonterminal);
}

static void add_any_nonterminal(Smith *smith)
{
    add_nonterminal(smith, random_below(smith->random, smith->nonterminal_count));
}

/* Rules made of these always derive a sentence. */
static void add_later_symbol(Smith *smith, int lhs)
{
    const int later = smith->nonterminal_count - lhs - 1;
    if (later > 0 && !one_in(smith->random, 3))
        add_nonterminal(smith, lhs + 1 + random_below(smith->random, later));
    else
        add_any_token(smith);
}

static void add_noise(Smith *smith, int most)
{
    for (int length = random_below(smith->random, most + 1); length > 0; length--) {
        if (smith->has_midrules && one_in(smith->random, 6))
            text_add(smith->out, " {}");
        if (one_in(smith->random, 3))
            add_any_nonterminal(smith);
        else
            add_any_token(smith);
    }
}

static void end_rule(Smith *smith, bool plain)
{
    if (smith->has_precedence && one_in(smith->random, 8)) {
        text_add(smith->out, " %prec");
        add_any_token(smith);
    }
    if (!one_in(smith->random, plain ? 1 + one_in(smith->random, 3) : smith->action_odds))
        text_add(smith->out, " {}");
    text_char(smith->out, '\n');
}

static void add_keywords(Smith *smith)
{
    const int first = random_below(smith->random, smith->token_count);
    const int last = first + random_below(smith->random, smith->token_count - first);
    for (int token = first; token < last; token++) {
        add_token(smith, token);
        end_rule(smith, true);
        text_add(smith->out, "  |");
    }
    add_token(smith, last);
}

static void add_error_rule(Smith *smith, int lhs)
{
    if (one_in(smith->random, 3))
        add_nonterminal(smith, lhs);
    add_noise(smith, 1);
    text_add(smith->out, " error");
    add_noise(smith, 2);
}

static void add_shaped_rule(Smith *smith, int lhs)
{
    enum {
        EMPTY,
        UNIT,
        LEFT_LIST,
        RIGHT_LIST,
        OPERATOR,
        BRACKETS,
        KEYWORDS,
        RECOVERY,
        SHAPES = 11
    };
    const int shape = random_below(smith->random, SHAPES);
    text_add(smith->out, "  |");
    if (shape == UNIT) {
        add_later_symbol(smith, lhs);
    } else if (shape == LEFT_LIST || shape == OPERATOR) {
        add_nonterminal(smith, lhs);
        if (shape == OPERATOR || one_in(smith->random, 2))
            add_any_token(smith);
        if (shape == OPERATOR)
            add_nonterminal(smith, lhs);
        else
            add_later_symbol(smith, lhs);
    } else if (shape == RIGHT_LIST) {
        add_any_token(smith);
        add_noise(smith, 1);
        add_nonterminal(smith, lhs);
    } else if (shape == BRACKETS) {
        add_any_token(smith);
        add_any_nonterminal(smith);
        add_any_token(smith);
    } else if (shape == KEYWORDS) {
        add_keywords(smith);
    } else if (shape == RECOVERY && smith->has_errors) {
        add_error_rule(smith, lhs);
    } else if (shape != EMPTY) {
        add_noise(smith, 5);
    }
    end_rule(smith, shape == UNIT || shape == KEYWORDS);
}

/* The first rule leads to the next nonterminal, so all are useful. */
static void add_rules(Smith *smith, int lhs)
{
    const bool is_ladder = one_in(smith->random, 2);
    text_printf(smith->out, "n%d\n  :", lhs);
    if (!is_ladder)
        add_later_symbol(smith, lhs);
    if (lhs + 1 < smith->nonterminal_count)
        add_nonterminal(smith, lhs + 1);
    else
        add_any_token(smith);
    end_rule(smith, is_ladder);
    for (int count = random_below(smith->random, 4) + (lhs == 0); count > 0; count--)
        add_shaped_rule(smith, lhs);
    if (smith->has_errors && one_in(smith->random, 4)) {
        text_add(smith->out, "  |");
        add_error_rule(smith, lhs);
        end_rule(smith, false);
    }
    text_add(smith->out, "  ;\n");
}

static void declare_tokens(Smith *smith)
{
    static const char *const aliases[] = {"word", "it's", "a, b", "\\\\", "%s", "?\?/", "*/"};
    const bool sparse = one_in(smith->random, 4);
    for (int token = 0; token < smith->token_count; token++) {
        text_add(smith->out, "%token");
        add_token(smith, token);
        if (!smith->has_characters || token % 3 != 1) {
            if (sparse && one_in(smith->random, 2))
                text_printf(smith->out, " %d", token % 2 ? 130 + token : 1000 + 97 * token);
            if (one_in(smith->random, 3))
                text_printf(smith->out, " \"%s %d\"",
                            aliases[random_below(smith->random, COUNT_OF(aliases))], token);
        }
        text_char(smith->out, '\n');
    }
}

static void declare_precedence(Smith *smith)
{
    static const char *const directives[] = {"%left", "%right", "%nonassoc", "%precedence"};
    bool is_open = false;
    for (int token = 0; token < smith->token_count; token++) {
        if (one_in(smith->random, 4))
            continue;
        if (!is_open || one_in(smith->random, 2))
            text_printf(smith->out, "\n%s",
                        directives[random_below(smith->random, COUNT_OF(directives))]);
        is_open = true;
        add_token(smith, token);
    }
}

void forge_random_grammar(Text *out, Random *random)
{
    Smith smith = {.out = out, .random = random};
    const bool large = one_in(random, 5);
    smith.token_count = 2 + random_below(random, large ? 70 : 12);
    smith.nonterminal_count = 1 + random_below(random, large ? 25 : 8);
    smith.action_odds = 2 + random_below(random, 8);
    smith.has_characters = one_in(random, 2);
    smith.has_errors = !one_in(random, 3);
    smith.has_midrules = one_in(random, 2);
    smith.has_precedence = one_in(random, 2);
    declare_tokens(&smith);
    if (smith.has_precedence)
        declare_precedence(&smith);
    text_add(out, "\n%%\n");
    /* Three values under everything else give $0, $-1 and $-2 something to read. */
    if (one_in(random, 3))
        text_add(out, "padded : {} {} {} n0 {} ;\n");
    for (int lhs = 0; lhs < smith.nonterminal_count; lhs++)
        add_rules(&smith, lhs);
}
