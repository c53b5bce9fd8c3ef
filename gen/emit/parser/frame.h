/* yyparse, or yypush_parse: the one frame that lasts for the whole parse. */
#ifndef PICI_EMIT_PARSER_FRAME_H
#define PICI_EMIT_PARSER_FRAME_H

#include "emit/parser/features.h"

/* What a back end gives to the frame. */
typedef struct {
    const char *functions; /* Whatever has to come before it. */
    const char *states;    /* Runs the parse from its start. */
    const char *entries;   /* Goes on at yyp->yyentry. */
    const char *resume;    /* Goes on in the state yychosen, which is on top of the stack. */
} Engine;

void emit_frame(Text *out, const Emitter *emitter, const Engine *engine);
/* The other functions that the user calls. */
void emit_entries(Text *out, const Emitter *emitter);

#endif
