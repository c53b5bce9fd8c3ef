/* A token may be written as reports show it, by its declared name, or as the bare text of its
 * literal: "let", LET or let. */
#include "interpret/sentence.h"

#include "base/spelling.h"

#include <string.h>

static void add_token_spelling(SentenceReader *reader, const char *text, size_t length,
                               SymbolId symbol)
{
    if (intern(&reader->spellings, text, length) == reader->spelt.count)
        PUSH(reader->spellings.arena, &reader->spelt, symbol);
}

SentenceReader sentence_reader(Arena *arena, const Grammar *grammar, FILE *input, Diagnostics *diag)
{
    SentenceReader reader = {
        .grammar = grammar, .input = input, .diag = diag, .spellings = {.arena = arena}};
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        add_token_spelling(&reader, token->name, strlen(token->name), id);
        if (token->identifier != NULL)
            add_token_spelling(&reader, token->identifier, strlen(token->identifier), id);
    }
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (!is_token(grammar, id))
            add_token_spelling(&reader, symbol->name, strlen(symbol->name), id);
        else if (symbol->literal != NULL)
            add_token_spelling(&reader, symbol->literal, (size_t)symbol->literal_length, id);
    }
    return reader;
}

/* Each line is a source of its own, so that a terminal gets each answer at once. */
static const Source *read_sentence_line(SentenceReader *reader, Arena *arena)
{
    Text line = {.arena = arena};
    int c = getc(reader->input);
    if (c == EOF)
        return NULL;
    for (; c != EOF && c != '\n'; c = getc(reader->input))
        text_char(&line, (char)(c == '\r' || c == '\0' ? ' ' : c));
    text_char(&line, '\n');
    Source *source = source_from_bytes(arena, "<stdin>", line.bytes, line.length);
    PUSH(arena, &source->marks, (LineMark){0, ++reader->line_count, source->path});
    return source;
}

static SymbolId spelt_symbol(const SentenceReader *reader, const char *word, int length)
{
    const int spelling = interner_find(&reader->spellings, word, (size_t)length);
    return spelling < 0 ? NO_SYMBOL : reader->spelt.items[spelling];
}

static const char sentence_blanks[] = " \t\f\v\n";

/* Quotes may hold blanks, where that makes the name of a token. */
static int sentence_word_length(const SentenceReader *reader, const char *word)
{
    enum { LONGEST_QUOTED_WORD = 1000 };
    const bool quoted = word[0] == '"' || word[0] == '\'';
    for (int i = 1; quoted && word[i] != '\0' && i < LONGEST_QUOTED_WORD; i++) {
        if (word[i] == word[0] && spelt_symbol(reader, word, i + 1) != NO_SYMBOL)
            return i + 1;
    }
    return (int)strcspn(word, sentence_blanks);
}

static void report_unknown_word(const SentenceReader *reader, Arena *arena, Span span)
{
    const char *word = span_string(arena, span);
    Speller speller = {.word = word};
    for (int i = 0; i < reader->spelt.count; i++) {
        const InternedKey key = reader->spellings.keys.items[i];
        if (is_token(reader->grammar, reader->spelt.items[i]))
            speller_offer(&speller, arena_string(arena, key.bytes, key.length));
    }
    diag_error(reader->diag, span, "%s is not a token of the grammar%s", word,
               speller_hint(arena, &speller));
}

static bool add_sentence_word(const SentenceReader *reader, Arena *arena, Sentence *sentence,
                              Span span)
{
    const char *word = span.source->text + span.begin;
    const char *rest = span.source->text + span.end;
    const SymbolId symbol = spelt_symbol(reader, word, span.end - span.begin);
    if (symbol == NO_SYMBOL) {
        report_unknown_word(reader, arena, span);
        return false;
    }
    const char *name = reader->grammar->symbols[symbol].name;
    if (!is_token(reader->grammar, symbol)) {
        diag_error(reader->diag, span, "%s is a nonterminal, and a sentence holds tokens", name);
        return false;
    }
    if (symbol == SYMBOL_END && rest[strspn(rest, sentence_blanks)] != '\0') {
        diag_error(reader->diag, span, "%s can only end a sentence", name);
        return false;
    }
    if (symbol != SYMBOL_END) {
        PUSH(arena, &sentence->tokens, symbol);
        PUSH(arena, &sentence->spans, span);
    }
    return true;
}

bool read_sentence(SentenceReader *reader, Arena *arena, Sentence *sentence)
{
    const Source *source = read_sentence_line(reader, arena);
    if (source == NULL)
        return false;
    const char *text = source->text;
    Span word = {source, 0, 0};
    *sentence = (Sentence){.understood = true};
    while (sentence->understood) {
        const int at = word.end + (int)strspn(text + word.end, sentence_blanks);
        if (text[at] == '\0')
            break;
        word.begin = at;
        word.end = at + sentence_word_length(reader, text + at);
        sentence->understood = add_sentence_word(reader, arena, sentence, word);
    }
    PUSH(arena, &sentence->spans, (Span){source, word.end, word.end});
    return true;
}
