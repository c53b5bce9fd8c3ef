/* Cuts a grammar file into lexemes. What is no lexeme is reported and skipped. */
#ifndef PICI_SYNTAX_LEXER_H
#define PICI_SYNTAX_LEXER_H

#include "syntax/cursor.h"

typedef enum {
    LEX_END,
    LEX_SEPARATOR, /* The first %% */
    LEX_EPILOGUE,  /* The second %%, with all that follows. */
    LEX_DIRECTIVE,
    LEX_PROLOGUE,
    LEX_CODE,
    LEX_IDENTIFIER,
    LEX_BRACKETED_NAME,
    LEX_CHARACTER,
    LEX_STRING,
    LEX_TRANSLATED_STRING,
    LEX_NUMBER,
    LEX_TAG,
    LEX_REGEX,
    LEX_COLON,
    LEX_SEMICOLON,
    LEX_BAR,
    LEX_EQUALS,
    LEX_OPEN,
    LEX_CLOSE,
    LEX_COMMA, /* Only inside parentheses. */
    LEX_SUFFIX /* ?, * or +, right after what it applies to. */
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Span span;
    Span inside;       /* Without its delimiters; but a string keeps its quotes. */
    const char *bytes; /* Of a literal. */
    int number;
    const RawCode *code;
} Lexeme;

typedef struct {
    Cursor cursor;
    bool in_rules;
    int open_parentheses;
    int operand_end; /* Where the last lexeme ends, if a suffix can follow it. */
} Lexer;

Lexeme lexer_next(Lexer *lexer);

#endif
