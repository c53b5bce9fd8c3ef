/* The variants of a rule are counted through like the digits of a number: the list of choices is
 * in the order in which the inlined symbols are met, and the last one that can still rise does. */
#include "expand/inlining.h"

#include "expand/variant.h"
#include "expand/written.h"

typedef struct {
    int taken;
    int count;
} Pick;

/* A mid-rule action, in the variant that holds it. */
typedef struct {
    const Variant *holder;
    int position; /* In the whole rule, from 0. */
} Midrule;

/* One rule, as it is being put together. */
typedef struct {
    DraftRule rule;
    VECTOR(Midrule) midrules;
    int variant_count;
    DraftSymbol *inlined_operator; /* The last inlined token that has a precedence. */
} Assembly;

/* What is known of a symbol that was there before inlining. */
typedef struct {
    IntVector rules;
    bool is_open; /* It is being inlined. */
    bool is_kept;
} Facts;

typedef struct {
    Draft *draft;
    const DraftRule *written;
    Facts *facts; /* By DraftSymbol.index. */
    VECTOR(Pick) picks;
    Interner prefixes;
    DraftSymbolList midrules; /* By their numbers in `prefixes`. */
} Inliner;

static bool last_token_has_precedence(const DraftRule *rule)
{
    int last = rule->rhs.count - 1;
    while (last >= 0 && rule->rhs.items[last].symbol->role != ROLE_TOKEN)
        last--;
    return last >= 0 && principal(rule->rhs.items[last].symbol)->symbol.precedence != 0;
}

/* As in "separated_list(',', X) ','?", where the parser cannot know if the list has ended. */
static bool precedes_its_separator(const DraftRule *rule, int position)
{
    DraftSymbol *separator = rule->rhs.items[position].symbol->separator;
    if (separator == NULL || position + 1 == rule->rhs.count)
        return false;
    DraftSymbol *next = rule->rhs.items[position + 1].symbol;
    return principal(next->opener != NULL ? next->opener : next) == principal(separator);
}

/* The last choice of operators gives the rule its precedence. The rule's precedence decides
 * whether an option at its end is taken, as with a dangling else. */
void mark_inlined(const Draft *draft, DraftRule *rule)
{
    const bool counts_conflicts = rule->expected_sr >= 0 || rule->expected_rr >= 0;
    bool seeks_operators = rule->precedence_symbol == NULL;
    bool has_precedence = rule->precedence_symbol != NULL ||
                          (!draft->no_default_precedence && last_token_has_precedence(rule));
    for (int i = rule->rhs.count - 1; i >= 0; i--) {
        Occurrence *part = &rule->rhs.items[i];
        const bool is_operator = seeks_operators && part->symbol->form == FORM_OPERATORS;
        part->is_inlined = is_operator || part->symbol->form == FORM_INLINE ||
                           (!counts_conflicts && precedes_its_separator(rule, i));
        seeks_operators &= !is_operator;
        has_precedence |= is_operator;
    }
    Occurrence *last = rule->rhs.count > 0 ? &rule->rhs.items[rule->rhs.count - 1] : NULL;
    if (last != NULL && last->symbol->form == FORM_OPTION)
        last->is_inlined = has_precedence && !counts_conflicts;
}

static bool inlines_any(const DraftRule *rule)
{
    for (int i = 0; i < rule->rhs.count; i++)
        if (rule->rhs.items[i].is_inlined)
            return true;
    return false;
}

static const DraftRule *pick_rule(Inliner *inliner, const Assembly *assembly,
                                  const Occurrence *part, int depth)
{
    Draft *draft = inliner->draft;
    const Facts *facts = &inliner->facts[part->symbol->index];
    if (facts->is_open)
        diag_error(draft->diag, part->span, "%s cannot be inlined, since it contains itself",
                   draft_quote(draft, part->symbol));
    else if (depth > DEEPEST_FORM)
        diag_error(draft->diag, part->span, "inlined rules nest more than %d deep", DEEPEST_FORM);
    if (facts->is_open || depth > DEEPEST_FORM) {
        draft->has_gaps = true;
        return NULL;
    }
    const int number = assembly->variant_count - 1;
    if (number == inliner->picks.count)
        PUSH(draft->arena, &inliner->picks, (Pick){0, facts->rules.count});
    return &inliner->written[facts->rules.items[inliner->picks.items[number].taken]];
}

static void add_symbol(Inliner *inliner, Assembly *assembly, const Variant *variant,
                       Occurrence part)
{
    Arena *arena = inliner->draft->arena;
    if (part.symbol->symbol.is_midrule)
        PUSH(arena, &assembly->midrules, (Midrule){variant, assembly->rule.rhs.count});
    if (variant->number > 0 && principal(part.symbol)->symbol.precedence != 0)
        assembly->inlined_operator = part.symbol;
    PUSH(arena, &assembly->rule.rhs, part);
}

static bool is_stopped(const Draft *draft)
{
    return draft->has_gaps || draft->is_over_limit;
}

/* `name` goes to the symbols that have none. */
static const Variant *assemble(Inliner *inliner, Assembly *assembly, const DraftRule *rule,
                               Name name, int depth)
{
    Draft *draft = inliner->draft;
    Variant *variant = NEW(draft->arena, Variant);
    *variant =
        (Variant){rule, NEW_ARRAY(draft->arena, const Variant *, rule->rhs.count),
                  NEW_ARRAY(draft->arena, int, rule->rhs.count + 1), assembly->variant_count++};
    draft_expand_by(draft, rule->rhs.count + 1, assembly->rule.span);
    if (rule->expected_sr >= 0 || rule->expected_rr >= 0) {
        diag_error(draft->diag, rule->span,
                   "%%expect cannot count the conflicts of a rule that inlining turns into others");
        draft->has_gaps = true;
    }
    for (int i = 0; i < rule->rhs.count && !is_stopped(draft); i++) {
        Occurrence part = rule->rhs.items[i];
        if (part.name.text == NULL && !part.symbol->symbol.is_midrule)
            part.name = name;
        variant->starts[i] = assembly->rule.rhs.count;
        if (!part.is_inlined) {
            add_symbol(inliner, assembly, variant, part);
            continue;
        }
        const DraftRule *picked = pick_rule(inliner, assembly, &part, depth + 1);
        inliner->facts[part.symbol->index].is_open = true;
        if (picked != NULL)
            variant->inlined[i] = assemble(inliner, assembly, picked, part.name, depth + 1);
        inliner->facts[part.symbol->index].is_open = false;
    }
    variant->starts[rule->rhs.count] = assembly->rule.rhs.count;
    if (rule->precedence_symbol != NULL)
        assembly->rule.precedence_symbol = rule->precedence_symbol;
    return variant;
}

static void settle_precedence(const Draft *draft, Assembly *assembly)
{
    DraftRule *rule = &assembly->rule;
    if (rule->precedence_symbol == NULL && !draft->no_default_precedence &&
        !last_token_has_precedence(rule))
        rule->precedence_symbol = assembly->inlined_operator;
}

static DraftSymbol *midrule_copy(Inliner *inliner, DraftSymbol *original)
{
    Facts *facts = &inliner->facts[original->index];
    if (!facts->is_kept) {
        facts->is_kept = true;
        return original;
    }
    DraftSymbol *copy = draft_midrule_symbol(inliner->draft, original->symbol.span);
    copy->symbol.tag = original->symbol.tag;
    copy->symbol.destructor = original->symbol.destructor;
    copy->symbol.printer = original->symbol.printer;
    copy->value_is_used = original->value_is_used;
    return copy;
}

/* Variants that agree up to a mid-rule action share it, or the parser would have to choose between
 * them before it has seen where they differ. */
static void place_midrule(Inliner *inliner, Assembly *assembly, Midrule midrule)
{
    Draft *draft = inliner->draft;
    Occurrence *part = &assembly->rule.rhs.items[midrule.position];
    int *prefix = NEW_ARRAY(draft->arena, int, midrule.position + 1);
    for (int i = 0; i <= midrule.position; i++)
        prefix[i] = principal(assembly->rule.rhs.items[i].symbol)->index;
    draft_expand_by(draft, midrule.position, part->span);
    const int number = intern_ints(&inliner->prefixes, prefix, midrule.position + 1);
    if (number < inliner->midrules.count) {
        part->symbol = inliner->midrules.items[number];
        if (part->symbol->symbol.spelling == NULL)
            part->symbol->symbol.spelling = draft_fresh_name(draft, "midrule");
        return;
    }
    DraftRule rule = inliner->written[inliner->facts[part->symbol->index].rules.items[0]];
    part->symbol = rule.lhs.symbol = midrule_copy(inliner, part->symbol);
    PUSH(draft->arena, &inliner->midrules, part->symbol);
    rule.action = variant_midrule_action(draft, midrule.holder, rule.action);
    rule.position = midrule.position;
    draft_add_rule(draft, &rule);
}

static void add_variant(Inliner *inliner, const DraftRule *rule)
{
    Draft *draft = inliner->draft;
    Assembly assembly = {.rule = *rule};
    assembly.rule.rhs = (OccurrenceList){0};
    const Variant *variant = assemble(inliner, &assembly, rule, (Name){0}, 0);
    const int first_midrule = draft->rules.count;
    for (int i = 0; i < assembly.midrules.count && !is_stopped(draft); i++)
        place_midrule(inliner, &assembly, assembly.midrules.items[i]);
    if (is_stopped(draft))
        return;
    assembly.rule.action = variant_action(draft, variant);
    settle_precedence(draft, &assembly);
    draft_add_holder(draft, &assembly.rule, first_midrule);
}

static bool advance_picks(Inliner *inliner)
{
    for (; inliner->picks.count > 0; inliner->picks.count--) {
        Pick *last = &inliner->picks.items[inliner->picks.count - 1];
        if (++last->taken < last->count)
            return true;
    }
    return false;
}

static bool vanishes(const Inliner *inliner, const DraftSymbol *symbol)
{
    return symbol->form != FORM_NONE && !inliner->facts[symbol->index].is_kept;
}

static void gather_facts(Inliner *inliner, int rule_count)
{
    for (int i = 0; i < rule_count; i++) {
        const DraftRule *rule = &inliner->written[i];
        PUSH(inliner->draft->arena, &inliner->facts[rule->lhs.symbol->index].rules, i);
        for (int j = 0; j < rule->rhs.count; j++)
            if (rule->rhs.items[j].symbol->form != FORM_NONE && !rule->rhs.items[j].is_inlined)
                inliner->facts[rule->rhs.items[j].symbol->index].is_kept = true;
    }
    inliner->facts[inliner->draft->start->index].is_kept = true;
}

void inline_rules(Draft *draft)
{
    const int rule_count = draft->rules.count;
    const int symbol_count = draft->symbols.count;
    Inliner inliner = {draft, COPY_ARRAY(draft->arena, DraftRule, draft->rules.items, rule_count),
                       NEW_ARRAY(draft->arena, Facts, symbol_count),
                       .prefixes = {.arena = draft->arena}};
    gather_facts(&inliner, rule_count);
    draft->rules.count = 0;
    for (int i = 0; i < rule_count && !is_stopped(draft); i++) {
        const DraftRule *rule = &inliner.written[i];
        const DraftRule *holder = rule + rule->holder_distance;
        if (vanishes(&inliner, holder->lhs.symbol))
            continue;
        if (!inlines_any(holder)) {
            inliner.facts[rule->lhs.symbol->index].is_kept = true;
            draft_add_rule(draft, rule);
        } else if (rule == holder) {
            do
                add_variant(&inliner, rule);
            while (!is_stopped(draft) && advance_picks(&inliner));
        }
    }
    for (int i = 0; i < symbol_count; i++) {
        DraftSymbol *symbol = draft->symbols.items[i];
        symbol->is_unlisted |=
            vanishes(&inliner, symbol) || (symbol->symbol.is_midrule && !inliner.facts[i].is_kept);
    }
}
