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
    PIECE_LOCATION,        /* @n */
    /* Only the expansion of short forms makes these. */
    PIECE_OFFSET, /* The index of $n in yyvsp; for position 0, of the slot that $$ will get. */
    PIECE_GUARD,  /* Inlining makes it "0 &&" where $n is empty, and else removes it. */
    PIECE_PLACE   /* What follows was written at `span`. */
} PieceKind;

/* As a piece's tag: the YYSTYPE itself, whatever the symbol's type. */
#define WHOLE_VALUE ""

typedef struct {
    PieceKind kind;
    const char *text; /* PIECE_TEXT: not NUL-terminated */
    int length;
    int position;    /* The n of $n or @n, as the user counts; may be 0 or negative. */
    const char *tag; /* A tag written in the reference, or NULL: then the symbol's tag holds. */
    SymbolId symbol; /* Whose value it is; NO_SYMBOL for $0, $-n and outside rules. */
    Span span;       /* Of a reference or a place. */
} Piece;

/* Of a PIECE_OFFSET, in an action after `depth` symbols. */
static inline int piece_offset(const Piece *piece, int depth)
{
    return (piece->position == 0 ? 1 : piece->position) - depth;
}

/* Actions, destructors, printers and the like keep their braces. %{ %}, %code, the epilogue and
 * the members of %union come without delimiters, as one PIECE_TEXT. */
typedef struct {
    Span span;
    VECTOR(Piece) pieces;
} Code;

typedef VECTOR(const Code *) CodeList;

#endif
