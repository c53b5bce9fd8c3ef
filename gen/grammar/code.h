/* The user's C code, cut at its $ and @ references, which are already resolved and checked. */
#ifndef PICI_GRAMMAR_CODE_H
#define PICI_GRAMMAR_CODE_H

#include "base/source.h"
#include "base/vector.h"

typedef int SymbolId;
enum { NO_SYMBOL = -1 };

typedef enum {
    PIECE_TEXT,
    PIECE_RESULT,          /* $$ */
    PIECE_VALUE,           /* $n */
    PIECE_RESULT_LOCATION, /* @$ */
    PIECE_LOCATION         /* @n */
} PieceKind;

typedef struct {
    PieceKind kind;
    const char *text; /* PIECE_TEXT: not NUL-terminated */
    int length;
    int position;    /* The n of $n or @n, as the user counts; may be 0 or negative. */
    const char *tag; /* A tag written in the reference, or NULL: then the symbol's tag holds. */
    SymbolId symbol; /* Whose value it is; NO_SYMBOL for $0, $-n and outside rules. */
} Piece;

/* Actions, destructors, printers and the like keep their braces. %{ %}, %code, the epilogue and
 * the members of %union come without delimiters, as one PIECE_TEXT. */
typedef struct {
    Span span;
    VECTOR(Piece) pieces;
} Code;

typedef VECTOR(const Code *) CodeList;

#endif
