/* First the symbols that leave no node, then the rules. */
#include "tree/plan.h"

#include "base/interner.h"
#include "tree/lists.h"

#include <string.h>

/* What runtime/tree/store.h has bits for. */
enum { MOST_SHAPES = 1 << 20, MOST_FIELDS = (1 << 10) - 1 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    TreePlan *plan;
    Interner fields;
    int *visits; /* By symbol: the last search that came by. */
    int search;
} TreePlanner;

static bool is_punctuation(const Symbol *token)
{
    return token->text != NULL && token->text_length == 1 && token->text[0] != '\0' &&
           strchr("()[]{},;:\n", token->text[0]) != NULL;
}

static bool is_hidden_by_default(const Grammar *grammar, const bool *separators, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    if (symbol->identifier != NULL && symbol->identifier[0] == '_')
        return true;
    if (is_token(grammar, id))
        return is_punctuation(symbol) || is_layout_token(grammar, id);
    return symbol->is_generated || symbol->is_midrule || separators[id] ||
           is_written_list(grammar, separators, id);
}

static const bool *find_hidden(Arena *arena, const Grammar *grammar)
{
    const bool *separators = find_separators(arena, grammar);
    bool *hidden = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        hidden[id] = is_hidden_by_default(grammar, separators, id);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; rule->names != NULL && i < rule->length; i++)
            if (rule->names[i] != NULL && is_token(grammar, rule->rhs[i]))
                hidden[rule->rhs[i]] = false;
    }
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].tree_use != TREE_BY_DEFAULT)
            hidden[id] = grammar->symbols[id].tree_use == TREE_HIDE;
    hidden[SYMBOL_END] = hidden[grammar->token_count] = true;
    hidden[SYMBOL_ERROR] = false;
    return hidden;
}

static const int *choose_leaves(Arena *arena, const Grammar *grammar, const bool *hidden)
{
    int *leaves = NEW_ARRAY(arena, int, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const bool has_no_place = id == SYMBOL_END || is_layout_token(grammar, id);
        leaves[id] = !hidden[id] ? id : has_no_place ? LEAF_LAYOUT : LEAF_HIDDEN;
    }
    return leaves;
}

/* The symbols that a hidden nonterminal stands for, with the hidden ones on the way. */
static IntVector look_through(TreePlanner *planner, Arena *arena, SymbolId from)
{
    const Grammar *grammar = planner->grammar;
    IntVector found = {0};
    PUSH(arena, &found, from);
    planner->visits[from] = ++planner->search;
    for (int next = 0; next < found.count; next++) {
        const Symbol *symbol = &grammar->symbols[found.items[next]];
        for (int i = 0; planner->plan->hidden[found.items[next]] && i < symbol->rule_count; i++) {
            const Rule *rule = &grammar->rules[symbol->rules[i]];
            for (int at = 0; at < rule->length; at++) {
                if (planner->visits[rule->rhs[at]] != planner->search)
                    PUSH(arena, &found, rule->rhs[at]);
                planner->visits[rule->rhs[at]] = planner->search;
            }
        }
    }
    return found;
}

/* An operand, and then perhaps operators with more operands. */
static bool is_operator_level(TreePlanner *planner, const Rule *rule)
{
    const Grammar *grammar = planner->grammar;
    const bool *hidden = planner->plan->hidden;
    if (rule->length != 2 || is_token(grammar, rule->rhs[0]) || hidden[rule->rhs[0]] ||
        !grammar->symbols[rule->rhs[1]].is_generated || !grammar->symbols[rule->rhs[1]].nullable)
        return false;
    Arena *scratch = arena_child(planner->arena);
    const IntVector tail = look_through(planner, scratch, rule->rhs[1]);
    bool has_operand = false;
    bool has_operator = false;
    for (int i = 0; i < tail.count; i++) {
        const bool is_operand = tail.items[i] == rule->rhs[0] || tail.items[i] == rule->lhs;
        has_operand |= is_operand;
        has_operator |= !is_operand && !hidden[tail.items[i]];
    }
    arena_free(scratch);
    return has_operand && has_operator;
}

/* Whether all that the rule has is one symbol whose node speaks for itself. */
static bool only_passes_on(const TreePlan *plan, const Rule *rule)
{
    int count = 0;
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &plan->grammar->symbols[rule->rhs[i]];
        if (symbol->is_midrule)
            continue;
        if (plan->hidden[rule->rhs[i]] || symbol->identifier == NULL ||
            (rule->names != NULL && rule->names[i] != NULL))
            return false;
        count++;
    }
    return count == 1;
}

static Building choose_building(TreePlanner *planner, const Rule *rule, bool start_recurs)
{
    const Grammar *grammar = planner->grammar;
    if (planner->plan->hidden[rule->lhs])
        return BUILD_NOTHING;
    if (grammar->symbols[rule->lhs].tree_use == TREE_KEEP ||
        (rule->lhs == grammar->start && !start_recurs))
        return BUILD_NODE;
    if (only_passes_on(planner->plan, rule))
        return BUILD_NOTHING;
    return is_operator_level(planner, rule) ? BUILD_NODE_IF_TAIL : BUILD_NODE;
}

/* In "list: list[rest] item" the name serves an action. As a field it would be set again and again
 * on all the items so far. */
static bool names_own_recursion(TreePlanner *planner, const Rule *rule, SymbolId symbol)
{
    if (!planner->plan->hidden[rule->lhs] || !planner->plan->hidden[symbol])
        return false;
    Arena *scratch = arena_child(planner->arena);
    look_through(planner, scratch, symbol);
    arena_free(scratch);
    return planner->visits[rule->lhs] == planner->search;
}

static FieldId field_named(TreePlanner *planner, const char *name)
{
    const FieldId field = intern(&planner->fields, name, strlen(name)) + 1;
    if (field == planner->plan->field_names.count)
        PUSH(planner->arena, &planner->plan->field_names, name);
    return field;
}

static bool may_have_no_text(const TreePlan *plan, SymbolId id)
{
    return is_token(plan->grammar, id) ? plan->leaves[id] == LEAF_LAYOUT
                                       : plan->grammar->symbols[id].nullable;
}

static RulePlan plan_rule(TreePlanner *planner, const Rule *rule, bool start_recurs)
{
    RulePlan plan = {.building = choose_building(planner, rule, start_recurs)};
    for (int i = 0; rule->names != NULL && i < rule->length; i++) {
        if (rule->names[i] == NULL || planner->grammar->symbols[rule->rhs[i]].is_midrule ||
            names_own_recursion(planner, rule, rule->rhs[i]))
            continue;
        const FieldUse use = {i + 1, field_named(planner, rule->names[i])};
        PUSH(planner->arena, &plan.fields, use);
    }
    while (plan.empty_lead < rule->length - 1 &&
           may_have_no_text(planner->plan, rule->rhs[plan.empty_lead]))
        plan.empty_lead++;
    return plan;
}

static bool start_is_in_rules(const Grammar *grammar)
{
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->items[item].rule != 0 && grammar->items[item].next == grammar->start)
            return true;
    return false;
}

const TreePlan *plan_tree(Arena *arena, const Grammar *grammar, Diagnostics *diag)
{
    TreePlan *plan = NEW(arena, TreePlan);
    TreePlanner planner = {.arena = arena,
                           .grammar = grammar,
                           .plan = plan,
                           .fields = {.arena = arena},
                           .visits = NEW_ARRAY(arena, int, grammar->symbol_count)};
    plan->grammar = grammar;
    plan->hidden = find_hidden(arena, grammar);
    plan->leaves = choose_leaves(arena, grammar, plan->hidden);
    PUSH(arena, &plan->field_names, NULL);
    RulePlan *rules = NEW_ARRAY(arena, RulePlan, grammar->rule_count);
    const bool start_recurs = start_is_in_rules(grammar);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const bool had_room = planner.fields.keys.count <= MOST_FIELDS;
        rules[id] = plan_rule(&planner, &grammar->rules[id], start_recurs);
        if (had_room && planner.fields.keys.count > MOST_FIELDS)
            diag_error(diag, grammar->rules[id].span, "a tree can have at most %d field names",
                       MOST_FIELDS);
    }
    if (rule_shape(grammar, grammar->rule_count) > MOST_SHAPES)
        diag_error(diag, grammar->rules[grammar->rule_count - 1].span,
                   "a tree can have at most %d symbols and rules in all", MOST_SHAPES);
    plan->rules = rules;
    return plan;
}

static const char *node_name(Arena *arena, const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    if (id == SYMBOL_ERROR || id == SYMBOL_UNDEFINED)
        return id == SYMBOL_ERROR ? "ERROR" : "UNEXPECTED";
    if (symbol->identifier != NULL)
        return symbol->identifier;
    return symbol->literal == NULL
               ? symbol->name
               : arena_string(arena, symbol->literal, (size_t)symbol->literal_length);
}

NodeFacts describe_nodes(Arena *arena, const Grammar *grammar)
{
    const int shape_count = rule_shape(grammar, grammar->rule_count);
    int *kinds = NEW_ARRAY(arena, int, shape_count);
    int *alternatives = arena_ints(arena, shape_count, -1);
    const char **names = NEW_ARRAY(arena, const char *, grammar->symbol_count);
    int *named = NEW_ARRAY(arena, int, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        kinds[id] = id;
        names[id] = node_name(arena, grammar, id);
        named[id] = !is_token(grammar, id) || grammar->symbols[id].identifier != NULL;
    }
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        kinds[rule_shape(grammar, id)] = grammar->rules[id].lhs;
        alternatives[rule_shape(grammar, id)] = grammar->rules[id].alternative;
    }
    return (NodeFacts){shape_count, kinds, alternatives, names, named};
}
