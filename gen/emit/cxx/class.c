/* Fills templates/cxx/class.hh.in and the outlines within it. */
#include "emit/cxx/class.h"

#include "base/embedded.h"
#include "emit/c_text.h"
#include "emit/cxx/outline.h"
#include "emit/cxx/values.h"
#include "emit/parser/interface.h"
#include "emit/parser/symbols.h"

#include <string.h>

enum { LONGEST_TRANSLATION_ARRAY = 4096, NUMBERS_ON_A_LINE = 16, CASES_ON_A_LINE = 8 };

/* The distinct types of the variant. Number 0 stands for none. */
typedef struct {
    VECTOR(const char *) names;
    int *number_of; /* By symbol. */
} VariantTypes;

static VariantTypes number_types(Arena *arena, const Grammar *grammar)
{
    VariantTypes types = {.number_of = NEW_ARRAY(arena, int, grammar->symbol_count)};
    Interner known = {.arena = arena};
    PUSH(arena, &types.names, NULL);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const char *type = variant_type(grammar, id);
        if (type != NULL)
            types.number_of[id] = intern(&known, type, strlen(type)) + 1;
        if (types.number_of[id] == types.names.count)
            PUSH(arena, &types.names, type);
    }
    return types;
}

static const char *value_class(const Emitter *emitter, const VariantTypes *types)
{
    const Settings *settings = emitter->settings;
    const Grammar *grammar = emitter->grammar;
    Arena *arena = emitter->arena;
    Text members = {.arena = arena};
    for (int i = 1; i < types->names.count; i++)
        text_printf(&members, "            yybytes<%s> yytype%d;\n", types->names.items[i], i);
    for (SymbolId id = 0; settings->value_kind == VALUE_UNION && id < grammar->symbol_count; id++)
        if (grammar->symbols[id].tag != NULL)
            text_printf(&members, "        %s %s;\n", grammar->symbols[id].tag,
                        union_member_name(arena, grammar, id));
    text_add(&members, cxx_code(emitter, &grammar->code.union_members));
    const char *own = NULL;
    if (settings->value_kind == VALUE_VARIANT)
        own = cxx_fill(arena, "templates/cxx/variant.hh.in",
                       (const Hole[]){{"members", text_string(&members)}, {NULL, NULL}});
    else if (settings->value_kind == VALUE_INT || settings->value_kind == VALUE_TYPE)
        own = arena_printf(arena, "    typedef %s value_type;\n",
                           settings->value_kind == VALUE_INT ? "int" : settings->value_type);
    else
        own = arena_printf(arena, "    union value_type {\n%s    };\n", text_string(&members));
    return arena_printf(arena, "#ifdef %sSTYPE\n    typedef %sSTYPE value_type;\n#else\n%s#endif\n",
                        emitter->upper_prefix, emitter->upper_prefix, own);
}

static const char *token_enumerators(const Emitter *emitter)
{
    Text text = {.arena = emitter->arena};
    text_printf(&text, "            %s = -2,\n", special_name(emitter, "YYEMPTY"));
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++)
        if (token_enumerator(emitter, token) != NULL)
            text_printf(&text, "            %s = %d,\n", token_enumerator(emitter, token),
                        emitter->grammar->symbols[token].code);
    return text_string(&text);
}

static const char *symbol_kind_lines(const Emitter *emitter)
{
    const char *prefix = emitter->settings->symbol_prefix;
    Text text = {.arena = emitter->arena};
    text_printf(&text, "            %sYYEMPTY = -2,\n", prefix);
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++)
        text_printf(&text, "            %s%s = %d,\n", prefix,
                    id == SYMBOL_END ? "YYEOF" : kind_name(emitter, id), id);
    return text_string(&text);
}

/* In the header, so that the kind of a constant code is a constant. */
static const char *translation(const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    if (emitter->settings->raw_tokens)
        return "        return static_cast<symbol_kind_type>(yycode);\n";
    int *kinds = arena_ints(emitter->arena, LONGEST_TRANSLATION_ARRAY, SYMBOL_UNDEFINED);
    int length = 0;
    Text text = {.arena = emitter->arena};
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const int code = grammar->symbols[token].code;
        if (code < LONGEST_TRANSLATION_ARRAY) {
            kinds[code] = token;
            length = code < length ? length : code + 1;
        } else {
            text_printf(&text, "        if (yycode == %d)\n", code);
            text_printf(&text, "            return static_cast<symbol_kind_type>(%d);\n", token);
        }
    }
    Text numbers = {.arena = emitter->arena};
    for (int code = 0; code < length; code++)
        text_printf(&numbers, "%s%d,", code % NUMBERS_ON_A_LINE == 0 ? "\n            " : " ",
                    kinds[code]);
    template_fill(&text, "templates/cxx/translation.hh.in",
                  (const Hole[]){{"type", grammar->token_count <= 32767 ? "short" : "int"},
                                 {"kinds", text_string(&numbers)},
                                 {"length", arena_printf(emitter->arena, "%d", length)},
                                 {NULL, NULL}});
    return text_string(&text);
}

static const char *visitors(const Emitter *emitter, const VariantTypes *types)
{
    if (emitter->settings->value_kind != VALUE_VARIANT)
        return "";
    IntVector *symbols = NEW_ARRAY(emitter->arena, IntVector, types->names.count);
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++)
        PUSH(emitter->arena, &symbols[types->number_of[id]], id);
    Text numbers = {.arena = emitter->arena};
    Text visits = {.arena = emitter->arena};
    for (int type = 1; type < types->names.count; type++) {
        for (int i = 0; i < symbols[type].count; i++)
            text_printf(&numbers, "%s%scase %d:", i > 0 && i % CASES_ON_A_LINE == 0 ? "\n" : "",
                        i % CASES_ON_A_LINE == 0 ? "        " : " ", symbols[type].items[i]);
        text_printf(&numbers, " return %d;\n", type);
        text_printf(&visits, "        case %d: return yyvisitor.template yyon<%s>();\n", type,
                    types->names.items[type]);
    }
    return cxx_fill(emitter->arena, "templates/cxx/visitors.hh.in",
                    (const Hole[]){{"numbers", text_string(&numbers)},
                                   {"visits", text_string(&visits)},
                                   {NULL, NULL}});
}

static const char *symbol_constructors(const Emitter *emitter, const VariantTypes *types)
{
    Arena *arena = emitter->arena;
    Text text = {.arena = arena};
    bool *done = NEW_ARRAY(arena, bool, types->names.count);
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const int number = types->number_of[token];
        const char *type = types->names.items[number];
        if (done[number])
            continue;
        done[number] = true;
        const char *formal = type == NULL ? "" : arena_printf(arena, ", %s yyvalue", type);
        const char *emplace =
            type == NULL
                ? ""
                : arena_printf(arena, "            value.emplace<%s>(std::move(yyvalue));", type);
        template_fill(&text, "templates/cxx/constructor.hh.in",
                      (const Hole[]){{"and_formal", formal},
                                     {"emplace", emplace},
                                     {"number", arena_printf(arena, "%d", number)},
                                     {NULL, NULL}});
    }
    return text_string(&text);
}

static const char *token_makers(const Emitter *emitter)
{
    const bool located = emitter->settings->locations;
    Text text = {.arena = emitter->arena};
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const char *name = token_enumerator(emitter, token);
        const char *type = variant_type(emitter->grammar, token);
        if (name == NULL)
            continue;
        text_printf(&text, "    static symbol_type make_%s(",
                    name + strlen(emitter->settings->token_prefix));
        if (type != NULL)
            text_printf(&text, "%s yyvalue%s", type, located ? ", " : "");
        text_printf(&text, "%s)\n    {\n        return symbol_type(token::%s%s%s);\n    }\n",
                    located ? "location_type yyat" : "", name,
                    type != NULL ? ", std::move(yyvalue)" : "", located ? ", std::move(yyat)" : "");
    }
    return text_string(&text);
}

static const char *symbol_classes(const Emitter *emitter, const VariantTypes *types)
{
    const bool variant = emitter->settings->value_kind == VALUE_VARIANT;
    return cxx_fill(
        emitter->arena, "templates/cxx/symbol.hh.in",
        (const Hole[]){{"symbol_prefix", emitter->settings->symbol_prefix},
                       {"constructors", variant ? symbol_constructors(emitter, types) : ""},
                       {"makers", variant ? token_makers(emitter) : ""},
                       {NULL, NULL}});
}

static const char *parameter_members(const Emitter *emitter)
{
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    Text text = {.arena = emitter->arena};
    for (int i = 0; i < parameters->count; i++)
        text_printf(&text, "    %s;\n", parameters->items[i].declaration);
    return text_string(&text);
}

static const char *within_guard(const Emitter *emitter, const char *path, const char *text)
{
    Arena *arena = emitter->arena;
    if (path == NULL)
        return text;
    const char *guard =
        c_upper_case(arena, arena_printf(arena, "YY_%s_%s_INCLUDED", emitter->settings->name_prefix,
                                         c_identifier(arena, path)));
    return arena_printf(arena, "#ifndef %s\n#define %s\n\n%s\n#endif\n", guard, guard, text);
}

const char *cxx_location_classes(const Emitter *emitter)
{
    const Hole holes[] = {{"facts", cxx_facts(emitter, "")},
                          {"open", cxx_open_namespace(emitter)},
                          {"filename_type", emitter->settings->cxx.filename_type},
                          {"close", cxx_close_namespace(emitter)},
                          {NULL, NULL}};
    const Text text =
        cxx_settle(emitter->arena, cxx_fill(emitter->arena, "templates/cxx/location.hh.in", holes));
    return within_guard(emitter, emitter->options->location_path, text_string(&text));
}

const char *cxx_location_include(Arena *arena, const Settings *settings)
{
    const CxxSettings *cxx = &settings->cxx;
    if (cxx->location_include != NULL)
        return cxx->location_include;
    return arena_printf(arena, "\"%s\"",
                        cxx->location_file != NULL ? cxx->location_file : "location.hh");
}

static const char *locations_part(const Emitter *emitter)
{
    if (!emitter->settings->locations || emitter->settings->location_type != NULL)
        return "";
    if (emitter->options->location_path == NULL)
        return cxx_location_classes(emitter);
    return arena_printf(emitter->arena, "#include %s\n",
                        cxx_location_include(emitter->arena, emitter->settings));
}

const char *cxx_interface(const Emitter *emitter)
{
    Arena *arena = emitter->arena;
    const Settings *settings = emitter->settings;
    const VariantTypes types = number_types(arena, emitter->grammar);
    const Hole holes[] = {
        {"facts", cxx_facts(emitter, "")},
        {"required", cxx_code(emitter, &emitter->grammar->code.required)},
        {"shared_macros", embedded_text("templates/cxx/shared_macros.hh.in")},
        {"upper", emitter->upper_prefix},
        {"debug_default", debug_default(emitter)},
        {"locations", locations_part(emitter)},
        {"open", cxx_open_namespace(emitter)},
        {"class", settings->cxx.class_name},
        {"value_type", value_class(emitter, &types)},
        {"location_type", settings->location_type != NULL ? settings->location_type : "location"},
        {"tokens", token_enumerators(emitter)},
        {"token_count", arena_printf(arena, "%d", emitter->grammar->token_count)},
        {"kinds", symbol_kind_lines(emitter)},
        {"translation", translation(emitter)},
        {"visitors", visitors(emitter, &types)},
        {"symbol", symbol_classes(emitter, &types)},
        {"formals", cxx_formals(emitter)},
        {"parameters", parameter_members(emitter)},
        {"close", cxx_close_namespace(emitter)},
        {"provided", cxx_code(emitter, &emitter->grammar->code.provided)},
        {NULL, NULL}};
    const Text text = cxx_settle(arena, cxx_fill(arena, "templates/cxx/class.hh.in", holes));
    return within_guard(emitter, emitter->options->header_path, text_string(&text));
}
