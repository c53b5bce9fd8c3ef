#include "emit/parser/features.h"

#include "flow/stores.h"

static FlowNeeds flow_needs(const Settings *settings, const Features *features)
{
    const Survey *survey = &features->survey;
    const bool sees_rules = survey->reads_stack || (settings->locations && survey->locating_looks);
    FlowNeeds needs = {.every_read = features->full_trace,
                       .every_step = features->full_trace || settings->lac || sees_rules,
                       .error_state = features->context,
                       .resume_anywhere = features->mends || features->backs_up,
                       .bare_slots = features->bare_slots,
                       .lac = settings->lac,
                       .pauses = features->push};
    needs.exact_stack = needs.every_step || needs.resume_anywhere;
    return needs;
}

Features features_needed(Arena *arena, const Automaton *automaton, const EmitOptions *options)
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
                         .backs_up = survey_has(&survey.words, "YYBACKUP"),
                         .rule_heads = survey_has(&survey.words, "yyr1"),
                         .survey = survey};
    features.asks_inserted =
        settings->recovery == RECOVERY_REPAIR && survey_has(&survey.words, "YYINSERTED");
    features.resumes = features.error_rules || features.mends || features.backs_up ||
                       survey_has(&survey.words, "yyerrstatus");
    features.bare_slots = !features.direct || options->flow.plain || survey.reads_stack ||
                          survey_has(&survey.words, "yyoverflow");
    features.full_trace = !features.direct || options->flow.plain || settings->trace ||
                          survey_has(&survey.unconditional, "YYDEBUG") ||
                          survey_has(&survey.unconditional, "yydebug");
    features.context = settings->message_style != MESSAGE_SIMPLE ||
                       survey_has(&survey.words, "yypstate_expected_tokens");
    features.goto_tables = !features.direct || settings->lac || features.mends;
    features.action_tables = features.goto_tables || features.context;
    features.names = features.context || features.mends || settings->token_table;
    features.flow = flow_needs(settings, &features);
    return features;
}
