/* Some features have no directive, so the grammar's C code is searched for their names. A name
 * that only a header's macro holds is missed. */
#include "emit/parser/features.h"

#include "emit/c_words.h"
#include "flow/stores.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Interner words;         /* Those that may name a feature. */
    Interner unconditional; /* Likewise, outside any #if. */
    Interner labels;
    IntVector label_rules; /* By label: the rule that defines it, else NO_RULE. */
    CaseList gotos;        /* A label, and the rule that jumps there or NO_RULE. */
} Survey;

static int label_number(Survey *survey, Word word)
{
    const int number = intern(&survey->labels, word.text, word.length);
    if (number == survey->label_rules.count)
        PUSH(survey->arena, &survey->label_rules, NO_RULE);
    return number;
}

static bool is_label(Word word)
{
    return word.after == ':' && word.starts_statement && !c_word_is(word, "default") &&
           !c_word_is(word, "public") && !c_word_is(word, "private");
}

static void survey_code(Survey *survey, const Code *code, RuleId rule)
{
    if (code == NULL)
        return;
    WordReader reader = {.code = code};
    Word before = {.text = ""};
    for (Word word; c_next_word(&reader, &word); before = word) {
        if (word.text[0] == 'y' || word.text[0] == 'Y' || c_word_is(word, "alloca") ||
            c_word_is(word, "setjmp") || c_word_is(word, "sigsetjmp")) {
            intern(&survey->words, word.text, word.length);
            if (word.condition_depth == 0)
                intern(&survey->unconditional, word.text, word.length);
        }
        if (c_word_is(before, "goto")) {
            const int label = label_number(survey, word);
            PUSH(survey->arena, &survey->gotos, (Case){label, rule});
        } else if (rule != NO_RULE && is_label(word)) {
            const int label = label_number(survey, word);
            survey->label_rules.items[label] = rule;
        }
    }
}

static Survey survey_grammar(Arena *arena, const Grammar *grammar)
{
    Survey survey = {arena, {.arena = arena}, {.arena = arena}, {.arena = arena}, {0}, {0}};
    const UserCode *code = &grammar->code;
    const CodeList *lists[] = {
        &code->top,           &code->early_prologue, &code->required,       &code->provided,
        &code->late_prologue, &code->plain,          &code->initial_actions};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (int j = 0; j < lists[i]->count; j++)
            survey_code(&survey, lists[i]->items[j], NO_RULE);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        survey_code(&survey, grammar->rules[id].action, id);
    const int gotos_in_reach = survey.gotos.count;
    survey_code(&survey, code->epilogue, NO_RULE);
    survey.gotos.count = gotos_in_reach;
    return survey;
}

static bool has_word(const Interner *words, const char *word)
{
    return interner_find(words, word, strlen(word)) >= 0;
}

/* A goto in the prologue may be in a macro, which any action may use. So may a header's, and a
 * label without a goto is the sign of that. */
static const bool *find_linked_actions(Arena *arena, const Grammar *grammar, const Survey *survey,
                                       bool *all_linked)
{
    bool *linked = NEW_ARRAY(arena, bool, grammar->rule_count);
    bool *jumped_to = NEW_ARRAY(survey->arena, bool, survey->label_rules.count);
    for (int i = 0; i < survey->gotos.count; i++) {
        jumped_to[survey->gotos.items[i].key] = true;
        const RuleId from = survey->gotos.items[i].target;
        const RuleId to = survey->label_rules.items[survey->gotos.items[i].key];
        if (to != NO_RULE && from == NO_RULE)
            *all_linked = true;
        else if (to != NO_RULE && to != from)
            linked[from] = linked[to] = true;
    }
    for (int label = 0; label < survey->label_rules.count; label++)
        if (!jumped_to[label] && survey->label_rules.items[label] != NO_RULE)
            *all_linked = true;
    for (RuleId id = 0; *all_linked && id < grammar->rule_count; id++)
        linked[id] = grammar->rules[id].action != NULL;
    return linked;
}

static bool has_destructors(const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].destructor != NULL)
            return true;
    return false;
}

static FlowNeeds flow_needs(Arena *arena, const Grammar *grammar, const Features *features,
                            const Survey *survey)
{
    const Settings *settings = &grammar->settings;
    const bool sees_rules = settings->locations && has_word(&survey->words, "yyn");
    FlowNeeds needs = {.every_read = features->full_trace,
                       .every_step = features->full_trace || settings->lac || sees_rules,
                       .reading_state = features->push && features->context,
                       .error_state = features->context,
                       .resume_anywhere = features->mends || features->backs_up,
                       .lac = settings->lac,
                       .pauses = features->push,
                       .one_function = has_word(&survey->words, "alloca") ||
                                       has_word(&survey->words, "setjmp") ||
                                       has_word(&survey->words, "sigsetjmp")};
    needs.exact_stack = needs.every_step || needs.resume_anywhere;
    bool all_linked = false;
    needs.linked = find_linked_actions(arena, grammar, survey, &all_linked);
    needs.one_function = needs.one_function || all_linked;
    return needs;
}

Features features_needed(Arena *arena, const Automaton *automaton, const EmitOptions *options)
{
    const Grammar *grammar = automaton->grammar;
    const Settings *settings = &grammar->settings;
    Arena *scratch = arena_child(arena);
    const Survey survey = survey_grammar(scratch, grammar);
    Features features = {.direct = options->backend == BACKEND_DIRECT,
                         .pure = settings->purity != PURE_NO,
                         .push = settings->interface != INTERFACE_PULL,
                         .pull = settings->interface != INTERFACE_PUSH,
                         .destructors = has_destructors(grammar),
                         .error_rules = automaton_shifts_error(automaton),
                         .mends = settings->recovery != RECOVERY_ERROR_RULES,
                         .backs_up = has_word(&survey.words, "YYBACKUP"),
                         .rule_heads = has_word(&survey.words, "yyr1")};
    features.full_trace = !features.direct || options->flow.plain || settings->trace ||
                          has_word(&survey.unconditional, "YYDEBUG") ||
                          has_word(&survey.unconditional, "yydebug");
    features.context = settings->message_style != MESSAGE_SIMPLE ||
                       has_word(&survey.words, "yypstate_expected_tokens");
    features.goto_tables = !features.direct || settings->lac || features.mends;
    features.action_tables = features.goto_tables || features.context;
    features.names = features.context || features.mends || settings->token_table;
    features.flow = flow_needs(arena, grammar, &features, &survey);
    arena_free(scratch);
    return features;
}
