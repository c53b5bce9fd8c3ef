/* Hands out a text's tokens one by one. Under %indentation they depend on what recovery says of
 * brackets, as those of the generated scanner do. */
#ifndef PICI_INTERPRET_TEXT_LEXER_H
#define PICI_INTERPRET_TEXT_LEXER_H

#include "interpret/text_tokens.h"

typedef struct TextLexer TextLexer;

/* The start of a line end that has no text, and lies just after the token before it. */
enum { AFTER_LAST_TOKEN = -1 };

TextLexer *text_lexer_create(Arena *arena, const Grammar *grammar, const TextTokens *tokens);
/* SYMBOL_END comes again and again. */
TextToken text_lexer_next(TextLexer *lexer);
/* The parser has failed at a token, the last one given unless `is_last` is false. Tells whether
 * that has been taken back, for the end of the line before it. */
bool text_lexer_doubt(TextLexer *lexer, bool is_last);
/* Recovery has put a token in or taken one out. Tells whether the lexer had counted otherwise. */
bool text_lexer_recount(TextLexer *lexer, SymbolId token, bool is_inserted);

#endif
