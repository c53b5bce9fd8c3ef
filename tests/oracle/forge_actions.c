/* Writes a grammar again, with actions that report to the probe. An action never reads what Bison
 * leaves undefined, and frees every value that it owns, so any leak is the parser's. */
#include "forge.h"

#include <string.h>

typedef struct {
    Text *out;
    Random *random;
    const Grammar *grammar;
    const Features *features;
    const char *tag;    /* Such as "<v>", or "". */
    const char *hidden; /* The prefix of the parser's own names. */
    bool *has_value;    /* By symbol. */
    bool *has_action;   /* Some action has been written. */
    bool is_cyclic;
    bool reads_below;
} Scribe;

static const char *spelling(const Scribe *scribe, SymbolId id)
{
    const Symbol *symbol = &scribe->grammar->symbols[id];
    return symbol->identifier != NULL && id != SYMBOL_ERROR ? symbol->identifier : symbol->name;
}

static void choose_valued_symbols(Scribe *scribe)
{
    const Grammar *grammar = scribe->grammar;
    const bool all =
        scribe->features->destructors || scribe->reads_below || one_in(scribe->random, 2);
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++)
        scribe->has_value[id] = all || !one_in(scribe->random, 3);
}

static void declare_symbols(const Scribe *scribe)
{
    const Grammar *grammar = scribe->grammar;
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (symbol->is_midrule || id == grammar->token_count)
            continue;
        text_printf(scribe->out, "%s %s %s", is_token(grammar, id) ? "%token" : "%nterm",
                    scribe->has_value[id] ? scribe->tag : "", spelling(scribe, id));
        if (is_token(grammar, id) && symbol->identifier != NULL && !scribe->features->raw_tokens)
            text_printf(scribe->out, " %d", symbol->code);
        if (symbol->identifier != NULL && symbol->name[0] == '"')
            text_printf(scribe->out, " %s", symbol->name);
        text_char(scribe->out, '\n');
    }
}

static void declare_levels(const Scribe *scribe)
{
    static const char *const directives[] = {"", "%left", "%right", "%nonassoc", "%precedence"};
    const Grammar *grammar = scribe->grammar;
    for (int level = 1; level <= grammar->token_count; level++) {
        bool is_open = false;
        for (SymbolId id = 0; id < grammar->token_count; id++) {
            if (grammar->symbols[id].precedence != level)
                continue;
            if (!is_open)
                text_printf(scribe->out, "\n%s", directives[grammar->symbols[id].associativity]);
            is_open = true;
            text_printf(scribe->out, " %s", spelling(scribe, id));
        }
    }
}

static int any_token_code(const Scribe *scribe)
{
    const int first = SYMBOL_UNDEFINED + 1;
    const SymbolId id = first + random_below(scribe->random, scribe->grammar->token_count - first);
    return scribe->features->raw_tokens ? id : scribe->grammar->symbols[id].code;
}

/* Looks at what lies before the action, and takes it if the action ends the rule. */
static void write_reads(const Scribe *scribe, const Rule *host, int depth)
{
    const Features *features = scribe->features;
    Text *out = scribe->out;
    const bool owns = depth == host->length && features->destructors;
    for (int n = 1; n <= depth; n++) {
        const SymbolId symbol = host->rhs[n - 1];
        if (symbol == SYMBOL_ERROR && features->initial_action && one_in(scribe->random, 2))
            text_printf(out, " probe_look($%s%d);", scribe->tag, n);
        if (scribe->has_value[symbol] && (owns || !one_in(scribe->random, 4)))
            text_printf(out, " probe_%s($%d);", owns ? "take" : "look", n);
        if (scribe->has_value[symbol] && !features->destructors && one_in(scribe->random, 8))
            text_printf(out, " $%d = probe_constant();", n);
        if (features->places != PLACES_NONE && one_in(scribe->random, 2))
            text_printf(out, " probe_note(\"  place\", %d, PLACE(@%d));", n, n);
    }
    if (scribe->reads_below && host->lhs != scribe->grammar->start && one_in(scribe->random, 3))
        text_printf(out, " probe_look($%s%d);", scribe->tag, -random_below(scribe->random, 3));
    if (features->places != PLACES_NONE && one_in(scribe->random, 4))
        text_add(out, " probe_note(\"  place\", 0, PLACE(@0));");
    if (features->places != PLACES_NONE && one_in(scribe->random, 2))
        text_add(out, " probe_note(\"  own place\", 0, PLACE(@$));");
    if (features->places != PLACES_NONE && one_in(scribe->random, 8))
        text_printf(out, " SET_PLACE(@$, %d);", depth);
    if (features->hidden_names && depth > 0 && scribe->has_value[host->rhs[depth - 1]] &&
        one_in(scribe->random, 6))
        text_add(out, " probe_look(VALUE_OF(HIDDEN_yyvsp[0]));");
}

static void write_watches(const Scribe *scribe)
{
    const char *hidden = scribe->hidden;
    if (one_in(scribe->random, 2))
        text_printf(scribe->out, " probe_note(\"  yychar\", %syychar, 0);", hidden);
    if (one_in(scribe->random, 4))
        text_printf(scribe->out, " probe_note(\"  errors\", ERRORS(%syynerrs), %sYYRECOVERING());",
                    hidden, hidden);
    if (one_in(scribe->random, 6))
        text_printf(scribe->out, " if (%syychar > 0) probe_look(VALUE_OF(%syylval));", hidden,
                    hidden);
}

/* Leaves out what Bison forbids, and one of the differences that docs/migrating.md lists. */
static bool effect_is_comparable(const Features *features, const Rule *rule, const char *effect)
{
    const bool backs_up = strcmp(effect, "YYBACKUP") == 0;
    return !backs_up || (rule->length == 1 && !features->trace);
}

static void write_effect(const Scribe *scribe, const Rule *rule)
{
    static const char *const effects[] = {"yyerrok", "yyerrok",  "yyclearin", "yyclearin",
                                          "YYERROR", "YYERROR",  "YYABORT",   "YYACCEPT",
                                          "YYNOMEM", "YYBACKUP", "YYBACKUP",  "replace"};
    const char *effect = effects[random_below(scribe->random, COUNT_OF(effects))];
    const char *hidden = scribe->hidden;
    Text *out = scribe->out;
    const bool ends = strstr("YYABORT YYACCEPT YYNOMEM", effect) != NULL;
    if (!effect_is_comparable(scribe->features, rule, effect))
        effect = "yyerrok";
    text_printf(out, "\n      if (probe_chance(%d, \"%s\")) {",
                (ends ? 10 : 2) + random_below(scribe->random, 6), effect);
    /* The lookahead's value is the action's to free, if the action drops the token. */
    if (scribe->features->destructors && strstr("yyclearin replace", effect) != NULL)
        text_printf(out, " if (%syychar != YYEMPTY) probe_take(VALUE_OF(%syylval));", hidden,
                    hidden);
    if (strcmp(effect, "replace") == 0)
        text_printf(out, " %syychar = %d; VALUE_OF(%syylval) = probe_make(); }", hidden,
                    any_token_code(scribe), hidden);
    else if (strcmp(effect, "YYBACKUP") == 0)
        text_printf(out,
                    " YYSTYPE back; if (%syychar == YYEMPTY) VALUE_OF(back) = probe_make();"
                    " %sYYBACKUP(%d, back); }",
                    hidden, hidden, any_token_code(scribe));
    else
        text_printf(out, " %s%s; }", hidden, effect);
}

/* Whether $$ = $1, which comes before the action, gives a value. */
static bool inherits_value(const Scribe *scribe, const Rule *rule)
{
    return rule->length > 0 && scribe->has_value[rule->rhs[0]];
}

static void write_result(const Scribe *scribe, const Rule *rule)
{
    if (!scribe->has_value[rule->lhs])
        return;
    const bool may_keep = inherits_value(scribe, rule) && !scribe->features->destructors;
    if (may_keep && one_in(scribe->random, 6))
        text_add(scribe->out, " probe_look($$);");
    if (may_keep && one_in(scribe->random, 6))
        return;
    if (may_keep && scribe->features->hidden_names && one_in(scribe->random, 6))
        text_add(scribe->out, " VALUE_OF(HIDDEN_yyval) = probe_make();");
    else
        text_add(scribe->out, " $$ = probe_make();");
}

static void write_action(const Scribe *scribe, RuleId id, const Rule *host)
{
    const Rule *rule = &scribe->grammar->rules[id];
    const Features *features = scribe->features;
    const bool is_typed_midrule = rule != host && scribe->has_value[rule->lhs];
    text_printf(scribe->out, "\n    %s{ probe_action(%d);", is_typed_midrule ? scribe->tag : "",
                id);
    write_reads(scribe, host, rule == host ? rule->length : rule->action_depth);
    if (features->watches)
        write_watches(scribe);
    if (features->parameters && one_in(scribe->random, 3))
        text_add(scribe->out, " CHECK_PARAMETER();");
    if (features->effect_odds > 0 || scribe->is_cyclic || features->frame != 0)
        text_printf(scribe->out, " if (probe_tired()) %sYYABORT;", scribe->hidden);
    if (features->effect_odds > 0 && one_in(scribe->random, features->effect_odds))
        write_effect(scribe, rule);
    forge_frame_steps(scribe->out, features->frame, scribe->random);
    write_result(scribe, rule);
    forge_frame_end(scribe->out, features->frame, !*scribe->has_action, scribe->random);
    *scribe->has_action = true;
    text_add(scribe->out, one_in(scribe->random, 12) ? " break; }" : " }");
}

static bool needs_action(const Scribe *scribe, const Rule *rule)
{
    return rule->action != NULL || scribe->is_cyclic ||
           (scribe->has_value[rule->lhs] && !inherits_value(scribe, rule)) ||
           (scribe->features->destructors && rule->length != 1);
}

static void write_rule(const Scribe *scribe, RuleId id)
{
    const Grammar *grammar = scribe->grammar;
    const Rule *rule = &grammar->rules[id];
    text_printf(scribe->out, "%s :", spelling(scribe, rule->lhs));
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->rhs[i]];
        if (symbol->is_midrule)
            write_action(scribe, symbol->rules[0], rule);
        else
            text_printf(scribe->out, " %s", spelling(scribe, rule->rhs[i]));
    }
    if (rule->precedence_symbol != NO_SYMBOL)
        text_printf(scribe->out, " %%prec %s", spelling(scribe, rule->precedence_symbol));
    if (needs_action(scribe, rule))
        write_action(scribe, id, rule);
    text_add(scribe->out, " ;\n");
}

void forge_instrument(Text *out, const Grammar *grammar, const Features *features, Random *random)
{
    static const char *const tags[] = {"", "<v>", "<v>", "<Value>"};
    Scribe scribe = {
        .out = out,
        .random = random,
        .grammar = grammar,
        .features = features,
        .tag = tags[features->values],
        .hidden = features->hidden_names ? "HIDDEN_" : "",
        .has_value = NEW_ARRAY(out->arena, bool, grammar->symbol_count),
        .has_action = NEW(out->arena, bool),
        .is_cyclic = forge_is_cyclic(out->arena, grammar),
        .reads_below = features->initial_action &&
                       strcmp(grammar->symbols[grammar->start].name, "padded") == 0,
    };
    choose_valued_symbols(&scribe);
    forge_declarations(out, features);
    declare_symbols(&scribe);
    declare_levels(&scribe);
    text_printf(out, "\n%%start %s\n%%%%\n", spelling(&scribe, grammar->start));
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (!grammar->symbols[grammar->rules[id].lhs].is_midrule)
            write_rule(&scribe, id);
    text_add(out, "%%\n#include \"epilogue.h\"\n");
}
