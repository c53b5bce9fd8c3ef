/* A change that an author could make to a grammar. */
#ifndef PICI_ADVICE_CHANGE_H
#define PICI_ADVICE_CHANGE_H

#include "grammar/grammar.h"

typedef enum {
    PLACE_BEFORE,
    PLACE_AFTER,
    PLACE_WITHIN,
    PLACE_INSTEAD /* The level keeps its tokens, and gets another associativity. */
} LevelPlace;

/* A precedence declaration. Those with one place come in the order of the change. */
typedef struct {
    Associativity associativity;
    IntVector tokens;
    LevelPlace place;
    int anchor; /* The level that `place` refers to; 0 if there is none yet. */
} LevelEdit;

typedef struct {
    RuleId rule;
    SymbolId precedence; /* For a %prec; else NO_SYMBOL, and `rhs` is the new right side. */
    IntVector rhs;
} RuleEdit;

typedef struct {
    StringVector new_tokens; /* The edits number them from the grammar's symbol_count. */
    VECTOR(LevelEdit) levels;
    VECTOR(RuleEdit) rules;
    IntVector inlined;
    SymbolId replaced; /* Unless it is 0, `substitute` takes its place in all rules. */
    SymbolId substitute;
} Change;

SymbolId change_add_token(Arena *arena, Change *change, const Grammar *grammar, const char *stem);
/* Appends numbers that are equal only for equal changes. */
void change_signature(Arena *arena, const Change *change, IntVector *signature);

/* As a rule or a declaration can name it. */
const char *written_name(const Grammar *grammar, const Change *change, SymbolId id);

const char *level_directive(Associativity associativity);
int highest_level(const Grammar *grammar);
/* NO_SYMBOL for level 0. */
SymbolId first_token_of_level(const Grammar *grammar, int level);

#endif
