#include "emit/parser/features.h"

#include "flow/stores.h"

static FlowNeeds flow_needs(const Settings *settings, const Features *features)
{
    const Survey *survey = &features->survey;
    const bool sees_rules = survey->reads_stack || (settings->locations && survey->locating_looks);
    const bool traces_steps = features->full_trace && !features->traces_ahead;
    const bool traces_rules = features->traces_ahead && settings->locations;
    FlowNeeds needs = {.every_read = traces_steps,
                       .every_step = traces_steps || traces_rules || settings->lac || sees_rules,
                       .error_state = features->context,
                       .resume_anywhere = features->mends || features->backs_up,
                       .bare_slots = features->bare_slots,
                       .lac = settings->lac,
                       .pauses = features->push,
                       .tree = features->tree};
    needs.exact_stack =
        needs.every_step || needs.resume_anywhere || features->full_trace || features->rich;
    return needs;
}

static bool lexer_listens(const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        if (grammar->symbols[id].on_insert != NULL || grammar->symbols[id].on_delete != NULL)
            return true;
    }
    return has_indentation(grammar);
}

static bool runs_own_code(const Grammar *grammar)
{
    bool runs = grammar->code.initial_actions.count > 0 || grammar_has_destructors(grammar);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        runs |= grammar->rules[id].action != NULL;
    for (int i = 0; i < grammar->lexicon.patterns.count; i++)
        runs |= grammar->lexicon.patterns.items[i].action != NULL;
    return runs || grammar->lexicon.patterns.count == 0;
}

Features features_needed(Arena *arena, const Automaton *automaton, const EmitOptions *options,
                         Diagnostics *diag)
{
    const Grammar *grammar = automaton->grammar;
    const Settings *settings = &grammar->settings;
    const Survey survey = survey_grammar(arena, grammar);
    Features features = {.direct = options->backend == BACKEND_DIRECT,
                         .pure = settings->purity != PURE_NO,
                         .push = settings->interface != INTERFACE_PULL,
                         .pull = settings->interface != INTERFACE_PUSH,
                         .destructors = grammar_has_destructors(grammar),
                         .error_rules = automaton_shifts_error(automaton),
                         .mends = settings->recovery != RECOVERY_ERROR_RULES,
                         .rich = settings->message_style == MESSAGE_RICH,
                         .backs_up = survey_has(&survey.words, "YYBACKUP"),
                         .shows_error_status = survey_has(&survey.words, "yyerrstatus"),
                         .rule_heads = survey_has(&survey.words, "yyr1"),
                         .tree = settings->tree ? plan_tree(arena, grammar, diag) : NULL,
                         .survey = survey};
    features.asks_inserted =
        settings->recovery == RECOVERY_REPAIR && survey_has(&survey.words, "YYINSERTED");
    features.tells_lexer = features.mends && lexer_listens(grammar);
    features.forms = survey_has_forms(&survey);
    features.resumes =
        features.error_rules || features.mends || features.backs_up || features.shows_error_status;
    features.peeks = features.rich && !features.resumes && grammar->lexicon.patterns.count > 0;
    features.retries =
        features.rich && settings->tree && !settings->trace && !runs_own_code(grammar);
    features.bare_slots = !features.direct || options->flow.plain || survey.reads_stack ||
                          survey_has(&survey.words, "yyoverflow");
    features.full_trace = !features.direct || options->flow.plain || settings->trace ||
                          survey_has(&survey.unconditional, "YYDEBUG") ||
                          survey_has(&survey.unconditional, "yydebug");
    features.traces_ahead = features.full_trace && features.direct && !options->flow.plain &&
                            !settings->lac && !features.mends && !survey.reads_stack;
    features.context = settings->message_style != MESSAGE_SIMPLE ||
                       survey_has(&survey.words, "yypstate_expected_tokens");
    features.goto_tables = !features.direct || settings->lac || features.mends ||
                           features.traces_ahead || features.rich;
    features.action_tables = features.goto_tables || features.context;
    features.names = features.context || features.mends || settings->token_table;
    features.flow = flow_needs(settings, &features);
    return features;
}
