/* Small seeded grammars that are rich in conflicts, precedence, empty rules and shared contexts. */
#ifndef PICI_TESTS_LR_RANDOM_GRAMMAR_H
#define PICI_TESTS_LR_RANDOM_GRAMMAR_H

#include "base/text.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
    int tokens;
    int nonterminals;
    Text text;
} GrammarDice;

static inline int roll(GrammarDice *dice, int sides)
{
    dice->state = dice->state * 6364136223846793005U + 1442695040888963407U;
    return (int)((dice->state >> 33) % (unsigned)sides);
}

static inline void roll_precedence(GrammarDice *dice)
{
    static const char *const kinds[] = {"%left", "%right", "%nonassoc", "%precedence"};
    const int first = roll(dice, dice->tokens);
    for (int i = 0; i < dice->tokens; i++) {
        if (i == 0 || roll(dice, 3) != 0)
            text_printf(&dice->text, "\n%s", kinds[roll(dice, COUNT_OF(kinds))]);
        else if (roll(dice, 2) == 0)
            continue;
        text_printf(&dice->text, " '%c'", 'a' + (first + i) % dice->tokens);
    }
}

/* A rule that is `productive` uses only later nonterminals. */
static inline void roll_rule(GrammarDice *dice, int lhs, bool productive)
{
    static const int lengths[] = {0, 1, 1, 1, 2, 2, 3, 3, 3, 4};
    text_printf(&dice->text, "n%d:", lhs);
    const int least = productive || roll(dice, 2) == 0 ? lhs + 1 : 0;
    const int length = lengths[roll(dice, COUNT_OF(lengths))];
    for (int i = 0; i < length; i++) {
        if (least < dice->nonterminals && roll(dice, 2) == 0)
            text_printf(&dice->text, " n%d", least + roll(dice, dice->nonterminals - least));
        else if (roll(dice, 30) == 0)
            text_add(&dice->text, " error");
        else
            text_printf(&dice->text, " '%c'", 'a' + roll(dice, dice->tokens));
    }
    if (roll(dice, 6) == 0)
        text_printf(&dice->text, " %%prec '%c'", 'a' + roll(dice, dice->tokens));
    text_add(&dice->text, " ;\n");
}

/* One nonterminal between various tokens is what makes LALR merge contexts that differ. */
static inline void roll_context(GrammarDice *dice)
{
    const int before = roll(dice, dice->tokens);
    const int inner = 1 + roll(dice, dice->nonterminals - 1);
    const int after = roll(dice, dice->tokens);
    text_printf(&dice->text, "n0: '%c' n%d '%c' ;\n", 'a' + before, inner, 'a' + after);
}

/* Two nonterminals that derive the same, and that only their contexts tell apart. */
static inline void roll_twins(GrammarDice *dice)
{
    const int body = 'a' + roll(dice, dice->tokens);
    const int first = roll(dice, dice->tokens);
    for (int i = 0; i < 4; i++) {
        const int before = 'a' + (first + i / 2) % dice->tokens;
        const int after = 'a' + (roll(dice, 8) == 0 ? roll(dice, dice->tokens) : (i + i / 2) % 2);
        text_printf(&dice->text, "n%d: '%c' twin%d '%c' ;\n", first % 2, before, i % 2, after);
    }
    text_printf(&dice->text, "twin0: '%c' ;\ntwin1: '%c' ;\n", body, body);
}

/* Each rule is on a line of its own, and ends in " ;". */
static inline const char *random_grammar(Arena *arena, int seed)
{
    GrammarDice dice = {.state = (uint64_t)seed * 0x9e3779b97f4a7c15U, .text = {.arena = arena}};
    dice.tokens = 2 + roll(&dice, 5);
    dice.nonterminals = 2 + roll(&dice, 5);
    text_add(&dice.text, "%start n0");
    if (roll(&dice, 3) != 0)
        roll_precedence(&dice);
    text_add(&dice.text, "\n%%\n");
    for (int contexts = roll(&dice, 7); contexts > 0; contexts--)
        roll_context(&dice);
    if (roll(&dice, 4) == 0)
        roll_twins(&dice);
    for (int lhs = 0; lhs < dice.nonterminals; lhs++) {
        const int count = 1 + roll(&dice, 3);
        const int productive = roll(&dice, count);
        for (int i = 0; i < count; i++)
            roll_rule(&dice, lhs, i == productive);
    }
    return text_string(&dice.text);
}

#endif
