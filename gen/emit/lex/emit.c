/* Puts the parts in flex's order, since the user's code may rely on what is declared before it and
 * may define what is used after it. */
#include "emit/lex/emit.h"

#include "base/embedded.h"
#include "base/version.h"
#include "emit/lex/accessors.h"
#include "emit/lex/yylex.h"
#include "emit/marks.h"
#include "emit/prune.h"
#include "emit/settle.h"

#include <string.h>

static LexWriter lex_writer(Arena *arena, const LexMachine *machine, const char *prefix)
{
    const LexSpec *spec = machine->spec;
    const CodeWriter code_writer = {.grammar_path = spec->source->path,
                                    .no_lines = lex_has(&spec->settings, LEX_NO_LINE)};
    return (LexWriter){arena, machine, spec, &spec->settings, code_writer, prefix};
}

static void add_renamings(Text *out, const char *prefix, const char *names)
{
    for (int length = 0; *names != '\0'; names += length + 1) {
        length = (int)strcspn(names, " ");
        text_printf(out, "#ifndef yy%.*s\n#define yy%.*s %s%.*s\n#endif\n", length, names, length,
                    names, prefix, length, names);
    }
}

static const char *lex_renamings(const LexWriter *writer)
{
    const char *prefix = lex_prefix(writer->settings);
    Text out = {.arena = writer->arena};
    if (strcmp(prefix, "yy") == 0)
        return "";
    add_renamings(&out, prefix,
                  "lex lex_destroy restart wrap alloc realloc free _create_buffer _delete_buffer "
                  "_flush_buffer _switch_to_buffer push_buffer_state pop_buffer_state _scan_buffer "
                  "_scan_bytes _scan_string get_debug set_debug get_extra set_extra get_in set_in "
                  "get_out set_out get_leng get_text get_lineno set_lineno ");
    add_renamings(&out, prefix,
                  lex_has(writer->settings, LEX_REENTRANT)
                      ? "lex_init lex_init_extra get_column set_column get_lval set_lval get_lloc "
                        "set_lloc "
                      : "in out text leng lineno _flex_debug ");
    return text_string(&out);
}

/* Those of -D, and the type of yyextra. They are the user's text, which no pass may change. */
static const char *lex_macros(const LexWriter *writer)
{
    const LexSettings *settings = writer->settings;
    Text out = {.arena = writer->arena};
    text_add(&out, MARK_VERBATIM);
    for (int i = 0; i < settings->macros.count; i++) {
        const char *macro = settings->macros.items[i];
        const int length = (int)strcspn(macro, "=");
        text_printf(&out, "#define %.*s %s\n", length, macro,
                    macro[length] == '=' ? macro + length + 1 : "1");
    }
    text_add(&out, MARK_VERBATIM_END);
    return text_string(&out);
}

static const char *lex_condition_macros(const LexWriter *writer)
{
    Text out = {.arena = writer->arena};
    for (int i = 0; i < writer->spec->conditions.count; i++)
        text_printf(&out, "#define %s %d\n", writer->spec->conditions.items[i].name.text, i);
    return text_string(&out);
}

static const char *lex_members(const LexWriter *writer, const char *before)
{
    return lex_part(writer, "members.h", (Hole[]){{"static", before}, {0}});
}

static const char *lex_late_interface(const LexWriter *writer)
{
    const char *type = writer->settings->strings[LEX_EXTRA_TYPE];
    const Hole holes[] = {{"extra_type", type != NULL ? type : "void *"},
                          {"declarations", lex_accessor_declarations(writer)},
                          {0}};
    return lex_part(writer, "late_interface.h", holes);
}

static Text finish_lex_file(Arena *arena, const LexWriter *writer, const char *name,
                            const Hole *holes, const char *path)
{
    Text whole = {.arena = writer->arena};
    text_add(&whole, MARK_OPTIONAL);
    add_lex_facts(&whole, writer);
    text_add(&whole, MARK_OPTIONAL_END);
    add_lex_part(&whole, writer, name, holes);
    const Text settled = settle_conditions(writer->arena, text_string(&whole));
    const Text rest = prune_unused(writer->arena, text_string(&settled), "");
    const Text file = user_code_number_lines(arena, &rest, path);
    arena_free(writer->arena);
    return file;
}

Text emit_lex_scanner(Arena *arena, const LexMachine *machine, const char *path)
{
    const LexWriter writer = lex_writer(arena_child(arena), machine, "yy");
    const LexSpec *spec = machine->spec;
    Text epilogue = {.arena = writer.arena};
    if (spec->epilogue != NULL)
        user_code_write(&epilogue, &writer.code_writer, spec->epilogue, NULL);
    const Hole globals[] = {{"members", lex_members(&writer, "static ")}, {0}};
    const Hole guts[] = {{"members", lex_members(&writer, "    ")}, {0}};
    const Hole wrap[] = {{"prefix", lex_prefix(&spec->settings)}, {0}};
    const Hole holes[] = {{"version", PICI_VERSION},
                          {"top", lex_code(&writer, &spec->top)},
                          {"macros", lex_macros(&writer)},
                          {"renamings", lex_renamings(&writer)},
                          {"prefix", lex_prefix(&spec->settings)},
                          {"interface", lex_part(&writer, "interface.h", NULL)},
                          {"extensions", lex_part(&writer, "extensions.h", NULL)},
                          {"prelude", embedded_text("runtime/scanner/prelude.h")},
                          {"action_macros", lex_part(&writer, "action_macros.h", wrap)},
                          {"rule_count", arena_printf(writer.arena, "%d", machine->match_count)},
                          {"globals", lex_part(&writer, "globals.c", globals)},
                          {"prologue", lex_code(&writer, &spec->prologue)},
                          {"conditions", lex_condition_macros(&writer)},
                          {"late_interface", lex_late_interface(&writer)},
                          {"guts_type", lex_part(&writer, "guts.h", guts)},
                          {"hooks", lex_part(&writer, "hooks.h", NULL)},
                          {"support", lex_part(&writer, "support.c", NULL)},
                          {"push_back", lex_part(&writer, "push_back.c", NULL)},
                          {"reading", lex_part(&writer, "reading.c", NULL)},
                          {"condition_stack", lex_part(&writer, "condition_stack.c", NULL)},
                          {"function", lex_function(&writer)},
                          {"buffers", lex_part(&writer, "buffers.c", NULL)},
                          {"accessors", lex_accessor_definitions(&writer)},
                          {"lifetime", lex_part(&writer, "lifetime.c", NULL)},
                          {"epilogue", text_string(&epilogue)},
                          {0}};
    return finish_lex_file(arena, &writer, "scanner.c", holes, path);
}

Text emit_lex_header(Arena *arena, const LexMachine *machine, const char *path)
{
    const LexSpec *spec = machine->spec;
    const LexWriter writer = lex_writer(arena_child(arena), machine, lex_prefix(&spec->settings));
    const Hole holes[] = {{"version", PICI_VERSION},
                          {"top", lex_code(&writer, &spec->top)},
                          {"interface", lex_part(&writer, "interface.h", NULL)},
                          {"conditions", lex_condition_macros(&writer)},
                          {"late_interface", lex_late_interface(&writer)},
                          {0}};
    return finish_lex_file(arena, &writer, "header.h", holes, path);
}
