#include "syntax/reader.h"

#include "base/text.h"
#include "syntax/literals.h"

#include <string.h>

const Lexeme *reader_peek(Reader *reader, int distance)
{
    while (reader->ahead_count <= distance)
        reader->ahead[reader->ahead_count++] = lexer_next(&reader->lexer);
    return &reader->ahead[distance];
}

Lexeme reader_take(Reader *reader)
{
    const Lexeme taken = *reader_peek(reader, 0);
    reader->ahead_count--;
    for (int i = 0; i < reader->ahead_count; i++)
        reader->ahead[i] = reader->ahead[i + 1];
    reader->last = taken.span;
    return taken;
}

bool reader_sees(Reader *reader, LexemeKind kind)
{
    return reader_peek(reader, 0)->kind == kind;
}

bool reader_accept(Reader *reader, LexemeKind kind)
{
    if (!reader_sees(reader, kind))
        return false;
    reader_take(reader);
    return true;
}

bool reader_expect(Reader *reader, LexemeKind kind, const char *expected, Lexeme *taken)
{
    if (!reader_sees(reader, kind) || reader_sees_rule(reader))
        return reader_complain(reader, expected);
    *taken = reader_take(reader);
    return true;
}

static const char *describe_lexeme(Arena *arena, const Lexeme *lexeme)
{
    const int length = lexeme->span.end - lexeme->span.begin;
    switch (lexeme->kind) {
    case LEX_END:
        return "the end of the file";
    case LEX_EPILOGUE:
        return "'%%'";
    case LEX_PROLOGUE:
        return "'%{'";
    case LEX_CODE:
        return "code in braces";
    case LEX_CHARACTER:
        return "a character literal";
    case LEX_STRING:
        return "a string";
    default:
        return arena_printf(arena, "'%.*s'", length < 60 ? length : 60,
                            lexeme->span.source->text + lexeme->span.begin);
    }
}

bool reader_complain(Reader *reader, const char *expected)
{
    Draft *draft = reader->draft;
    const Lexeme *found = reader_peek(reader, 0);
    const bool at_end = found->kind == LEX_END;
    if (!draft->is_over_limit && !(at_end && draft->is_cut_short)) {
        const Span after_last = {found->span.source, reader->last.end, reader->last.end};
        diag_error(draft->diag, at_end ? after_last : found->span, "expected %s, but found %s",
                   expected, describe_lexeme(draft->arena, found));
    }
    draft->has_gaps = true;
    return false;
}

static bool at_fresh_start(Reader *reader)
{
    switch (reader_peek(reader, 0)->kind) {
    case LEX_END:
    case LEX_SEPARATOR:
    case LEX_EPILOGUE:
    case LEX_DIRECTIVE:
    case LEX_PROLOGUE:
    case LEX_SEMICOLON:
        return true;
    default:
        return reader_sees_rule(reader);
    }
}

void reader_recover(Reader *reader)
{
    reader->draft->has_gaps = true;
    while (!at_fresh_start(reader)) {
        /* What was skipped may have been this symbol's declaration. */
        if (reader_sees(reader, LEX_IDENTIFIER))
            reader_take_symbol(reader)->is_suspect = true;
        else
            reader_take(reader);
    }
}

bool reader_sees_rule(Reader *reader)
{
    if (!reader_sees(reader, LEX_IDENTIFIER))
        return false;
    const bool is_named = reader_peek(reader, 1)->kind == LEX_BRACKETED_NAME;
    return reader_peek(reader, 1 + is_named)->kind == LEX_COLON;
}

bool reader_sees_symbol(Reader *reader)
{
    const LexemeKind kind = reader_peek(reader, 0)->kind;
    return kind == LEX_CHARACTER || kind == LEX_STRING ||
           (kind == LEX_IDENTIFIER && !reader_sees_rule(reader));
}

static DraftSymbol *character_symbol(Draft *draft, const Lexeme *lexeme)
{
    const char *name = spell_character(draft->arena, lexeme->bytes[0]);
    DraftSymbol *symbol = draft_symbol(draft, SPELT_CHARACTER, name, strlen(name), lexeme->span);
    if (symbol->symbol.code == NO_CODE)
        draft_set_code(draft, symbol, (unsigned char)lexeme->bytes[0], lexeme->span);
    return symbol;
}

static DraftSymbol *spelt_symbol(Draft *draft, const Lexeme *lexeme)
{
    const bool is_string = lexeme->kind != LEX_IDENTIFIER;
    const char *text = lexeme->inside.source->text + lexeme->inside.begin;
    const size_t length = (size_t)(lexeme->inside.end - lexeme->inside.begin);
    const int known = draft->symbols.count;
    DraftSymbol *symbol = draft_symbol(draft, is_string ? SPELT_STRING : SPELT_IDENTIFIER, text,
                                       length, lexeme->span);
    if (draft->symbols.count > known && (is_string || memchr(text, '-', length) != NULL))
        diag_warning(draft->diag, WARN_YACC, lexeme->span, "POSIX yacc has no %s",
                     is_string ? "string literals" : "dashes in names");
    return symbol;
}

DraftSymbol *reader_take_symbol(Reader *reader)
{
    const Lexeme lexeme = reader_take(reader);
    DraftSymbol *symbol = lexeme.kind == LEX_CHARACTER ? character_symbol(reader->draft, &lexeme)
                                                       : spelt_symbol(reader->draft, &lexeme);
    if (lexeme.bytes != NULL) {
        symbol->symbol.literal = lexeme.bytes;
        symbol->symbol.literal_length = (int)strlen(lexeme.bytes);
        symbol->symbol.translated |= lexeme.kind == LEX_TRANSLATED_STRING;
    }
    return lexeme.kind == LEX_IDENTIFIER ? principal(symbol) : symbol;
}

Name reader_take_name(Reader *reader)
{
    const Lexeme lexeme = reader_take(reader);
    return (Name){span_string(reader->draft->arena, lexeme.inside), lexeme.span};
}

const char *reader_take_tag(Reader *reader)
{
    const Name tag = reader_take_name(reader);
    if (tag.text[0] != '\0' && strcmp(tag.text, "*") != 0)
        return tag.text;
    diag_error(reader->draft->diag, tag.span, "<%s> is allowed only in %%destructor and %%printer",
               tag.text);
    return NULL;
}
