#include "emit/cxx/members.h"

#include "emit/c_text.h"
#include "emit/cxx/outline.h"
#include "emit/parser/symbols.h"

static const char *name_lines(const Emitter *emitter)
{
    Text text = {.arena = emitter->arena};
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++) {
        text_add(&text, "    ");
        c_string(&text, quoted_name(emitter->grammar, id));
        text_add(&text, ",\n");
    }
    text_add(&text, "    nullptr");
    return text_string(&text);
}

static const char *hook_cases(const Emitter *emitter, bool destructors)
{
    Text cases = {.arena = emitter->arena};
    for (SymbolId id = 0; id < emitter->grammar->symbol_count; id++) {
        const Symbol *symbol = &emitter->grammar->symbols[id];
        const Code *code = destructors ? symbol->destructor : symbol->printer;
        if (code == NULL)
            continue;
        text_printf(&cases, "    case %d:\n", id);
        user_code_write(&cases, &emitter->writer, code, &(CodeScope){"yyvalue", "yyat", id, 0});
        text_add(&cases, "        break;\n");
    }
    return text_string(&cases);
}

static const char *error_target_cases(const Emitter *emitter)
{
    Text cases = {.arena = emitter->arena};
    for (StateId id = 0; id < emitter->automaton->state_count; id++) {
        const Action action = automaton_action(emitter->automaton, id, SYMBOL_ERROR);
        if (action.kind == ACTION_SHIFT)
            text_printf(&cases, "    case %d: return %d;\n", id, action.target);
    }
    return text_string(&cases);
}

const char *cxx_symbol_members(const Emitter *emitter)
{
    const MessageStyle style = emitter->settings->message_style;
    const bool plain = style == MESSAGE_DETAILED || style == MESSAGE_CUSTOM;
    const Hole holes[] = {
        {"names", name_lines(emitter)},
        {"plain_names", plain ? plain_name_cases(emitter->arena, emitter->grammar) : ""},
        {"destructors", hook_cases(emitter, true)},
        {"before_printers", cxx_code(emitter, &emitter->grammar->code.pre_printer)},
        {"printers", hook_cases(emitter, false)},
        {"after_printers", cxx_code(emitter, &emitter->grammar->code.post_printer)},
        {"error_targets", error_target_cases(emitter)},
        {NULL, NULL}};
    return cxx_fill(emitter->arena, "templates/cxx/symbols.cc.in", holes);
}
