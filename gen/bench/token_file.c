/* Reads sentences from a file of token names. */
#include "bench/sentences.h"

#include "base/interner.h"
#include "bench/workshop.h"

#include <errno.h>
#include <string.h>

enum { SPELLINGS_PER_TOKEN = 3 };

typedef struct {
    Interner spellings;
    SymbolId *symbols; /* By spelling. */
} TokenSpellings;

static void add_token_spelling(TokenSpellings *table, const char *spelling, SymbolId token)
{
    const int next = table->spellings.keys.count;
    if (spelling != NULL && intern(&table->spellings, spelling, strlen(spelling)) == next)
        table->symbols[next] = token;
}

static TokenSpellings token_spellings(Arena *arena, const Grammar *grammar)
{
    TokenSpellings table = {{.arena = arena},
                            NEW_ARRAY(arena, SymbolId, grammar->token_count * SPELLINGS_PER_TOKEN)};
    for (SymbolId token = SYMBOL_UNDEFINED; token < grammar->token_count; token++) {
        const Symbol *symbol = &grammar->symbols[token];
        add_token_spelling(&table, symbol->identifier, token);
        add_token_spelling(&table, symbol->name, token);
        /* A character with an alias goes by the alias, yet a file may spell it either way. */
        if (symbol->identifier == NULL && symbol->code >= ' ' && symbol->code <= '~')
            add_token_spelling(&table, arena_printf(arena, "'%c'", symbol->code), token);
    }
    return table;
}

static size_t token_word_length(const char *word)
{
    size_t length = 0;
    if (word[0] == '\'' || word[0] == '"') {
        for (length = 1; word[length] != word[0]; length++) {
            if (word[length] == '\0' || word[length] == '\n')
                return length;
            if (word[length] == '\\' && word[length + 1] != '\0')
                length++;
        }
    }
    return length + strcspn(word + length, " \t\n");
}

static void close_sentence(Arena *arena, Sentences *sentences)
{
    IntVector *symbols = &sentences->symbols;
    if (symbols->count > 0 && symbols->items[symbols->count - 1] != SYMBOL_END) {
        PUSH(arena, symbols, SYMBOL_END);
        sentences->count++;
    }
}

static bool split_sentences(Arena *arena, const Grammar *grammar, const Source *source,
                            Sentences *sentences, Diagnostics *diag)
{
    const TokenSpellings table = token_spellings(arena, grammar);
    for (int at = 0; at < source->length;) {
        const char *word = source->text + at;
        if (*word == '\n')
            close_sentence(arena, sentences);
        if (*word == '\n' || *word == ' ' || *word == '\t') {
            at++;
            continue;
        }
        const size_t length = token_word_length(word);
        const int spelling = interner_find(&table.spellings, word, length);
        if (spelling < 0) {
            diag_error(diag, (Span){source, at, at + (int)length},
                       "this is not a token of the grammar");
            return false;
        }
        PUSH(arena, &sentences->symbols, table.symbols[spelling]);
        at += (int)length;
    }
    close_sentence(arena, sentences);
    return true;
}

bool sentences_read(Arena *arena, const Grammar *grammar, const char *path, Sentences *sentences,
                    Diagnostics *diag)
{
    Text text = {.arena = arena};
    *sentences = (Sentences){0};
    if (!workshop_load(path, &text)) {
        diag_error(diag, (Span){0}, "cannot read %s: %s", path, strerror(errno));
        return false;
    }
    const Source *source = source_from_bytes(arena, path, text_string(&text), text.length);
    return split_sentences(arena, grammar, source, sentences, diag);
}
