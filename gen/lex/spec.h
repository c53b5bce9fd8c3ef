/* A flex file, read but with its patterns still as text. */
#ifndef PICI_LEX_SPEC_H
#define PICI_LEX_SPEC_H

#include "base/bitset.h"
#include "grammar/grammar.h"
#include "lex/settings.h"

/* An index into LexSpec.actions. */
typedef int LexActionId;
enum { NO_LEX_ACTION = -1 };

typedef struct {
    const Code *code; /* NULL for "|", which shares the next action. */
    bool is_empty;    /* It has only braces, semicolons and comments. */
    CodeList after;   /* The code between it and the next rule. */
    LexActionId runs; /* The first from here on that has code, or the count for the default rule. */
} LexAction;

typedef struct {
    Name name;
    bool is_exclusive;
    LexActionId at_end; /* Its <<EOF>> action, or NO_LEX_ACTION. */
} LexCondition;

typedef struct {
    Span pattern;
    const BitWord *conditions;
    LexActionId action;
} LexRule;

typedef struct {
    const Source *source;
    LexSettings settings; /* LEX_REJECT and LEX_MORE also follow from the code. */
    VECTOR(Pattern) definitions;
    VECTOR(LexCondition) conditions; /* The first is INITIAL. */
    VECTOR(LexRule) rules;           /* Without the default rule, and those for <<EOF>>. */
    VECTOR(LexAction) actions;
    CodeList top;
    CodeList prologue;
    CodeList locals; /* What comes before the first rule. */
    const Code *epilogue;
    bool may_change_hooks; /* Code among the rules could redefine YY_USER_ACTION or YY_BREAK. */
    bool names_n_chars;    /* Only then does yy_n_chars exist, in place of a quicker pointer. */
} LexSpec;

static inline int lex_condition_words(const LexSpec *spec)
{
    return bitset_words(spec->conditions.count);
}

#endif
