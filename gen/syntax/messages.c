/* The directives that give rich errors the grammar's own words. */
#include "syntax/directives.h"

static void mention(Reader *reader, DraftSymbol *symbol)
{
    PUSH(reader->draft->arena, &reader->draft->symbol_mentions,
         (Occurrence){.symbol = symbol, .span = reader->last});
}

static const char *take_words(Reader *reader, const char *expected)
{
    Lexeme words;
    if (!reader_expect(reader, LEX_STRING, expected, &words))
        return NULL;
    if (words.bytes[0] == '\0')
        diag_error(reader->draft->diag, words.span, "this text is empty");
    return words.bytes;
}

bool read_description(Reader *reader, int variant)
{
    (void)variant;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a symbol");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *symbol = principal(reader_take_symbol(reader));
        const Span span = reader->last;
        const char *earlier = symbol->symbol.description;
        mention(reader, symbol);
        symbol->symbol.description = take_words(reader, "its description in double quotes");
        if (symbol->symbol.description == NULL)
            return false;
        if (earlier != NULL)
            diag_error(reader->draft->diag, span, "%s already has a description",
                       draft_quote(reader->draft, symbol));
    }
    return true;
}

static bool sees_dot(Reader *reader)
{
    const Span span = reader_peek(reader, 0)->span;
    return reader_sees(reader, LEX_IDENTIFIER) && span.end - span.begin == 1 &&
           span.source->text[span.begin] == '.';
}

bool read_hint(Reader *reader, int variant)
{
    (void)variant;
    Draft *draft = reader->draft;
    DraftHint hint = {.text = take_words(reader, "the hint in double quotes"), .dot = -1};
    if (hint.text == NULL)
        return false;
    while (reader_sees_symbol(reader)) {
        if (sees_dot(reader) && hint.dot >= 0)
            return reader_complain(reader, "a token");
        if (sees_dot(reader)) {
            reader_take(reader);
            hint.dot = hint.symbols.count;
            continue;
        }
        DraftSymbol *symbol = reader_take_symbol(reader);
        PUSH(draft->arena, &hint.symbols, symbol);
        mention(reader, symbol);
        if (hint.dot >= 0)
            PUSH(draft->arena, &draft->token_mentions,
                 (Occurrence){.symbol = symbol, .span = reader->last});
    }
    if (hint.dot < 0 || hint.symbols.count == 0)
        return reader_complain(reader, "symbols, with a '.' where the error shows");
    PUSH(draft->arena, &draft->hints, hint);
    return true;
}
