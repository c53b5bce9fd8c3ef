/* Code that counts on Bison's frame, which lasts for the whole parse. */
#include "forge.h"

unsigned forge_frame_uses(const Features *features, Random *random)
{
    unsigned uses = 0;
    if (one_in(random, 2))
        return uses;
    for (unsigned use = 1; use <= FRAME_LAST_USE; use *= 2)
        uses |= one_in(random, 4) ? use : 0;
    if (!features->parameters)
        uses &= ~(unsigned)(FRAME_ASSIGN | FRAME_ADDRESS | FRAME_MACROS);
    /* A push parser's frame lasts for one token. */
    if (features->interface != INTERFACE_PULL)
        uses &= FRAME_GOTO | FRAME_LABELS | FRAME_STACK | FRAME_ASSIGN;
    /* After longjmp, a pure parser's yychar has no sure value. */
    if (!features->initial_action || features->purity != PURE_NO)
        uses &= ~(unsigned)FRAME_SETJMP;
    if (!features->initial_action)
        uses &= ~(unsigned)(FRAME_ADDRESS | FRAME_YYCHAR);
    return uses;
}

void forge_frame_declarations(Text *out, unsigned uses)
{
    if (uses & FRAME_MACROS)
        text_add(out, "%code {\n#define yylex(...) (SWAP_PARAMETER(), yylex(__VA_ARGS__))\n"
                      "#define yyerror(...) (SWAP_PARAMETER(), yyerror(__VA_ARGS__))\n}\n");
}

void forge_frame_start(Text *out, unsigned uses)
{
    text_add(out, uses & FRAME_ADDRESS ? " frame.parameter = &parameter;" : "");
    text_add(out, uses & FRAME_YYCHAR ? " frame.token = &yychar;" : "");
    text_add(out, uses & FRAME_SETJMP ? " if (setjmp(frame.start)) YYABORT;" : "");
}

void forge_frame_steps(Text *out, unsigned uses, Random *random)
{
    static const struct {
        unsigned use;
        const char *code;
    } steps[] = {
        {FRAME_ALLOCA, "frame.kept = alloca(sizeof(int)); *frame.kept = ++frame.count;"},
        {FRAME_ALLOCA, "probe_note(\"  kept\", frame.kept ? *frame.kept : 0, 0);"},
        {FRAME_ASSIGN, "SWAP_PARAMETER(); CHECK_PARAMETER();"},
        {FRAME_ADDRESS, "*frame.parameter = OTHER_COUNTER(*frame.parameter); CHECK_PARAMETER();"},
        {FRAME_YYCHAR, "probe_note(\"  held\", *frame.token, 0);"},
        {FRAME_STACK, "probe_note(\"  stack\", yyssp - yyss, yystate * 1000 + yyssp[-yylen]);"},
        {FRAME_LABELS, "if (probe_chance(20, \"goto\")) goto yyerrorlab;"},
        {FRAME_LABELS, "if (probe_chance(60, \"goto\")) goto yyabortlab;"},
        {FRAME_SETJMP, "if (probe_chance(60, \"longjmp\")) longjmp(frame.start, 1);"},
    };
    for (int i = 0; i < COUNT_OF(steps); i++)
        if ((uses & steps[i].use) && one_in(random, 4))
            text_printf(out, " %s", steps[i].code);
}

void forge_frame_end(Text *out, unsigned uses, bool is_first_action, Random *random)
{
    if ((uses & FRAME_GOTO) && is_first_action)
        text_add(out, " if (0) { shared: probe_note(\"  shared\", yylen, 0); }");
    else if ((uses & FRAME_GOTO) && one_in(random, 3))
        text_add(out, one_in(random, 8) ? " HIDDEN_GOTO(shared);" : " goto shared;");
}
