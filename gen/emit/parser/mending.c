#include "emit/parser/mending.h"

#include "base/embedded.h"
#include "base/template.h"
#include "diagnosis/roles.h"
#include "emit/c_text.h"
#include "emit/parser/rich.h"

#include <ctype.h>
#include <string.h>

static bool emits_repair(const Emitter *emitter)
{
    return emitter->settings->recovery == RECOVERY_REPAIR;
}

void emit_mending_state(Text *out, const Emitter *emitter)
{
    text_printf(out, "#define YYTELLS_LEXER %d\n", emitter->features.tells_lexer);
    /* These types hold values, so two parsers in one C++ program need different names for them. */
    static const char *const types[] = {"repairer", "queued"};
    for (int i = 0; i < COUNT_OF(types) && emits_repair(emitter); i++)
        text_printf(out, "#define yy%s yy%s_%s\n", types[i], types[i],
                    c_identifier(out->arena, emitter->settings->name_prefix));
    text_add(out, embedded_text("runtime/recovery/mend_state.h"));
}

/* Without %sync, every token serves. */
static void emit_sync_tokens(Text *out, const Grammar *grammar)
{
    Text cases = {.arena = out->arena};
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        if (grammar->symbols[id].is_sync)
            text_printf(&cases, "    case %d:\n", id);
    }
    const char *otherwise = cases.length > 0 ? "0" : "1";
    text_add(&cases, cases.length > 0 ? "        return 1;\n" : "");
    template_fill(
        out, "templates/parser/sync_tokens.c.in",
        (const Hole[]){{"cases", text_string(&cases)}, {"otherwise", otherwise}, {NULL, NULL}});
}

/* By token: whether its alias is the very text that it stands for, as "while" is and "number" is
 * not. Only the built-in scanner knows for sure; otherwise punctuation is taken to be. */
static const bool *find_verbatim_tokens(const Emitter *emitter, Arena *arena)
{
    const Grammar *grammar = emitter->grammar;
    bool *verbatim = NEW_ARRAY(arena, bool, grammar->token_count);
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        verbatim[id] = emitter->scanner == NULL
                           ? token->literal != NULL
                           : token->text != NULL && strcmp(token->text, token->literal) == 0;
        for (int i = 0; verbatim[id] && i < token->literal_length && emitter->scanner == NULL; i++)
            verbatim[id] &= ispunct((unsigned char)token->literal[i]) && token->literal[0] != '\'';
    }
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        if (grammar->lexicon.patterns.items[i].token != NO_SYMBOL)
            verbatim[grammar->lexicon.patterns.items[i].token] = false;
    }
    return verbatim;
}

static const char *name_in_repairs(Arena *arena, const Symbol *token, SymbolId id, bool verbatim)
{
    if (token->name[0] == '"')
        return verbatim ? arena_printf(arena, "'%s'", token->literal) : token->literal;
    if (token->name[0] != '$')
        return token->name;
    return id == SYMBOL_END ? "end of file" : "invalid token";
}

static void emit_repair_names(Text *out, const Emitter *emitter)
{
    const bool *verbatim = find_verbatim_tokens(emitter, out->arena);
    const MessageStyle style = emitter->settings->message_style;
    text_add(out, "static const char *const yyrepair_names[] = {\n");
    for (SymbolId id = 0; id < emitter->grammar->token_count; id++) {
        const Symbol *token = &emitter->grammar->symbols[id];
        text_add(out, "    ");
        if (token->translated && (style == MESSAGE_DETAILED || style == MESSAGE_CUSTOM))
            text_add(out, "YYCAST(const char *, YYNULL)");
        else
            c_string(out, name_in_repairs(out->arena, token, id, verbatim[id]));
        text_add(out, ",\n");
    }
    text_add(out, "};\n");
}

static void emit_repair_numbers(Text *out, const Grammar *grammar)
{
    int *costs = NEW_ARRAY(out->arena, int, grammar->token_count);
    int *codes = NEW_ARRAY(out->arena, int, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        costs[id] = grammar->symbols[id].insert_cost;
        codes[id] = grammar->symbols[id].code;
    }
    c_array(out, "yyinsert_cost", costs, grammar->token_count);
    const TokenRoles roles = token_roles(out->arena, grammar);
    c_array(out, "yytoken_role", roles.roles, grammar->token_count);
    c_array(out, "yylikely_tokens", roles.likely_tokens, grammar->token_count);
    c_array(out, "yytoken_code_of", codes, grammar->token_count);
}

static void emit_action_depths(Text *out, const Grammar *grammar)
{
    int *depths = NEW_ARRAY(out->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        depths[id] = grammar->rules[id].action_depth;
    c_array(out, "yyaction_depth", depths, grammar->rule_count);
}

static void emit_insert_values(Text *out, const Emitter *emitter)
{
    Text cases = {.arena = out->arena};
    for (SymbolId id = 0; id < emitter->grammar->token_count; id++) {
        const Code *code = emitter->grammar->symbols[id].insert_value;
        if (code == NULL)
            continue;
        text_printf(&cases, "    case %d:\n", id);
        user_code_write(&cases, &emitter->writer, code,
                        &(CodeScope){"(*yyvaluep)", "(*yylocationp)", id, 0});
        text_add(&cases, "        break;\n");
    }
    template_fill(out, "templates/parser/insert_value.c.in",
                  (const Hole[]){{"cases", text_string(&cases)}, {NULL, NULL}});
}

static void add_lexer_case(Text *cases, const Emitter *emitter, int label, const Code *code)
{
    if (code == NULL || label == 0)
        return;
    text_printf(cases, "    case %d:\n", label);
    user_code_write(cases, &emitter->writer, code, NULL);
    text_add(cases, "        return 1;\n");
}

static void emit_lexer_hooks(Text *out, const Emitter *emitter)
{
    Text cases = {.arena = out->arena};
    for (SymbolId id = 0; id < emitter->grammar->token_count; id++) {
        add_lexer_case(&cases, emitter, id, emitter->grammar->symbols[id].on_insert);
        add_lexer_case(&cases, emitter, -id, emitter->grammar->symbols[id].on_delete);
    }
    template_fill(out, "templates/parser/tell_lexer.c.in",
                  (const Hole[]){{"cases", text_string(&cases)}, {NULL, NULL}});
}

static void add_mending_file(Text *out, const char *path)
{
    text_add(out, embedded_text(path));
    text_char(out, '\n');
}

/* What the search and the diagnosis work on. */
static void emit_search_basis(Text *out, const Emitter *emitter)
{
    emit_repair_numbers(out, emitter->grammar);
    add_mending_file(out, "runtime/recovery/roles.h");
    add_mending_file(out, "runtime/recovery/edits.h");
}

void emit_mending(Text *out, const Emitter *emitter)
{
    const Features *features = &emitter->features;
    if (features->rich || emits_repair(emitter))
        emit_search_basis(out, emitter);
    if (features->rich)
        emit_diagnosis(out, emitter);
    if (features->tells_lexer)
        emit_lexer_hooks(out, emitter);
    if (emits_repair(emitter)) {
        if (features->asks_inserted)
            emit_action_depths(out, emitter->grammar);
        emit_insert_values(out, emitter);
        add_mending_file(out, "runtime/recovery/repair_search.h");
        if (!features->rich) {
            emit_repair_names(out, emitter);
            add_mending_file(out, "runtime/recovery/repair_names.h");
            add_mending_file(out, "runtime/recovery/repair_message.h");
        }
    }
    if (features->mends)
        add_mending_file(out, "runtime/recovery/mend_tokens.h");
    if (features->rich)
        emit_reports(out, emitter);
    if (!features->mends)
        return;
    emit_sync_tokens(out, emitter->grammar);
    add_mending_file(out, "runtime/recovery/panic.h");
    if (emits_repair(emitter))
        add_mending_file(out, "runtime/recovery/repair.h");
    add_mending_file(out, "runtime/recovery/mend.h");
}
