/* Deletes, inserts or replaces one random token of a random sentence, until that has broken COUNT
 * of them, and prints how the parser that it is linked with recovered.
 *
 *     damage GRAMMAR TOKENS COUNT */
#include "../lr/grammar_file.h"
#include "bench/sentences.h"
#include "syntax/read.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

int yyparse(void);
int yylex(void);
void yyerror(const char *message);

typedef struct {
    int result;
    int messages;
    int unrepaired;
    double seconds;
} Outcome;

typedef struct {
    int broken;
    int ended;
    int repaired; /* Reached the end, and every message named a repair. */
    int single;
    int messages;
    double seconds;
    double slowest;
} Tally;

static const Grammar *grammar;
static const SymbolId *next_symbol;
static Outcome outcome;

int yylex(void)
{
    return *next_symbol == SYMBOL_END ? 0 : grammar->symbols[*next_symbol++].code;
}

void yyerror(const char *message)
{
    outcome.messages++;
    outcome.unrepaired += strcmp(message, "syntax error") == 0;
}

static Outcome parse(const SymbolId *symbols)
{
    const clock_t start = clock();
    next_symbol = symbols;
    outcome = (Outcome){0};
    outcome.result = yyparse();
    outcome.seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    return outcome;
}

static int draw(int count)
{
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (int)(seed >> 33) % count;
}

static void damage(SymbolId *to, const SymbolId *from, int length)
{
    enum { DELETE, INSERT, REPLACE, KINDS, FIRST_TOKEN = SYMBOL_UNDEFINED + 1 };
    const int kind = draw(KINDS);
    const int place = draw(length + (kind == INSERT));
    const int rest = place + (kind != INSERT);
    memcpy(to, from, (size_t)place * sizeof *to);
    to[place] = FIRST_TOKEN + draw(grammar->token_count - FIRST_TOKEN);
    memcpy(to + place + (kind != DELETE), from + rest, (size_t)(length - rest + 1) * sizeof *to);
}

/* The time of recovery is what the damaged sentence takes beyond the whole one. */
static void add_trial(Tally *tally, const SymbolId *whole, const SymbolId *damaged)
{
    const Outcome after = parse(damaged);
    if (after.messages == 0)
        return;
    const double seconds = after.seconds - parse(whole).seconds;
    tally->broken++;
    tally->ended += after.result == 0;
    tally->repaired += after.result == 0 && after.unrepaired == 0;
    tally->single += after.result == 0 && after.messages == 1;
    tally->messages += after.messages;
    tally->seconds += seconds > 0 ? seconds : 0;
    if (seconds / after.messages > tally->slowest)
        tally->slowest = seconds / after.messages;
}

static Tally run_trials(Arena *arena, const Sentences *sentences, int count)
{
    const SymbolId *symbols = sentences->symbols.items;
    SymbolId *damaged = NEW_ARRAY(arena, SymbolId, sentences->symbols.count + 1);
    int *starts = NEW_ARRAY(arena, int, sentences->count + 1);
    Tally tally = {0};
    for (int i = 0, sentence = 0; i < sentences->symbols.count; i++) {
        if (symbols[i] == SYMBOL_END)
            starts[++sentence] = i + 1;
    }
    while (tally.broken < count) {
        const int sentence = draw(sentences->count);
        const int length = starts[sentence + 1] - starts[sentence] - 1;
        if (length == 0)
            continue;
        damage(damaged, symbols + starts[sentence], length);
        add_trial(&tally, symbols + starts[sentence], damaged);
    }
    return tally;
}

int main(int argc, char **argv)
{
    Arena *arena = arena_create(NULL);
    Diagnostics *diag = diag_create(arena, stderr);
    const char *text = argc == 4 ? grammar_file_text(arena, argv[1]) : NULL;
    const int count = argc == 4 ? (int)strtol(argv[3], NULL, 10) : 0;
    Sentences sentences;
    grammar = text == NULL ? NULL : read_grammar_string(arena, text, diag);
    if (grammar == NULL || count < 1 ||
        !sentences_read(arena, grammar, argv[2], &sentences, diag)) {
        fputs("usage: damage GRAMMAR TOKENS COUNT\n", stderr);
        return 1;
    }
    const Tally tally = run_trials(arena, &sentences, count);
    const double percent = 100.0 / tally.broken;
    printf("%7.2f%% %9.2f%% %11.2f%% %9.2f %8.3f %8.1f\n", tally.ended * percent,
           tally.repaired * percent, tally.single * percent, (double)tally.messages / tally.broken,
           1e3 * tally.seconds / tally.messages, 1e3 * tally.slowest);
    arena_free(arena);
    return 0;
}
