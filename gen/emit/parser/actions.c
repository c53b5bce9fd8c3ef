#include "emit/parser/actions.h"

#include "base/template.h"
#include "emit/c_text.h"
#include "emit/c_words.h"

/* Comments are cut short, or a long rule would make the output quadratic. */
enum { SYMBOLS_AROUND_DOT = 12, MOST_ITEMS_SHOWN = 10 };

/* In a pure parser these names are macros for members of the parser's state. */
static const struct {
    const char *name;
    const char *member;
} state_macros[] = {
    {"yylval", "yytoken_value"}, {"yylloc", "yytoken_location"}, {"yynerrs", "yynerrs"}};

/* Whether the code has the name as a member of its own, as in "lexer->yylval". */
static bool uses_as_member(const Code *code, const char *name)
{
    WordReader reader = {.code = code};
    for (Word word; c_next_word(&reader, &word);)
        if ((word.before == '.' || word.before == '>') && c_word_is(word, name))
            return true;
    return false;
}

/* A copy of the code in which the name's other uses are spelled out, to do without the macro. */
static const Code *spell_out(Arena *arena, const Code *code, const char *name, const char *member)
{
    Code *copy = NEW(arena, Code);
    copy->span = code->span;
    for (int i = 0; i < code->pieces.count; i++) {
        Piece piece = code->pieces.items[i];
        const Code alone = {.pieces = {&code->pieces.items[i], 1, 1}};
        WordReader reader = {.code = &alone};
        Text text = {.arena = arena};
        const char *copied = piece.text;
        for (Word word; c_next_word(&reader, &word);) {
            if (word.before == '.' || word.before == '>' || !c_word_is(word, name))
                continue;
            text_append(&text, copied, (size_t)(word.text - copied));
            text_printf(&text, "(yyp->%s)", member);
            copied = word.text + word.length;
        }
        if (text.length > 0) {
            text_append(&text, copied, (size_t)(piece.text + piece.length - copied));
            piece.text = text.bytes;
            piece.length = (int)text.length;
        }
        PUSH(arena, &copy->pieces, piece);
    }
    return copy;
}

/* The loop gives a break at the top of the action something to leave. */
void emit_action(Text *out, const Emitter *emitter, RuleId id)
{
    const Rule *rule = &emitter->grammar->rules[id];
    const Code *code = rule->action;
    bool hidden[COUNT_OF(state_macros)] = {false};
    for (int i = 0; emitter->features.pure && i < COUNT_OF(state_macros); i++) {
        hidden[i] = uses_as_member(code, state_macros[i].name);
        if (hidden[i]) {
            text_printf(out, "#undef %s\n", state_macros[i].name);
            code = spell_out(out->arena, code, state_macros[i].name, state_macros[i].member);
        }
    }
    text_add(out, "        do\n");
    user_code_write(out, &emitter->writer, code,
                    &(CodeScope){"yyval", "yyloc", rule->lhs, rule->action_depth});
    text_add(out, "        while (0);\n");
    for (int i = 0; i < COUNT_OF(state_macros); i++)
        if (hidden[i])
            text_printf(out, "#define %s (yyp->%s)\n", state_macros[i].name,
                        state_macros[i].member);
}

void emit_initial_action(Text *out, const Emitter *emitter)
{
    const CodeList *actions = &emitter->grammar->code.initial_actions;
    Text code = {.arena = out->arena};
    for (int i = 0; i < actions->count; i++)
        user_code_write(&code, &emitter->writer, actions->items[i],
                        &(CodeScope){"yylval", "yylloc", NO_SYMBOL, 0});
    if (actions->count > 0)
        template_fill(out, "templates/parser/initial_action.c.in",
                      (const Hole[]){{"code", text_string(&code)}, {NULL, NULL}});
}

/* `dot` is -1 for none. */
static void write_rule(Text *out, const Grammar *grammar, const Rule *rule, int dot)
{
    const int first = dot > SYMBOLS_AROUND_DOT ? dot - SYMBOLS_AROUND_DOT : 0;
    const int end = first + 2 * SYMBOLS_AROUND_DOT < rule->length ? first + 2 * SYMBOLS_AROUND_DOT
                                                                  : rule->length;
    c_comment_text(out, grammar->symbols[rule->lhs].name);
    text_add(out, first > 0 ? ": ..." : ":");
    for (int i = first; i < end; i++) {
        text_add(out, i == dot ? " . " : " ");
        c_comment_text(out, grammar->symbols[rule->rhs[i]].name);
    }
    if (end < rule->length)
        text_add(out, " ...");
    else if (dot == rule->length)
        text_add(out, " .");
    else if (rule->length == 0)
        text_add(out, " %empty");
}

void emit_rule_comment(Text *out, const Grammar *grammar, RuleId rule)
{
    text_add(out, "/* ");
    write_rule(out, grammar, &grammar->rules[rule], -1);
    text_add(out, " */\n");
}

void emit_state_comment(Text *out, const Automaton *automaton, StateId id)
{
    const Grammar *grammar = automaton->grammar;
    const State *state = &automaton->states[id];
    text_add(out, "/* State ");
    c_number(out, id);
    for (int i = 0; i < state->kernel_count && i < MOST_ITEMS_SHOWN; i++) {
        const Rule *rule = &grammar->rules[grammar->items[state->kernel[i]].rule];
        text_add(out, "\n       ");
        write_rule(out, grammar, rule, state->kernel[i] - rule->first_item);
    }
    text_add(out, state->kernel_count > MOST_ITEMS_SHOWN ? "\n       ... */\n" : " */\n");
}
