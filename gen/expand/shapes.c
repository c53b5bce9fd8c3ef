/* An alternative either computes $$, or hands on the value of one of its symbols, or has none. A
 * generated symbol with no alternative of the first kind takes its shape from those of the second,
 * and is an option if it has one of the third. The user's own nonterminal does the same, but only
 * where it hands on a list or an option: all others stay as they are in yacc. */
#include "expand/shapes.h"

#include "base/text.h"
#include "expand/compose.h"
#include "grammar/checks.h"

#include <string.h>

enum { MOST_NESTED_LISTS = 30, LONGEST_CHAIN = 500 };

/* PINNED: it has been taken to be plain before it was done, and has to stay so. */
typedef enum { UNSEEN, OPEN, PINNED, DONE } Progress;

typedef struct {
    Shapes shapes;
    Progress *progress;
    int depth;
} Finder;

/* What an alternative does about $$. */
typedef struct {
    bool computes;
    int position;     /* Whose value it hands on; 0 for none. */
    const char *flaw; /* Why there is none, where one was probably meant. */
    CodePlace begin;  /* Of "$$ = $n;", if it says so. */
    CodePlace end;
} Handing;

static const Shape *shape_of(Finder *finder, DraftSymbol *symbol);

static bool is_same_tag(const char *a, const char *b)
{
    return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

static int count_references(const Code *action, PieceKind kind, int position)
{
    int count = 0;
    for (int i = 0; action != NULL && i < action->pieces.count; i++)
        count +=
            action->pieces.items[i].kind == kind && action->pieces.items[i].position == position;
    return count;
}

/* An inlined action without a statement, such as { + }, is text for the rule that uses it. */
static bool is_fragment(Arena *arena, const DraftRule *rule)
{
    if (rule->action == NULL || rule->lhs.symbol->form != FORM_INLINE ||
        count_references(rule->action, PIECE_RESULT, 0) > 0)
        return false;
    const SignList signs = signs_of(arena, rule->action);
    for (int i = 0; i < signs.count; i++)
        if (signs.items[i].sign == ';')
            return false;
    return signs.count > 2 && signs.items[0].sign == '{';
}

/* For an action that sets $$: it hands a value on if its last statement does, and no other. */
static Handing explicit_handing(Finder *finder, const DraftRule *rule)
{
    static const char pattern[] = "$=$;}";
    enum { LENGTH = sizeof pattern - 1 };
    const Handing computing = {.computes = true};
    const Code *action = rule->action;
    const SignList signs = signs_of(finder->shapes.draft->arena, action);
    if (signs.count <= LENGTH || count_references(action, PIECE_RESULT, 0) > 1)
        return computing;
    const Sign *last = signs.items + signs.count - LENGTH;
    for (int i = 0; i < LENGTH; i++)
        if (last[i].sign != pattern[i])
            return computing;
    const Piece *to = &action->pieces.items[last[0].begin.piece];
    const Piece *from = &action->pieces.items[last[2].begin.piece];
    if (strchr("{;}", last[-1].sign) == NULL || to->kind != PIECE_RESULT || to->tag != NULL ||
        from->kind != PIECE_VALUE || from->tag != NULL || from->position < 1)
        return computing;
    const Shape *shape = shape_of(finder, rule->rhs.items[from->position - 1].symbol);
    const char *tag = rule->lhs.symbol->symbol.tag;
    if ((tag != NULL && !is_same_tag(tag, shape->tag)) ||
        (shape->depth == 0 && count_references(action, PIECE_VALUE, from->position) > 1))
        return computing;
    return (Handing){.position = from->position, .begin = last[0].begin, .end = last[3].end};
}

/* The higher, the more likely that it is what its alternative is about. */
static int weight_of(Finder *finder, const Occurrence *part)
{
    const Draft *draft = finder->shapes.draft;
    const Shape *shape = shape_of(finder, part->symbol);
    const Spelling spelling = part->symbol->spelling;
    if (part->symbol->symbol.is_midrule || principal(part->symbol) == draft->error_token)
        return 0;
    if (part->name.text != NULL)
        return 3;
    if (draft_needs_tags(draft))
        return shape->tag != NULL || shape->depth > 0 || shape->flaw != NULL ? 2 : 1;
    return spelling == SPELT_CHARACTER || spelling == SPELT_STRING ? 1 : 2;
}

static Handing chosen_handing(Finder *finder, const DraftRule *rule)
{
    Handing handing = {0};
    int best = 0;
    int ties = 0;
    for (int i = 0; i < rule->rhs.count; i++) {
        const int weight = weight_of(finder, &rule->rhs.items[i]);
        ties = weight > best ? 0 : ties + (weight == best);
        handing.position = weight > best ? i + 1 : handing.position;
        best = weight > best ? weight : best;
    }
    if (ties == 0 || best < 2)
        return handing;
    /* With a declared type, a %rule has the default action of any rule. */
    if (rule->lhs.symbol->form != FORM_GROUP && rule->lhs.symbol->symbol.tag != NULL)
        return (Handing){.position = 1};
    return (Handing){.flaw =
                         "several of its symbols have one; give the one that you mean a [name], "
                         "or add an action that sets $$"};
}

static Handing handing_of(Finder *finder, const DraftRule *rule)
{
    const DraftSymbol *lhs = rule->lhs.symbol;
    if (rule->is_fragment)
        return (Handing){.computes = true};
    if (count_references(rule->action, PIECE_RESULT, 0) > 0)
        return explicit_handing(finder, rule);
    if (rule->value_position > 0 || rule->rhs.count == 0)
        return (Handing){.position = rule->value_position};
    if (lhs->form == FORM_NONE)
        return (Handing){.position = rule->action == NULL && rule->rhs.items[0].symbol !=
                                                                 finder->shapes.draft->error_token};
    const Handing handing = chosen_handing(finder, rule);
    const Occurrence *part = handing.position > 0 ? &rule->rhs.items[handing.position - 1] : NULL;
    if (part != NULL && part->value_is_used &&
        destructor_of(shape_of(finder, part->symbol)) != NULL)
        return (Handing){.flaw = "its action takes the value, and does not set $$"};
    return handing;
}

static void spoil(Shape *shape, const char *flaw, Span span)
{
    if (shape->flaw == NULL) {
        shape->flaw = flaw;
        shape->flaw_span = span;
    }
}

static void inherit_flaw(Shape *shape, const Shape *other)
{
    if (shape->flaw == NULL)
        shape->flawed = other->flawed;
    spoil(shape, other->flaw, other->flaw_span);
}

static void merge_shape(Shape *into, const Shape *other, bool has_own_tag, Span span)
{
    const bool agrees =
        is_same_tag(into->tag, other->tag) || (has_own_tag && !(into->tag && other->tag));
    inherit_flaw(into, other);
    if (into->depth != other->depth || (into->optional | 1U) != (other->optional | 1U)) {
        spoil(into, "only some of its alternatives are lists, or they nest differently", span);
        into->depth = 0;
        into->optional = 0;
        return;
    }
    if (!agrees)
        spoil(into, "its alternatives differ in type", span);
    if (destructor_of(into) != destructor_of(other))
        spoil(into, "its alternatives differ in their %destructor", span);
    into->optional |= other->optional;
    into->tag = into->tag != NULL ? into->tag : other->tag;
}

/* What the alternatives of one symbol come to. */
typedef struct {
    Shape shape;
    int handed_count;
    bool computes;
    bool has_empty_rule;
    bool lacks_value;
    bool hands_on_record;
} Tally;

static void tally_rule(Finder *finder, Tally *tally, const DraftRule *rule, Handing handing)
{
    DraftSymbol *from = handing.position > 0 ? rule->rhs.items[handing.position - 1].symbol : NULL;
    tally->computes |= handing.computes;
    tally->has_empty_rule |= !handing.computes && from == NULL && handing.flaw == NULL;
    tally->lacks_value |= handing.flaw != NULL;
    spoil(&tally->shape, handing.flaw, rule->span);
    if (from == NULL || (from == rule->lhs.symbol && from->form != FORM_LIST))
        return;
    const Shape *shape = shape_of(finder, from);
    tally->hands_on_record |= has_record(shape);
    if (tally->handed_count++ > 0) {
        merge_shape(&tally->shape, shape, rule->lhs.symbol->symbol.tag != NULL, rule->span);
        return;
    }
    const Shape earlier = tally->shape;
    tally->shape = *shape;
    inherit_flaw(&tally->shape, &earlier);
}

static bool is_derivable(const DraftSymbol *symbol, const Tally *tally)
{
    if (tally->computes || symbol->hooks[HOOK_DESTRUCTOR] != NULL ||
        symbol->hooks[HOOK_PRINTER] != NULL)
        return false;
    if (symbol->form != FORM_NONE)
        return true;
    const char *tag = symbol->symbol.tag;
    return tally->hands_on_record && has_record(&tally->shape) &&
           (tally->shape.depth > 0 ? tag == NULL || is_same_tag(tag, tally->shape.tag)
                                   : tag == NULL && tally->shape.flaw == NULL);
}

static Shape derived_shape(DraftSymbol *symbol, const Tally *tally)
{
    Shape shape = tally->shape;
    const char *tag = symbol->symbol.tag;
    if (tally->lacks_value) {
        shape.depth = 0;
        shape.optional &= 1;
    }
    if (tag != NULL && shape.tag != NULL && !is_same_tag(tag, shape.tag))
        spoil(&shape, "its <type> is not that of its symbols", symbol->tag_span);
    shape.tag = tag != NULL ? tag : shape.tag;
    if (symbol->form != FORM_LIST) {
        shape.optional |= tally->has_empty_rule && (tally->handed_count > 0 || shape.flaw != NULL);
    } else if (shape.depth < MOST_NESTED_LISTS) {
        shape.depth++;
        shape.optional <<= 1;
    } else {
        shape = (Shape){.depth = 1};
        spoil(&shape, "its lists nest too deeply", symbol->symbol.span);
    }
    symbol->symbol.tag = shape.depth == 0 ? shape.tag : NULL;
    symbol->symbol.destructor = NULL;
    symbol->symbol.printer = NULL;
    return shape;
}

/* What the alternatives without $$ hand on supplies what is not declared. */
static Shape computed_shape(Draft *draft, DraftSymbol *symbol, const Tally *tally, bool is_text)
{
    const Shape *handed = &tally->shape;
    if (symbol->symbol.tag == NULL)
        symbol->symbol.tag = handed->tag;
    Shape shape = {.tag = symbol->symbol.tag, .leaf = symbol};
    if (is_text)
        return shape;
    assign_symbol_hooks(draft, symbol);
    if (symbol->symbol.destructor == NULL && is_same_tag(shape.tag, handed->tag))
        symbol->symbol.destructor = destructor_of(handed);
    inherit_flaw(&shape, handed);
    if (handed->depth > 0)
        spoil(&shape, "one alternative is a list, and another sets $$", symbol->symbol.span);
    if (handed->tag != NULL && !is_same_tag(shape.tag, handed->tag))
        spoil(&shape, "its <type> is not that of its symbols", symbol->tag_span);
    return shape;
}

static void settle_rule(Draft *draft, DraftRule *rule, Handing handing, bool is_derived)
{
    const bool is_explicit = handing.end.piece > 0;
    rule->value_position = handing.position;
    rule->lacks_value = handing.flaw != NULL;
    rule->sets_result = handing.computes || (is_explicit && !is_derived);
    if (is_explicit && is_derived) {
        const Composer rest = compose(draft, rule->action->span);
        put_between(&rest, rule->action, (CodePlace){0, 0}, handing.begin);
        put_between(&rest, rule->action, handing.end, (CodePlace){rule->action->pieces.count, 0});
        rule->action = signs_of(draft->arena, rest.code).count > 2 ? rest.code : NULL;
        rule->names_its_value = true;
    } else if (rule->sets_result) {
        rule->value_position = 0;
    } else if (!is_derived && rule->lhs.symbol->form == FORM_NONE) {
        rule->value_position = rule->rhs.count > 0;
    }
}

static void evaluate(Finder *finder, DraftSymbol *symbol)
{
    Draft *draft = finder->shapes.draft;
    const IntVector *rules = &finder->shapes.rules[symbol->index];
    Valuation *valuation = &finder->shapes.of[symbol->index];
    Handing *handings = NEW_ARRAY(draft->arena, Handing, rules->count);
    Tally tally = {0};
    for (int i = 0; i < rules->count; i++) {
        DraftRule *rule = &draft->rules.items[rules->items[i]];
        rule->is_fragment = is_fragment(draft->arena, rule);
        valuation->has_fragments |= rule->is_fragment;
        handings[i] = handing_of(finder, rule);
        tally.computes |= handings[i].computes;
    }
    for (int i = 0; i < rules->count && (symbol->form != FORM_NONE || !tally.computes); i++)
        tally_rule(finder, &tally, &draft->rules.items[rules->items[i]], handings[i]);
    valuation->is_derived = finder->progress[symbol->index] == OPEN && is_derivable(symbol, &tally);
    valuation->has_empty_rule = tally.has_empty_rule;
    if (valuation->is_derived)
        valuation->shape = derived_shape(symbol, &tally);
    else if (symbol->form != FORM_NONE)
        valuation->shape = computed_shape(draft, symbol, &tally, valuation->has_fragments);
    if (valuation->shape.flaw != NULL && valuation->shape.flawed == NULL)
        valuation->shape.flawed = symbol;
    finder->progress[symbol->index] = DONE;
    for (int i = 0; i < rules->count; i++)
        settle_rule(draft, &draft->rules.items[rules->items[i]], handings[i],
                    valuation->is_derived);
}

static const Shape *shape_of(Finder *finder, DraftSymbol *symbol)
{
    static const Shape circular = {.flaw = "it would contain itself; add an action that sets $$"};
    symbol = principal(symbol);
    Progress *progress = &finder->progress[symbol->index];
    const Shape *shape = &finder->shapes.of[symbol->index].shape;
    if (*progress == UNSEEN && finder->depth <= LONGEST_CHAIN) {
        *progress = OPEN;
        finder->depth++;
        evaluate(finder, symbol);
        finder->depth--;
    } else if (*progress != DONE && symbol->form == FORM_CALL && symbol->symbol.tag != NULL) {
        assign_symbol_hooks(finder->shapes.draft, symbol);
        *progress = PINNED;
    } else if (*progress != DONE && symbol->form != FORM_NONE) {
        return &circular;
    } else if (*progress != DONE) {
        *progress = PINNED;
    }
    return shape;
}

Shapes find_shapes(Draft *draft)
{
    const int count = draft->symbols.count;
    Finder finder = {.shapes = {draft, NEW_ARRAY(draft->arena, Valuation, count),
                                NEW_ARRAY(draft->arena, IntVector, count)},
                     .progress = NEW_ARRAY(draft->arena, Progress, count)};
    for (int i = 0; i < draft->rules.count; i++)
        if (draft->rules.items[i].holder_distance == 0)
            PUSH(draft->arena, &finder.shapes.rules[draft->rules.items[i].lhs.symbol->index], i);
    for (int i = 0; i < count; i++) {
        const DraftSymbol *symbol = draft->symbols.items[i];
        finder.shapes.of[i].shape = (Shape){.tag = symbol->symbol.tag, .leaf = symbol};
    }
    for (int i = 0; i < count; i++)
        shape_of(&finder, draft->symbols.items[i]);
    for (int i = 0; i < count; i++)
        if (finder.progress[i] == PINNED)
            evaluate(&finder, draft->symbols.items[i]);
    return finder.shapes;
}
