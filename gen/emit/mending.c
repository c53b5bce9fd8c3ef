#include "emit/mending.h"

void emit_mending_state(Text *out, const Emitter *emitter)
{
    (void)emitter;
    text_add(out, "#error \"parse.recovery panic and repair are not available yet\"\n");
}

void emit_mending(Text *out, const Emitter *emitter)
{
    emit_mending_state(out, emitter);
}
