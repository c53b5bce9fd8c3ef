#include "emit/parser/frame.h"

#include "base/template.h"
#include "emit/parser/interface.h"
#include "emit/parser/parameters.h"
#include "emit/parser/tree.h"
#include "emit/scanner/scanner.h"

static const char *frame_signature(const Emitter *emitter)
{
    const char *and_formals = and_frame_formals(emitter);
    if (emitter->features.push)
        return arena_printf(emitter->arena, "YYNOINLINE int\nyypush_parse(yypstate *yyps%s%s)",
                            push_token_formals(emitter), and_formals);
    if (emitter->scanner != NULL)
        return arena_printf(emitter->arena, "static int yyparse_from(yyscan_state *yyinput%s)",
                            and_formals);
    if (emitter->settings->tree)
        return arena_printf(emitter->arena, "static int yyparse_into(yytree *yytarget%s)",
                            and_formals);
    return arena_printf(emitter->arena, "int\nyyparse(%s)", without_and(and_formals, "void"));
}

static const char *frame_part(const Emitter *emitter, const char *path, const char *hole,
                              const char *filling)
{
    Text text = {.arena = emitter->arena};
    template_fill(&text, path, (const Hole[]){{hole, filling}, {NULL, NULL}});
    return text_string(&text);
}

void emit_frame(Text *out, const Emitter *emitter, const Engine *engine)
{
    const CodeList *actions = &emitter->grammar->code.initial_actions;
    Text initial = {.arena = emitter->arena};
    for (int i = 0; i < actions->count; i++)
        user_code_write(
            &initial, &emitter->writer, actions->items[i],
            &(CodeScope){"yylval", emitter->features.push ? "yyloc" : "yylloc", NO_SYMBOL, 0});
    const char *transfers =
        frame_part(emitter, "templates/parser/transfers.c.in", "entries", engine->entries);
    const char *recovery =
        frame_part(emitter, "templates/parser/recovery.c.in", "resume", engine->resume);
    template_fill(out, "templates/parser/frame.c.in",
                  (const Hole[]){{"signature", frame_signature(emitter)},
                                 {"initial_action", text_string(&initial)},
                                 {"states", engine->states},
                                 {"transfers", transfers},
                                 {"recovery", recovery},
                                 {NULL, NULL}});
}

void emit_entries(Text *out, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *and_formals = and_declarations(emitter->arena, &settings->parse_parameters);
    const char *token = settings->locations ? ", yychar, &yylval, &yylloc" : ", yychar, &yylval";
    if (emitter->features.push)
        template_fill(out, "templates/parser/push.c.in",
                      (const Hole[]){{"formals", without_and(and_formals, "void")},
                                     {"and_formals", and_formals},
                                     {"token_arguments", emitter->features.pure ? token : ""},
                                     {NULL, NULL}});
    else if (emitter->scanner != NULL)
        emit_scanner_entries(out, emitter->scanner);
    if (settings->tree)
        emit_tree_entries(out, emitter);
}
