/* A call only asks for its instance. The instances get their rules afterwards, one by one, so a
 * rule may call itself, and one that calls ever new instances meets the limit. */
#include "expand/substitute.h"

#include "expand/callees.h"
#include "expand/inlining.h"
#include "expand/instances.h"

#include <assert.h>

typedef struct {
    Draft *draft;
    Callees callees;
    Instances instances;
    Interner places; /* Of the alternatives in rules and groups that have been made. */
    Instance within; /* Whose rules are being made; zeroed for the user's own. */
} Substitution;

static Sequence resolve_sequence(Substitution *substitution, const Alternative *alternative);

static const Occurrence *argument_of(const Substitution *substitution, int parameter)
{
    assert(substitution->within.macro != NULL && substitution->within.arguments.items != NULL);
    return &substitution->within.arguments.items[parameter];
}

static DraftSymbol *resolve_name(Substitution *substitution, DraftSymbol *symbol, Span span)
{
    const Macro *macro = find_plain_macro(&substitution->callees, symbol, span);
    if (macro != NULL)
        instance_symbol(&substitution->instances, (Instance){.span = span, .macro = macro});
    if (symbol->first_use.source == NULL || symbol->first_use.begin > span.begin)
        symbol->first_use = span;
    return symbol;
}

static bool has_only_symbols(const DraftRule *rule)
{
    return rule->raw_action == NULL && rule->precedence_span.source == NULL &&
           rule->empty_span.source == NULL && rule->expected_sr < 0 && rule->expected_rr < 0;
}

/* A group, or an argument. One of a single symbol is that symbol, unless it has a type. */
static Occurrence resolve_choice(Substitution *substitution, const AlternativeList *choice,
                                 Instance instance, bool has_tag)
{
    for (int i = 0; i < choice->count; i++) {
        const Sequence sequence = resolve_sequence(substitution, &choice->items[i]);
        PUSH(substitution->draft->arena, &instance.group, sequence);
    }
    const DraftRule *first = &instance.group.items[0].rule;
    if (choice->count == 1 && first->rhs.count == 1 && first->rhs.items[0].symbol != NULL &&
        has_only_symbols(first) && !has_tag)
        return first->rhs.items[0];
    return (Occurrence){.symbol = instance_symbol(&substitution->instances, instance),
                        .span = instance.span};
}

/* An argument is a group with or without parentheses of its own. */
static const AlternativeList *without_parentheses(const AlternativeList *choice)
{
    const Alternative *first = &choice->items[0];
    if (choice->count > 1 || first->terms.count != 1 || !has_only_symbols(&first->rule))
        return choice;
    const Term *term = &first->terms.items[0];
    const bool is_bare = term->kind == TERM_PARENTHESES && term->arguments.count == 1 &&
                         term->suffixes.count == 0 && term->name.text == NULL &&
                         term->tag.text == NULL;
    return is_bare ? &term->arguments.items[0] : choice;
}

static Occurrence resolve_group(Substitution *substitution, const Term *term)
{
    Draft *draft = substitution->draft;
    if (term->arguments.count > 1) {
        diag_error(draft->diag, term->span,
                   "commas divide the arguments of a %%rule, but this is a group; "
                   "a character token needs single quotes");
        draft->has_gaps = true;
    }
    const Occurrence group = resolve_choice(substitution, &term->arguments.items[0],
                                            (Instance){.span = term->span}, term->tag.text != NULL);
    if (term->suffixes.count == 0 && group.span.begin != term->span.begin && !draft->has_gaps)
        diag_warning(draft->diag, WARN_OTHER, term->span,
                     "these parentheses group one symbol, and match nothing; "
                     "as tokens they need single quotes");
    return group;
}

static Occurrence resolve_call(Substitution *substitution, const Term *name, const Term *list)
{
    Draft *draft = substitution->draft;
    const Callee callee = find_callee(&substitution->callees, name, list->arguments.count);
    Instance instance = {.span = span_join(name->span, list->span),
                         .macro = callee.macro,
                         .standard = callee.standard};
    const bool is_inline = (callee.macro != NULL && callee.macro->is_inline) ||
                           (callee.standard != NULL && callee.standard->is_inline);
    for (int i = 0; i < list->arguments.count; i++) {
        const AlternativeList *choice = &list->arguments.items[i];
        const Span span =
            span_join(choice->items[0].rule.span, choice->items[choice->count - 1].rule.span);
        const Occurrence argument =
            resolve_choice(substitution, without_parentheses(choice),
                           (Instance){.span = span, .is_inline_group = is_inline}, false);
        PUSH(draft->arena, &instance.arguments, argument);
    }
    const bool is_found = callee.macro != NULL || callee.standard != NULL;
    return (Occurrence){.symbol = is_found ? instance_symbol(&substitution->instances, instance)
                                           : draft->error_token,
                        .span = instance.span,
                        .handle = name->symbol->symbol.name};
}

static Occurrence resolve_primary(Substitution *substitution, const Term *term)
{
    if (term->kind == TERM_PARENTHESES)
        return resolve_group(substitution, term);
    if (term->kind == TERM_SYMBOL)
        return (Occurrence){.symbol = resolve_name(substitution, term->symbol, term->span),
                            .span = term->span,
                            .handle = term->symbol->spelling == SPELT_IDENTIFIER
                                          ? term->symbol->symbol.name
                                          : NULL};
    Occurrence argument = *argument_of(substitution, term->parameter);
    argument.span = term->span;
    argument.handle = substitution->within.macro->parameters.items[term->parameter];
    return argument;
}

static void give_tag(Draft *draft, const Occurrence *form, Name tag)
{
    if (tag.text != NULL && form->symbol->form != FORM_NONE)
        draft_set_tag(draft, form->symbol, tag.text, tag.span);
}

/* Adds what follows the term: its tag, its suffixes and its name. */
static Occurrence decorate(Substitution *substitution, Occurrence form, const Term *term)
{
    Draft *draft = substitution->draft;
    give_tag(draft, &form, term->tag);
    const Name given_name = form.name;
    form.name = (Name){0};
    for (int i = 0; i < term->suffixes.count && draft_expand_by(draft, 1, form.span); i++) {
        const Suffix *suffix = &term->suffixes.items[i];
        Instance instance = {
            .span = span_join(term->kind == TERM_PARENTHESES && form.span.begin > term->span.begin
                                  ? term->span
                                  : form.span,
                              suffix->mark),
            .standard = standard_rule_of_suffix(suffix->mark.source->text[suffix->mark.begin]),
            .is_suffix = true};
        PUSH(draft->arena, &instance.arguments, form);
        form.symbol = instance_symbol(&substitution->instances, instance);
        form.span = instance.span;
        give_tag(draft, &form, suffix->tag);
    }
    /* The action of a %rule knows the name that the rule gives; a tree prefers the caller's. */
    form.handle = term->name.text != NULL ? term->name.text : form.handle;
    const bool keeps_given = given_name.text != NULL && term->kind == TERM_PARAMETER;
    form.name = keeps_given || term->name.text == NULL ? given_name : term->name;
    return form;
}

static Sequence resolve_sequence(Substitution *substitution, const Alternative *alternative)
{
    Draft *draft = substitution->draft;
    Sequence sequence = {.rule = alternative->rule};
    DraftRule *rule = &sequence.rule;
    for (int i = 0; i < alternative->terms.count; i++) {
        const Term *term = &alternative->terms.items[i];
        Occurrence part = {.span = term->span, .name = term->name};
        if (term->kind == TERM_ACTION) {
            PUSH(draft->arena, &sequence.midrules, term);
        } else if (i + 1 < alternative->terms.count &&
                   is_call(&substitution->callees, term, term + 1)) {
            part = decorate(substitution, resolve_call(substitution, term, term + 1), term + 1);
            i++;
        } else {
            part = decorate(substitution, resolve_primary(substitution, term), term);
        }
        PUSH(draft->arena, &rule->rhs, part);
    }
    if (alternative->precedence_parameter >= 0) {
        const Occurrence *token = argument_of(substitution, alternative->precedence_parameter);
        draft_set_role(draft, token->symbol, ROLE_TOKEN, token->span);
        rule->precedence_symbol = token->symbol;
    }
    if (substitution->within.symbol != NULL)
        draft_expand_by(draft, alternative->terms.count + 1, substitution->within.span);
    return sequence;
}

static void add_midrule(Draft *draft, Occurrence *place, const Term *action, int position)
{
    place->symbol = draft_midrule_symbol(draft, action->span);
    if (action->tag.text != NULL)
        draft_set_tag(draft, place->symbol, action->tag.text, action->span);
    draft_add_rule(draft, &(DraftRule){.lhs = *place,
                                       .raw_action = action->code,
                                       .span = action->span,
                                       .expected_sr = action->expected_sr,
                                       .expected_rr = action->expected_rr,
                                       .position = position});
}

static void add_sequence(Substitution *substitution, Sequence sequence)
{
    Draft *draft = substitution->draft;
    DraftRule *rule = &sequence.rule;
    const Instance *within = &substitution->within;
    if (within->symbol != NULL) {
        rule->lhs =
            (Occurrence){.symbol = within->symbol,
                         .span = within->macro != NULL ? within->macro->span : within->span,
                         .handle = within->macro != NULL ? within->macro->name->symbol.name : NULL};
    }
    if (within->symbol != NULL && within->standard == NULL) {
        const int known = substitution->places.keys.count;
        const int place[] = {rule->span.begin, rule->span.end};
        rule->is_repeat = intern_ints(&substitution->places, place, COUNT_OF(place)) < known;
    }
    assert(rule->lhs.symbol != NULL);
    rule->alternative = rule->lhs.symbol->alternative_count++;
    const int first_midrule = draft->rules.count;
    for (int i = 0, next = 0; next < sequence.midrules.count && i < rule->rhs.count; i++)
        if (rule->rhs.items[i].symbol == NULL)
            add_midrule(draft, &rule->rhs.items[i], sequence.midrules.items[next++], i);
    mark_inlined(draft, rule);
    draft_add_holder(draft, rule, first_midrule);
}

static Sequence standard_sequence(Substitution *substitution, const char *parts)
{
    const Instance *within = &substitution->within;
    DraftRule rule = {.span = within->span, .expected_sr = -1, .expected_rr = -1};
    if (*parts == '\0')
        rule.empty_span = within->span;
    for (; *parts != '\0'; parts++) {
        Occurrence part = {.symbol = within->symbol, .span = within->span};
        if (*parts == STANDARD_NONEMPTY)
            part.symbol = instance_symbol(
                &substitution->instances,
                (Instance){.span = within->span,
                           .standard = standard_rule_named("separated_nonempty_list"),
                           .arguments = within->arguments});
        else if (*parts != STANDARD_SELF)
            part = within->arguments.items[*parts - '0'];
        PUSH(substitution->draft->arena, &rule.rhs, part);
        if (*parts == within->standard->value)
            rule.value_position = rule.rhs.count;
    }
    return (Sequence){.rule = rule};
}

static void add_rules_of_instance(Substitution *substitution)
{
    const Instance *within = &substitution->within;
    for (int i = 0; i < within->group.count; i++)
        add_sequence(substitution, within->group.items[i]);
    for (int i = 0; within->macro != NULL && i < within->macro->alternatives.count &&
                    !substitution->draft->is_over_limit;
         i++)
        add_sequence(substitution,
                     resolve_sequence(substitution, &within->macro->alternatives.items[i]));
    for (int i = 0; within->standard != NULL && i < COUNT_OF(within->standard->alternatives); i++)
        if (within->standard->alternatives[i] != NULL)
            add_sequence(substitution,
                         standard_sequence(substitution, within->standard->alternatives[i]));
}

void substitute_forms(Draft *draft, const WrittenRules *written)
{
    Substitution substitution = {draft, callees_index(draft, written),
                                 .instances = {draft, .keys = {.arena = draft->arena}},
                                 .places = {.arena = draft->arena}};
    for (int i = 0; i < written->rules.count && !draft->is_over_limit; i++)
        add_sequence(&substitution, resolve_sequence(&substitution, &written->rules.items[i]));
    if (draft->start != NULL)
        resolve_name(&substitution, draft->start, draft->start_span);
    for (int i = 0; i < substitution.instances.all.count && !draft->is_over_limit; i++) {
        substitution.within = substitution.instances.all.items[i];
        add_rules_of_instance(&substitution);
        if (draft->is_over_limit)
            diag_note(draft->diag, (Span){0},
                      "while expanding %s; a %%rule that calls itself with a longer argument "
                      "never ends",
                      span_string(draft->arena, substitution.within.span));
    }
    if (!draft->is_over_limit)
        callees_finish(&substitution.callees);
    draft->has_forms = substitution.instances.all.count > 0;
}
