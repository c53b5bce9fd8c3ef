/* The input of a forged parser: good sentences, damaged ones and noise. */
#include "forge.h"

#include <limits.h>

enum { NOISE_SENTENCES = 30, NOISE_LENGTH = 12, DAMAGED_LENGTH = 400 };

typedef struct {
    Text *out;
    const Grammar *grammar;
    bool raw_tokens;
    Random *random;
} Vandal;

static void write_token(const Vandal *vandal, SymbolId token)
{
    text_printf(vandal->out, "%d%s ",
                vandal->raw_tokens ? token : vandal->grammar->symbols[token].code,
                token <= SYMBOL_UNDEFINED ? "!" : "");
}

/* Mostly a token; now and then YYEOF, YYerror, YYUNDEF or an int that stands for nothing. */
static void write_stray_token(const Vandal *vandal)
{
    static const int strays[] = {INT_MIN, -1000, -2, -1, 1, 255, 65536 + 258, INT_MAX};
    const int count = vandal->grammar->token_count;
    if (one_in(vandal->random, 12) && !vandal->raw_tokens)
        text_printf(vandal->out, "%d! ", strays[random_below(vandal->random, COUNT_OF(strays))]);
    else if (one_in(vandal->random, 3))
        write_token(vandal, random_below(vandal->random, count));
    else
        write_token(vandal, count - 1 - random_below(vandal->random, count - SYMBOL_UNDEFINED));
}

/* About one token in `odds` is dropped, replaced or gets another before it; 0 for none. */
static void write_sentence(const Vandal *vandal, const SymbolId *tokens, int length, int odds)
{
    for (int i = 0; i < length; i++) {
        const int harm =
            odds > 0 && one_in(vandal->random, odds) ? random_below(vandal->random, 3) : -1;
        if (harm > 0)
            write_stray_token(vandal);
        if (harm < 0 || harm == 2)
            write_token(vandal, tokens[i]);
    }
    text_char(vandal->out, '\n');
}

void forge_input(Text *out, const Grammar *grammar, const Features *features,
                 const Sentences *sentences, Random *random)
{
    const Vandal vandal = {out, grammar, features->raw_tokens, random};
    const SymbolId *tokens = sentences->symbols.items;
    for (int sentence = 0; sentence < sentences->count; sentence++) {
        int length = 0;
        while (tokens[length] != SYMBOL_END)
            length++;
        const int damaged = length < DAMAGED_LENGTH ? length : DAMAGED_LENGTH;
        write_sentence(&vandal, tokens, length, 0);
        write_sentence(&vandal, tokens, damaged, 1 + damaged / (1 + random_below(random, 4)));
        tokens += length + 1;
    }
    for (int sentence = 0; sentence < NOISE_SENTENCES; sentence++) {
        for (int length = random_below(random, NOISE_LENGTH); length > 0; length--)
            write_stray_token(&vandal);
        text_char(out, '\n');
    }
}
