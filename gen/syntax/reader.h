/* What the parts of the recursive-descent reader share. A function that returns false has
 * reported a syntax error, and its caller skips to the next directive or rule. */
#ifndef PICI_SYNTAX_READER_H
#define PICI_SYNTAX_READER_H

#include "expand/written.h"
#include "syntax/lexer.h"

enum { READER_LOOKAHEAD = 3 };

typedef struct {
    Draft *draft;
    Lexer lexer;
    Lexeme ahead[READER_LOOKAHEAD];
    int ahead_count;
    Span last;      /* Of the lexeme that was last taken. */
    Span directive; /* The one that is being read. */
    WrittenRules written;
    const Interner *parameters; /* Of the %rule that is being read, or NULL. */
    int depth;                  /* Of parentheses. */
} Reader;

const Lexeme *reader_peek(Reader *reader, int distance);
Lexeme reader_take(Reader *reader);
bool reader_sees(Reader *reader, LexemeKind kind);
bool reader_accept(Reader *reader, LexemeKind kind);
/* Takes a lexeme of this kind, or reports that `expected` is missing. */
bool reader_expect(Reader *reader, LexemeKind kind, const char *expected, Lexeme *taken);
/* Reports that `expected` should come next, and returns false. */
bool reader_complain(Reader *reader, const char *expected);
/* Skips to what may start a directive, a rule or an alternative. */
void reader_recover(Reader *reader);

/* Whether "name:" or "name[other]:" comes next. */
bool reader_sees_rule(Reader *reader);
bool reader_sees_symbol(Reader *reader);
DraftSymbol *reader_take_symbol(Reader *reader);
/* The inside of the next lexeme. */
Name reader_take_name(Reader *reader);
/* The name of a <tag>; NULL, with an error, for <*> and <>. */
const char *reader_take_tag(Reader *reader);

#endif
