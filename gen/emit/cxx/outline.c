#include "emit/cxx/outline.h"

#include "emit/c_text.h"
#include "emit/lists.h"
#include "emit/marks.h"
#include "emit/prune.h"
#include "emit/settle.h"

#include <string.h>

const char *cxx_fill(Arena *arena, const char *path, const Hole *holes)
{
    Text text = {.arena = arena};
    template_fill(&text, path, holes);
    return text_string(&text);
}

const char *cxx_code(const Emitter *emitter, const CodeList *list)
{
    Text text = {.arena = emitter->arena};
    user_code_write_all(&text, &emitter->writer, list);
    return text_string(&text);
}

static const char *for_each_namespace(const Emitter *emitter, const char *before, const char *after)
{
    Text text = {.arena = emitter->arena};
    for (const char *at = emitter->settings->cxx.name_space; *at != '\0'; at += strspn(at, ":")) {
        const int length = (int)strcspn(at, ":");
        text_printf(&text, "%s%.*s%s\n", before, *after != '\0' ? length : 0, at, after);
        at += length;
    }
    return text_string(&text);
}

const char *cxx_open_namespace(const Emitter *emitter)
{
    return for_each_namespace(emitter, "namespace ", " {");
}

const char *cxx_close_namespace(const Emitter *emitter)
{
    return for_each_namespace(emitter, "}", "");
}

const char *cxx_formals(const Emitter *emitter)
{
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    Text text = {.arena = emitter->arena};
    for (int i = 0; i < parameters->count; i++) {
        const char *whole = parameters->items[i].declaration;
        const char *name = parameters->items[i].name;
        const char *end = whole + strlen(whole);
        for (const char *at = strstr(whole, name); at != NULL; at = strstr(at + 1, name))
            if ((at == whole || !c_is_word_char(at[-1])) && !c_is_word_char(at[strlen(name)]))
                end = at + strlen(name);
        text_printf(&text, ", %.*s_yyarg%s", (int)(end - whole), whole, end);
    }
    return without_and(text_string(&text), "");
}

const char *cxx_facts(const Emitter *emitter, const char *more)
{
    const Settings *settings = emitter->settings;
    const Features *features = &emitter->features;
    const bool variant = settings->value_kind == VALUE_VARIANT;
    const struct {
        const char *name;
        bool holds;
    } switches[] = {{"LOCATIONS", settings->locations},
                    {"OWN_LOCATION_TYPE", settings->location_type != NULL},
                    {"COMPARES_LOCATIONS", settings->cxx.compares_locations},
                    {"VARIANT", variant},
                    {"PLAIN", !variant},
                    {"TOKEN_CONSTRUCTOR", settings->cxx.token_constructor},
                    {"ASSERTS", variant && settings->cxx.asserts},
                    {"DESTRUCTORS", features->destructors},
                    {"FORMS", features->forms},
                    {"LAC", settings->lac},
                    {"RESUMES", features->resumes},
                    {"DIRECT", features->direct},
                    {"FULL_TRACE", features->full_trace},
                    {"GOTO_TABLES", features->goto_tables},
                    /* Of the parts that C parsers share. */
                    {"LINES", false},
                    {"TREE", false},
                    {"FALLBACKS", false},
                    {"FREESTANDING", false}};
    Text all = {.arena = emitter->arena};
    text_add(&all, MARK_OPTIONAL);
    for (int i = 0; i < COUNT_OF(switches); i++)
        text_printf(&all, "#define YY%s %d\n#define YYIF_%s(...)%s\n", switches[i].name,
                    switches[i].holds, switches[i].name, switches[i].holds ? " __VA_ARGS__" : "");
    text_printf(&all, "#define YYAND_LOCATION(...)%s\n",
                settings->locations ? " , __VA_ARGS__" : "");
    text_printf(&all, "#define YYSTYLE_SIMPLE %d\n#define YYSTYLE_VERBOSE %d\n", MESSAGE_SIMPLE,
                MESSAGE_VERBOSE);
    text_printf(&all, "#define YYSTYLE_CUSTOM %d\n#define YYMESSAGES %d\n", MESSAGE_CUSTOM,
                (int)settings->message_style);
    text_printf(&all, "%s" MARK_OPTIONAL_END, more);
    return text_string(&all);
}

Text cxx_settle(Arena *arena, const char *text)
{
    const Text settled = settle_conditions(arena, text);
    return prune_unused(arena, text_string(&settled), "YY_");
}
