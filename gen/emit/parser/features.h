/* What a grammar needs of its parser, so that it pays for nothing else. */
#ifndef PICI_EMIT_PARSER_FEATURES_H
#define PICI_EMIT_PARSER_FEATURES_H

#include "emit/parser/emit.h"
#include "emit/parser/survey.h"
#include "emit/user_code.h"

typedef struct {
    bool direct;
    bool pure;
    bool push;
    bool pull;
    bool destructors;
    bool forms; /* Actions keep lists or options. */
    bool error_rules;
    bool mends;              /* parse.recovery is panic or repair. */
    bool rich;               /* parse.error is rich. */
    bool peeks;              /* It reads on after an error, since the parse ends there. */
    bool tells_lexer;        /* It hears of the tokens that those put in and take out. */
    bool backs_up;           /* The grammar uses YYBACKUP. */
    bool asks_inserted;      /* It uses YYINSERTED, with repair. */
    bool shows_error_status; /* It uses yyerrstatus. */
    bool resumes;            /* The parse may go on after an error or YYBACKUP. */
    bool bare_slots;         /* The stack holds states alone, in Bison's type. */
    bool full_trace;         /* The trace shows every state. */
    bool traces_ahead;       /* It does so from tables, and the states stay optimised. */
    bool context;            /* The expected tokens can be listed. */
    bool action_tables;
    bool goto_tables;
    bool names;      /* Symbol names exist without a trace. */
    bool rule_heads; /* And yyr1. */
    bool retries; /* A parse can be repeated unseen, so only a second one pays for rich errors. */
    const TreePlan *tree; /* Or NULL. */
    Survey survey;
    FlowNeeds flow;
} Features;

typedef struct Emitter Emitter;

/* How an interface other than C's spells the steps that move values. Its states are in member
 * functions, and none of them in the frame of the user's call. */
typedef struct {
    void (*shift)(Text *out, const Emitter *emitter, SymbolId owner);
    void (*reduce)(Text *out, const Emitter *emitter, RuleId rule);
} MemberSteps;

/* What all parts of the emitter work from. */
struct Emitter {
    Arena *arena;
    const Automaton *automaton;
    const Grammar *grammar;
    const Settings *settings;
    const Scanner *scanner;
    const EmitOptions *options;
    CodeWriter writer;
    Features features;
    const char *upper_prefix;   /* Of macros and types: "YY", or api.prefix in upper case. */
    const MemberSteps *members; /* NULL for C. */
};

Features features_needed(Arena *arena, const Automaton *automaton, const EmitOptions *options,
                         Diagnostics *diag);

#endif
