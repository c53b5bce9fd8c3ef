/* The forge turns a seed into a test: a grammar whose actions report to the probe, with a random
 * choice of features, and its input. */
#ifndef PICI_TESTS_ORACLE_FORGE_H
#define PICI_TESTS_ORACLE_FORGE_H

#include "base/text.h"
#include "bench/sentences.h"

typedef struct {
    uint64_t state;
} Random;

static inline int random_below(Random *random, int bound)
{
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return (int)((random->state >> 32) * (uint64_t)bound >> 32);
}

static inline bool one_in(Random *random, int odds)
{
    return random_below(random, odds) == 0;
}

typedef enum {
    KIND_PLAIN,   /* yacc's features only, so that every optimisation applies */
    KIND_RICH,    /* any of Bison's */
    KIND_TRACED,  /* the same, with parse.trace */
    KIND_SHALLOW, /* a small YYMAXDEPTH, and destructors */
    KIND_EXACT,   /* LAC and no default reductions, under which IELR acts as canonical LR(1) */
    KIND_CALM     /* actions that only compute */
} Kind;

typedef enum { VALUES_SCALAR, VALUES_UNION, VALUES_STRUCT, VALUES_BY_TYPE } ValueStyle;
typedef enum { PLACES_NONE, PLACES_DEFAULT, PLACES_OWN_RULE, PLACES_INT } PlaceStyle;

typedef enum {
    FRAME_ALLOCA = 1,
    FRAME_GOTO = 2,    /* From one action into another. */
    FRAME_LABELS = 4,  /* Bison's own. */
    FRAME_STACK = 8,   /* yyssp and yystate. */
    FRAME_ASSIGN = 16, /* To a parameter. */
    FRAME_ADDRESS = 32,
    FRAME_MACROS = 64, /* yylex and yyerror assign to a parameter. */
    FRAME_YYCHAR = 128,
    FRAME_SETJMP = 256,
    FRAME_LAST_USE = FRAME_SETJMP
} FrameUse;

typedef struct {
    Purity purity;
    Interface interface;
    ValueStyle values;
    PlaceStyle places;
    MessageStyle messages;
    const char *default_reduction; /* NULL to leave it alone. */
    bool lac;
    bool miscounts; /* With LAC, Bison counts an error that %nonassoc causes twice. */
    bool trace;
    bool parameters;
    bool destructors;
    bool initial_action;
    bool raw_tokens;
    bool hidden_names; /* Actions reach yychar, YYERROR and the rest through macros. */
    bool watches;      /* Actions look at yychar and yynerrs. */
    int effect_odds;   /* One action in so many steers the parser; 0 for none. */
    int initial_depth; /* 0 for the default. */
    int most_depth;
    unsigned frame; /* A set of FrameUse. */
} Features;

/* A grammar with `{}` for actions. */
void forge_random_grammar(Text *out, Random *random);
Features forge_features(Kind kind, const Grammar *grammar, Random *random);
/* Whether a nonterminal derives itself, so that a parser can reduce for ever. */
bool forge_is_cyclic(Arena *arena, const Grammar *grammar);
void forge_declarations(Text *out, const Features *features);
unsigned forge_frame_uses(const Features *features, Random *random);
/* For the declarations, the initial action, the middle of an action, and its end. */
void forge_frame_declarations(Text *out, unsigned uses);
void forge_frame_start(Text *out, unsigned uses);
void forge_frame_steps(Text *out, unsigned uses, Random *random);
void forge_frame_end(Text *out, unsigned uses, bool is_first_action, Random *random);
/* The whole grammar, with actions that report to the probe. */
void forge_instrument(Text *out, const Grammar *grammar, const Features *features, Random *random);
/* Each sentence as a line of token codes, and then damaged copies. */
void forge_input(Text *out, const Grammar *grammar, const Features *features,
                 const Sentences *sentences, Random *random);

#endif
