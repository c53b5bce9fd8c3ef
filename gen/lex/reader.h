/* A place in a flex file, and what the readers of its sections share. */
#ifndef PICI_LEX_READER_H
#define PICI_LEX_READER_H

#include "base/interner.h"
#include "lex/spec.h"

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    Source *source;
    const char *at; /* The text holds no NUL before its end. */
    LexSpec *spec;
    Interner condition_names;
} LexReader;

/* The text from `begin` up to the current place. */
Span lex_since(const LexReader *reader, const char *begin);
/* Passes over `text` if it comes next. */
bool lex_take(LexReader *reader, const char *text);
/* Passes over spaces and tabs, and tells whether there were any. */
bool lex_skip_blanks(LexReader *reader);
/* Moves to the start of the next line. */
void lex_skip_line(LexReader *reader);
bool lex_at_line_end(const LexReader *reader);
/* Letters, digits, '_' and '-'. The text is empty if no name comes next. */
Name lex_read_name(LexReader *reader);
/* Reports the word that comes next, and moves to the start of the next line. */
void lex_expected(LexReader *reader, const char *what);

/* These report what never closes, and then leave the reader at the end of the file. */

/* Passes over the C comment that starts here, if one does. */
bool lex_skip_comment(LexReader *reader);
/* After the "%{" at `opening`: the lines up to one that starts with "%}", which is passed too. */
const Code *lex_read_block(LexReader *reader, const char *opening);
/* After "%top{": the code up to the matching brace. */
const Code *lex_read_top(LexReader *reader);
/* Lines that start with a blank, as one piece of code. */
const Code *lex_read_indented(LexReader *reader);
/* Up to the first line end outside braces and comments, or from "%{" to "%}". */
LexAction lex_read_action(LexReader *reader);

#endif
