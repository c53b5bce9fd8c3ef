/* Character classes. A class holds single bytes, and characters beyond ASCII, which match their
 * UTF-8 form. */
#ifndef PICI_SCANNER_CHAR_CLASS_H
#define PICI_SCANNER_CHAR_CLASS_H

#include "base/utf8.h"
#include "scanner/nfa.h"

enum { FIRST_WIDE_CHARACTER = 0x80 };
enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

typedef struct {
    int low;
    int high;
} CharRange;

typedef struct {
    ByteSet bytes;
    VECTOR(CharRange) wide; /* In any order; they may overlap. */
} CharClass;

/* A range of code points, which may start within ASCII. */
void char_class_add(Arena *arena, CharClass *set, int low, int high);
void char_class_unite(Arena *arena, CharClass *set, const CharClass *other);
void char_class_subtract(Arena *arena, CharClass *set, const CharClass *other);
/* All other characters, or all other bytes. */
void char_class_negate(Arena *arena, CharClass *set, bool of_characters);
/* Leaves the ranges sorted and apart. */
void char_class_sort(Arena *arena, CharClass *set);
/* Whether a sorted class has any of these code points: one of ASCII, or a range beyond it. */
bool char_class_meets(const CharClass *set, int low, int high);
bool char_class_has_high_bytes(const CharClass *set);

NfaPiece char_class_piece(Nfa *nfa, const CharClass *set);

#endif
