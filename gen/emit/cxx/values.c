/* Every step knows the types that it handles, so only recovery and the growth of the stack have to
 * ask a slot for its owner. The macros are those of runtime/cxx/steps.hh. */
#include "emit/cxx/values.h"

#include "emit/parser/actions.h"

#include <string.h>

static bool holds_variants(const Grammar *grammar)
{
    return grammar->settings.value_kind == VALUE_VARIANT;
}

const char *variant_type(const Grammar *grammar, SymbolId symbol)
{
    return holds_variants(grammar) ? grammar->symbols[symbol].tag : NULL;
}

/* Unlike a plain value's, a variant's %destructor runs whenever its symbol ends. */
static bool is_destructed(const Grammar *grammar, SymbolId symbol)
{
    return holds_variants(grammar) && grammar->symbols[symbol].destructor != NULL;
}

static bool passes_first_on(const Grammar *grammar, const Rule *rule)
{
    if (rule->action != NULL || rule->length == 0)
        return false;
    const char *result = variant_type(grammar, rule->lhs);
    const char *first = variant_type(grammar, rule->rhs[0]);
    return result == NULL || first == NULL ? result == first : strcmp(result, first) == 0;
}

static bool keeps_first(const Grammar *grammar, const Rule *rule)
{
    return passes_first_on(grammar, rule) && !is_destructed(grammar, rule->rhs[0]);
}

void plan_values(Arena *arena, const Grammar *grammar, bool exact, FlowNeeds *needs)
{
    SymbolId *owners = NEW_ARRAY(arena, SymbolId, grammar->symbol_count);
    SymbolId *first = arena_ints(arena, grammar->symbol_count, NO_SYMBOL);
    Interner manners = {.arena = arena};
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const bool tag_matters = holds_variants(grammar) || symbol->destructor != NULL;
        const char *key = arena_printf(arena, "%p %s", (const void *)symbol->destructor,
                                       tag_matters && symbol->tag != NULL ? symbol->tag : "");
        const int manner = intern(&manners, key, strlen(key));
        if (first[manner] == NO_SYMBOL)
            first[manner] = id;
        owners[id] = exact ? id : first[manner];
    }
    bool *tends = NEW_ARRAY(arena, bool, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        tends[id] = !keeps_first(grammar, rule) || owners[rule->lhs] != owners[rule->rhs[0]];
    }
    needs->owners = owners;
    needs->tends_value = tends;
}

static void print_value_shift(Text *out, const Emitter *emitter, SymbolId owner)
{
    const char *type = variant_type(emitter->grammar, owner);
    if (type != NULL)
        text_printf(out, "    YYSHIFT_VALUE(%d, %s);\n", owner, type);
    else
        text_printf(out, "    YYSHIFT(%d);\n", owner);
}

static void print_drops(Text *out, const Grammar *grammar, const Rule *rule, int kept)
{
    for (int i = rule->length - 1; i >= kept; i--) {
        const char *type = variant_type(grammar, rule->rhs[i]);
        if (is_destructed(grammar, rule->rhs[i]))
            text_printf(out, "    YYDISCARD(%d);\n", i + 1 - rule->length);
        else if (type != NULL)
            text_printf(out, "    YYDROP(%d, %s);\n", i + 1 - rule->length, type);
    }
}

/* Then $$ is a whole symbol, which is traced before the others end, and outlasts an exception. */
static bool meets_destructor(const Grammar *grammar, const Rule *rule)
{
    for (int i = 0; i < rule->length; i++)
        if (is_destructed(grammar, rule->rhs[i]))
            return true;
    return is_destructed(grammar, rule->lhs);
}

static void print_opening(Text *out, const Emitter *emitter, const Rule *rule)
{
    const char *type = variant_type(emitter->grammar, rule->lhs);
    const SymbolId owner = emitter->features.flow.owners[rule->lhs];
    if (meets_destructor(emitter->grammar, rule) && type != NULL)
        text_printf(out, "YYOPEN_SYMBOL(%d, yylhs.value.emplace<%s>());", owner, type);
    else if (meets_destructor(emitter->grammar, rule))
        text_printf(out, "YYOPEN_SYMBOL(%d, );", owner);
    else if (type != NULL)
        text_printf(out, "YYOPEN_VALUE(%s);", type);
    else if (!holds_variants(emitter->grammar) && rule->length > 0)
        text_printf(out, "YYOPEN_AS(%d);", 1 - rule->length);
    else
        text_add(out, "YYOPEN();");
}

static void print_closing(Text *out, const Grammar *grammar, RuleId id, SymbolId owner)
{
    const Rule *rule = &grammar->rules[id];
    const char *type = variant_type(grammar, rule->lhs);
    text_printf(out, "    YYPOP_RULE(%d); ", rule->length);
    if (meets_destructor(grammar, rule))
        text_printf(out, "YYCLOSE_SYMBOL(); YYPUSHED(%d);", owner);
    else if (type != NULL)
        text_printf(out, "YYCLOSE_VALUE(); YYEND_RULE(%d, %d);", id, owner);
    else
        text_printf(out, "YYCLOSE(); YYEND_RULE(%d, %d);", id, owner);
}

static void print_user_action(Text *out, const Emitter *emitter, const Rule *rule)
{
    const char *type = variant_type(emitter->grammar, rule->lhs);
    if (rule->action != NULL) {
        text_add(out, "    do\n");
        user_code_write(
            out, &emitter->writer, rule->action,
            &(CodeScope){"yylhs.value", "yylhs.location", rule->lhs, rule->action_depth});
        text_add(out, "    while (false);\n");
    } else if (type != NULL && passes_first_on(emitter->grammar, rule)) {
        text_printf(out, "    yylhs.value.as<%s>() = %s(yytop[%d].value.as<%s>());\n", type,
                    emitter->settings->cxx.automove ? "std::move" : "", 1 - rule->length, type);
    }
}

static void print_value_reduction(Text *out, const Emitter *emitter, RuleId id)
{
    const Grammar *grammar = emitter->grammar;
    const Rule *rule = &grammar->rules[id];
    const SymbolId owner = emitter->features.flow.owners[rule->lhs];
    if (keeps_first(grammar, rule)) {
        text_printf(out, "    YYKEEP_FIRST(%d, %d) ", id, rule->length);
        emit_rule_comment(out, grammar, id);
        print_drops(out, grammar, rule, 1);
        text_printf(out, "    YYKEPT(%d, %d);\n", rule->length, owner);
        return;
    }
    text_add(out, "    { ");
    print_opening(out, emitter, rule);
    text_printf(out, " YYSTART_RULE(%d, %d); ", id, rule->length);
    emit_rule_comment(out, grammar, id);
    print_user_action(out, emitter, rule);
    if (meets_destructor(grammar, rule))
        text_printf(out, "    YYNOTE_RESULT(%d, yylhs);\n", id);
    print_drops(out, grammar, rule, 0);
    print_closing(out, grammar, id, owner);
    text_add(out, " }\n");
}

const MemberSteps cxx_steps = {print_value_shift, print_value_reduction};
