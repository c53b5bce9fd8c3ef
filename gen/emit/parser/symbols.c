#include "emit/parser/symbols.h"

#include "base/template.h"
#include "emit/c_text.h"

#include <string.h>

enum { LARGEST_TRANSLATION_ARRAY = 70000, NAME_LINE_WIDTH = 72 };

const char *kind_name(const Emitter *emitter, SymbolId id)
{
    const Symbol *symbol = &emitter->grammar->symbols[id];
    if (id == emitter->grammar->token_count)
        return "YYACCEPT";
    if (c_is_identifier(symbol->identifier))
        return symbol->identifier;
    const char *spelled = arena_printf(emitter->arena, "%d %s", id, symbol->name);
    return c_identifier(emitter->arena, spelled);
}

void emit_symbol_kinds(Text *out, const Emitter *emitter)
{
    const char *prefix = emitter->settings->symbol_prefix;
    text_printf(out, "enum yysymbol_kind_t {\n    %sYYEMPTY = -2,\n", prefix);
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++)
        text_printf(out, "    %s%s = %d,\n", prefix, kind_name(emitter, id), id);
    text_add(out, "};\ntypedef enum yysymbol_kind_t yysymbol_kind_t;\n");
}

static void emit_translation(Text *out, const Grammar *grammar)
{
    int most = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        most = grammar->symbols[token].code > most ? grammar->symbols[token].code : most;
    text_printf(out, "#define YYMAXUTOK %d\n", most);
    Text cases = {.arena = out->arena};
    const int length = (most < LARGEST_TRANSLATION_ARRAY ? most : SYMBOL_UNDEFINED) + 1;
    int *symbols = arena_ints(out->arena, length, SYMBOL_UNDEFINED);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const int code = grammar->symbols[token].code;
        if (code < length)
            symbols[code] = token;
        else
            text_printf(&cases, "    if (yytoken == %d)\n        return %d;\n", code, token);
    }
    c_array(out, "yytranslate", symbols, length);
    template_fill(out, "templates/parser/translate.c.in",
                  (const Hole[]){{"cases", text_string(&cases)}, {NULL, NULL}});
}

const char *quoted_name(const Grammar *grammar, SymbolId id)
{
    const char *name = grammar->symbols[id].name;
    if (id == SYMBOL_END && name[0] == '$')
        return "\"end of file\"";
    return id == SYMBOL_UNDEFINED && name[0] == '$' ? "\"invalid token\"" : name;
}

static const char *plain_name(Arena *arena, const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    const char *name = quoted_name(grammar, id);
    if (name[0] != '"')
        return name;
    if (symbol->literal != NULL)
        return arena_string(arena, symbol->literal, (size_t)symbol->literal_length);
    return arena_string(arena, name + 1, strlen(name) - 2);
}

static void emit_quoted_names(Text *out, const Grammar *grammar)
{
    text_add(out, "static const char *const yytname[] YYUNUSED = {\n    ");
    size_t line = out->length;
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        c_string(out, quoted_name(grammar, id));
        const bool is_full = out->length - line > NAME_LINE_WIDTH;
        text_add(out, is_full ? ",\n    " : ", ");
        line = is_full ? out->length : line;
    }
    text_add(out, "YYNULL,\n};\n");
}

/* Translating any alias also translates the names of the three tokens that every grammar has. */
const char *plain_name_cases(Arena *arena, const Grammar *grammar)
{
    bool translates = false;
    for (SymbolId id = 0; id < grammar->token_count; id++)
        translates = translates || grammar->symbols[id].translated;
    Text cases = {.arena = arena};
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const bool translated =
            symbol->translated || (translates && id <= SYMBOL_UNDEFINED && symbol->name[0] != '"');
        if (!translated && quoted_name(grammar, id)[0] != '"')
            continue;
        text_printf(&cases, "    case %d: return %s", id, translated ? "_(" : "");
        c_string(&cases, plain_name(arena, grammar, id));
        text_add(&cases, translated ? ");\n" : ";\n");
    }
    return text_string(&cases);
}

static void emit_names(Text *out, const Emitter *emitter)
{
    const MessageStyle style = emitter->settings->message_style;
    const bool plain = style == MESSAGE_DETAILED || style == MESSAGE_CUSTOM;
    emit_quoted_names(out, emitter->grammar);
    const char *cases = plain ? plain_name_cases(out->arena, emitter->grammar) : "";
    if (*cases != '\0')
        cases = arena_printf(out->arena,
                             "    switch (YYCAST(int, yysymbol)) {\n%s    default: break;\n    }\n",
                             cases);
    template_fill(out, "templates/parser/symbol_name.c.in",
                  (const Hole[]){{"cases", cases}, {NULL, NULL}});
}

void emit_rule_heads(Text *out, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    int *heads = NEW_ARRAY(out->arena, int, grammar->rule_count + 1);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        heads[id + 1] = grammar->rules[id].lhs;
    c_array(out, "yyr1", heads, grammar->rule_count + 1);
}

void emit_rule_lines(Text *out, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    int *lines = NEW_ARRAY(out->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].span.source != NULL)
            lines[id] = span_line(grammar->rules[id].span);
    c_array(out, "yyrule_line", lines, grammar->rule_count);
}

static void emit_state_symbols(Text *out, const Emitter *emitter)
{
    const Automaton *automaton = emitter->automaton;
    int *symbols = NEW_ARRAY(out->arena, int, automaton->state_count);
    for (StateId id = 1; id < automaton->state_count; id++)
        symbols[id] = automaton->states[id].symbol;
    c_array(out, "yystate_symbol", symbols, automaton->state_count);
}

void emit_symbol_data(Text *out, const Emitter *emitter)
{
    const Features *features = &emitter->features;
    const struct {
        void (*emit)(Text *out, const Emitter *emitter);
        bool always;
        bool traced;
    } parts[] = {
        {emit_names, features->names, true},
        {emit_rule_heads, features->rule_heads, true},
        {emit_rule_lines, false, true},
        {emit_state_symbols, features->destructors || features->tells_lexer, features->full_trace}};
    emit_translation(out, emitter->grammar);
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].always)
            parts[i].emit(out, emitter);
    text_add(out, "#if YYTRACING\n");
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (!parts[i].always && parts[i].traced)
            parts[i].emit(out, emitter);
    text_add(out, "#endif\n\n");
}

static const char *cases_by_symbol(const Emitter *emitter, bool destructors)
{
    Text cases = {.arena = emitter->arena};
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++) {
        const Symbol *symbol = &emitter->grammar->symbols[id];
        const Code *code = destructors ? symbol->destructor : symbol->printer;
        if (code == NULL)
            continue;
        text_printf(&cases, "    case %s%s:\n", emitter->settings->symbol_prefix,
                    kind_name(emitter, id));
        user_code_write(&cases, &emitter->writer, code,
                        &(CodeScope){"(*yyvaluep)", "(*yylocationp)", id, 0});
        text_add(&cases, "        break;\n");
    }
    return text_string(&cases);
}

bool has_printers(const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].printer != NULL)
            return true;
    return grammar->code.pre_printer.count > 0 || grammar->code.post_printer.count > 0;
}

void emit_printer(Text *out, const Emitter *emitter)
{
    Text before = {.arena = emitter->arena};
    Text after = {.arena = emitter->arena};
    user_code_write_all(&before, &emitter->writer, &emitter->grammar->code.pre_printer);
    user_code_write_all(&after, &emitter->writer, &emitter->grammar->code.post_printer);
    template_fill(out, "templates/parser/printer.c.in",
                  (const Hole[]){{"before", text_string(&before)},
                                 {"cases", cases_by_symbol(emitter, false)},
                                 {"after", text_string(&after)},
                                 {NULL, NULL}});
}

void emit_destructor(Text *out, const Emitter *emitter)
{
    template_fill(out, "templates/parser/destructor.c.in",
                  (const Hole[]){{"cases", cases_by_symbol(emitter, true)}, {NULL, NULL}});
}
