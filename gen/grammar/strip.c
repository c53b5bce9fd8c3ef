/* Every token is declared, in the order of its number, and the rules keep their order in the file.
 */
#include "grammar/strip.h"

#include "grammar/variables.h"

const char *stripped_name(const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    if (is_written_in_place(symbol))
        return "{}";
    return id == SYMBOL_ERROR ? symbol->name : symbol->spelling;
}

static void strip_token(Text *out, const Grammar *grammar, SymbolId id)
{
    const Symbol *token = &grammar->symbols[id];
    const char *name = stripped_name(grammar, id);
    if (id <= SYMBOL_UNDEFINED && !token->has_own_code && token->literal == NULL)
        return;
    /* Only %type can mention a string that is no alias. */
    text_printf(out, "%s %s", name[0] == '"' ? "%type" : "%token", name);
    if (token->has_own_code && name[0] != '\'')
        text_printf(out, " %d", id == SYMBOL_END ? 0 : token->code);
    if (token->name[0] == '"' && name[0] != '"')
        text_printf(out, " %s", token->name);
    text_char(out, '\n');
}

static void strip_precedences(Text *out, Arena *scratch, const Grammar *grammar)
{
    static const char *const directives[] = {"", "%left", "%right", "%nonassoc", "%precedence"};
    int highest = 0;
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].precedence > highest)
            highest = grammar->symbols[id].precedence;
    IntVector *levels = NEW_ARRAY(scratch, IntVector, highest + 1);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        PUSH(scratch, &levels[grammar->symbols[id].precedence], id);
    for (int level = 1; level <= highest; level++) {
        text_add(out, directives[grammar->symbols[levels[level].items[0]].associativity]);
        for (int i = 0; i < levels[level].count; i++)
            text_printf(out, " %s", stripped_name(grammar, levels[level].items[i]));
        text_add(out, level == highest ? "\n\n" : "\n");
    }
}

static SymbolId last_token_of(const Grammar *grammar, const Rule *rule)
{
    for (int i = rule->length - 1; i >= 0; i--)
        if (is_token(grammar, rule->rhs[i]))
            return rule->rhs[i];
    return NO_SYMBOL;
}

static bool has_default_precedence(const Grammar *grammar)
{
    for (RuleId id = 1; id < grammar->rule_count + grammar->useless_rule_count; id++)
        if (grammar->rules[id].precedence_symbol == NO_SYMBOL &&
            last_token_of(grammar, &grammar->rules[id]) != NO_SYMBOL)
            return false;
    return true;
}

static void strip_settings(Text *out, const Grammar *grammar)
{
    const Settings *settings = &grammar->settings;
    if (!settings->lr_type_is_default)
        text_printf(out, "%%define lr.type %s\n",
                    variable_keyword(VAR_LR_TYPE, (int)settings->lr_type));
    if (settings->default_reduction !=
        (settings->lr_type == LR_CANONICAL ? REDUCE_ACCEPTING : REDUCE_MOST))
        text_printf(out, "%%define lr.default-reduction %s\n",
                    variable_keyword(VAR_DEFAULT_REDUCTION, (int)settings->default_reduction));
    if (settings->keep_unreachable_states)
        text_add(out, "%define lr.keep-unreachable-state\n");
    if (settings->raw_tokens)
        text_add(out, "%define api.token.raw\n");
    if (!has_default_precedence(grammar))
        text_add(out, "%no-default-prec\n");
    for (int i = 0; i < grammar->useless_symbol_count; i++)
        if (!is_written_in_place(&grammar->symbols[grammar->symbol_count + i]))
            text_printf(out, "%%nterm %s\n", stripped_name(grammar, grammar->symbol_count + i));
    if (grammar->expected_sr >= 0)
        text_printf(out, "%%expect %d\n", grammar->expected_sr);
    if (grammar->expected_rr >= 0)
        text_printf(out, "%%expect-rr %d\n", grammar->expected_rr);
    text_printf(out, "%%start %s\n", stripped_name(grammar, grammar->start));
}

void strip_expectations(Text *out, const Rule *rule)
{
    if (rule->expected_sr >= 0)
        text_printf(out, " %%expect %d", rule->expected_sr);
    if (rule->expected_rr >= 0)
        text_printf(out, " %%expect-rr %d", rule->expected_rr);
}

static void strip_alternative(Text *out, const Grammar *grammar, const Rule *rule, bool by_default)
{
    text_add(out, rule->length == 0 ? " %empty" : "");
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->rhs[i]];
        text_printf(out, " %s", stripped_name(grammar, rule->rhs[i]));
        if (is_written_in_place(symbol) && symbol->rule_count > 0)
            strip_expectations(out, &grammar->rules[symbol->rules[0]]);
    }
    if (rule->precedence_symbol != (by_default ? last_token_of(grammar, rule) : NO_SYMBOL))
        text_printf(out, " %%prec %s", stripped_name(grammar, rule->precedence_symbol));
    text_add(out, rule->action != NULL ? " {}" : "");
    strip_expectations(out, rule);
    text_char(out, '\n');
}

RuleList rules_in_file_order(Arena *arena, const Grammar *grammar)
{
    const int count = grammar->rule_count + grammar->useless_rule_count;
    const Rule **all = NEW_ARRAY(arena, const Rule *, count);
    for (RuleId id = 0; id < count; id++)
        all[grammar->rules[id].file_order] = &grammar->rules[id];
    RuleList rules = {0};
    for (int i = 1; i < count; i++)
        if (!is_written_in_place(&grammar->symbols[all[i]->lhs]))
            PUSH(arena, &rules, all[i]);
    return rules;
}

static void strip_rules(Text *out, Arena *scratch, const Grammar *grammar)
{
    const RuleList rules = rules_in_file_order(scratch, grammar);
    const bool by_default = has_default_precedence(grammar);
    for (int i = 0; i < rules.count; i++) {
        const Rule *rule = rules.items[i];
        if (i > 0 && rules.items[i - 1]->lhs == rule->lhs)
            text_add(out, "  |");
        else
            text_printf(out, "\n%s:\n   ", stripped_name(grammar, rule->lhs));
        strip_alternative(out, grammar, rule, by_default);
        if (i + 1 == rules.count || rules.items[i + 1]->lhs != rule->lhs)
            text_add(out, "  ;\n");
    }
}

void write_stripped(Text *out, const Grammar *grammar)
{
    Arena *scratch = arena_child(out->arena);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        strip_token(out, grammar, id);
    text_add(out, out->length > 0 ? "\n" : "");
    strip_precedences(out, scratch, grammar);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (falls_back(grammar, id))
            text_printf(out, "%%fallback %s %s\n",
                        stripped_name(grammar, grammar->symbols[id].fallback),
                        stripped_name(grammar, id));
    strip_settings(out, grammar);
    text_add(out, "\n%%\n");
    strip_rules(out, scratch, grammar);
    arena_free(scratch);
}
