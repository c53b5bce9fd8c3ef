/* An action's characters without its blanks and comments, to match simple patterns against. */
#ifndef PICI_EXPAND_SIGNS_H
#define PICI_EXPAND_SIGNS_H

#include "grammar/code.h"

#include <stdbool.h>

enum { SIGN_REFERENCE = '$', SIGN_WORD = 'a', SIGN_LITERAL = '"' };

/* A place in a Code. */
typedef struct {
    int piece;
    int offset;
} CodePlace;

typedef struct {
    char sign;
    CodePlace begin;
    CodePlace end;
} Sign;

typedef VECTOR(Sign) SignList;

SignList signs_of(Arena *arena, const Code *code);
/* Whether ".member" stands at this index, which may lie past the end. */
bool signs_have_member(const Code *code, const SignList *signs, int at, const char *member);

#endif
