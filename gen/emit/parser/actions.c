#include "emit/parser/actions.h"

#include "emit/c_text.h"

/* Comments are cut short, or a long rule would make the output quadratic. */
enum { SYMBOLS_AROUND_DOT = 12, MOST_ITEMS_SHOWN = 10 };

/* The loop gives a break at the top of the action something to leave. */
void emit_action(Text *out, const Emitter *emitter, RuleId id, const char *before)
{
    const Rule *rule = &emitter->grammar->rules[id];
    text_printf(out, "    %sdo\n", before);
    user_code_write(out, &emitter->writer, rule->action,
                    &(CodeScope){"yyval", "yyloc", rule->lhs, rule->action_depth});
    text_add(out, "    while (0); ");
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
        text_add(out, state->kernel_count == 1 ? "   " : "\n       ");
        write_rule(out, grammar, rule, state->kernel[i] - rule->first_item);
    }
    text_add(out, state->kernel_count > MOST_ITEMS_SHOWN ? "\n       ... */\n" : " */\n");
}
