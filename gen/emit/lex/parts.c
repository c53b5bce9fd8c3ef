#include "emit/lex/parts.h"

#include "emit/marks.h"

void add_lex_part(Text *out, const LexWriter *writer, const char *name, const Hole *holes)
{
    const bool is_reentrant = lex_has(writer->settings, LEX_REENTRANT);
    const Hole common[] = {{"yy", writer->prefix},
                           {"optional", MARK_OPTIONAL},
                           {"optional_end", MARK_OPTIONAL_END},
                           {"g", is_reentrant ? "yyg->" : ""},
                           {"guts", is_reentrant ? "    YY_GUTS;" : ""},
                           {"scanner", is_reentrant ? "yyscan_t yyscanner" : "void"},
                           {"and_scanner", is_reentrant ? ", yyscan_t yyscanner" : ""},
                           {"self", is_reentrant ? "yyscanner" : ""},
                           {"and_self", is_reentrant ? ", yyscanner" : ""}};
    VECTOR(Hole) all = {0};
    for (int i = 0; i < COUNT_OF(common); i++)
        PUSH(writer->arena, &all, common[i]);
    for (; holes != NULL && holes->name != NULL; holes++)
        PUSH(writer->arena, &all, *holes);
    PUSH(writer->arena, &all, (Hole){0});
    template_fill(out, arena_printf(writer->arena, "templates/lex/%s.in", name), all.items);
}

const char *lex_part(const LexWriter *writer, const char *name, const Hole *holes)
{
    Text text = {.arena = writer->arena};
    add_lex_part(&text, writer, name, holes);
    return text_string(&text);
}

const char *lex_code(const LexWriter *writer, const CodeList *list)
{
    Text text = {.arena = writer->arena};
    user_code_write_all(&text, &writer->code_writer, list);
    return text_string(&text);
}

void add_lex_facts(Text *out, const LexWriter *writer)
{
    static const char *const names[LEX_FLAG_COUNT] = {[LEX_ALWAYS_INTERACTIVE] =
                                                          "ALWAYS_INTERACTIVE",
                                                      [LEX_ARRAY] = "ARRAY",
                                                      [LEX_BISON_BRIDGE] = "BRIDGE",
                                                      [LEX_BISON_LOCATIONS] = "LOCATIONS",
                                                      [LEX_DEBUG] = "DEBUG",
                                                      [LEX_LEX_COMPAT] = "LEX_COMPAT",
                                                      [LEX_LINENO] = "LINENO",
                                                      [LEX_MAIN] = "MAIN",
                                                      [LEX_MORE] = "MORE",
                                                      [LEX_NEVER_INTERACTIVE] = "NEVER_INTERACTIVE",
                                                      [LEX_READ] = "READ",
                                                      [LEX_REENTRANT] = "REENTRANT",
                                                      [LEX_REJECT] = "REJECT",
                                                      [LEX_STACK] = "STACK",
                                                      [LEX_STDINIT] = "STDINIT",
                                                      [LEX_NO_UNISTD] = "NO_UNISTD",
                                                      [LEX_NO_WRAP] = "NO_WRAP"};
    const LexSettings *settings = writer->settings;
    for (int flag = 0; flag < LEX_FLAG_COUNT; flag++)
        if (names[flag] != NULL)
            text_printf(out, "#define YYOPTION_%s %d\n", names[flag],
                        lex_has(settings, (LexFlag)flag));
    text_printf(out, "#define YYOPTION_BATCH %d\n", lex_is_batch(settings));
    text_printf(out, "#define YYOPTION_N_CHARS %d\n", writer->spec->names_n_chars);
    text_printf(out, "#define YYOPTION_ANCHORS %d\n", writer->machine->has_anchors);
    for (int i = 0; lex_optional_function(i) != NULL; i++)
        text_printf(out, "#define YYWITH_%s %d\n", lex_optional_function(i),
                    (settings->omitted >> i & 1) == 0);
}
