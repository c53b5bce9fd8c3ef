/* The inlined actions run first, from left to right, each with a variable for its $$. References
 * are renumbered, or lead to those variables. */
#include "expand/variant.h"

#include "expand/compose.h"

#include <string.h>

/* As many as runtime/parser/form_state.h keeps above the top of the stack. */
enum { SPARE_RECORDS = 16 };

typedef struct {
    Composer head; /* Declarations. */
    Composer body;
    bool is_midrule;
    int length; /* Of the whole rule. */
    /* The variants that have been given a record, a location or a fragment's value. */
    IntVector spares;
    IntVector locations;
    IntVector fragments;
    bool has_zero;
} Merger;

/* Where a value is: in a slot, in the variable of a variant, or, with neither, nowhere. */
typedef struct {
    int position;
    const Variant *variant;
} Whereabouts;

static void put_translation(Merger *merger, const Variant *variant, const Code *code,
                            bool has_own_result);

static int length_of(const Variant *variant)
{
    return variant->starts[variant->rule->rhs.count] - variant->starts[0];
}

/* The number's place in the list, to which it is added if it is new. */
static int place_in(Arena *arena, IntVector *list, int number)
{
    for (int i = 0; i < list->count; i++)
        if (list->items[i] == number)
            return i;
    PUSH(arena, list, number);
    return list->count - 1;
}

static Whereabouts whereabouts_of(const Variant *variant, int position)
{
    while (variant->rule->rhs.count > 0) {
        const Variant *inner = variant->inlined[position - 1];
        if (inner == NULL)
            return (Whereabouts){.position = variant->starts[position - 1] + 1};
        if (inner->rule->action != NULL)
            return (Whereabouts){.variant = inner};
        variant = inner;
        position = 1;
    }
    return (Whereabouts){0};
}

static void refuse(const Merger *merger, const Variant *variant, const char *why)
{
    Draft *draft = merger->body.draft;
    if (!draft->has_gaps)
        diag_error(draft->diag, merger->body.code->span, "%s is inlined, %s",
                   draft_quote(draft, variant->rule->lhs.symbol), why);
    draft->has_gaps = true;
}

static void check_order(const Merger *merger, const Variant *variant)
{
    if (merger->is_midrule)
        refuse(merger, variant, "so its value is not there until the rule's last action");
}

static const char *zero_name(Merger *merger)
{
    if (!merger->has_zero)
        put_text(&merger->head, " static %s yyno_value;", value_type_name(&merger->head));
    merger->has_zero = true;
    return "yyno_value";
}

static void put_fragment(Merger *merger, const Variant *variant, const char *tag)
{
    const Composer *out = &merger->body;
    const Code *action = variant->rule->action;
    const SignList signs = signs_of(out->draft->arena, action);
    const Composer inside = compose(out->draft, action->span);
    put_between(&inside, action, signs.items[0].end, signs.items[signs.count - 1].begin);
    if (tag == NULL || *tag != '\0' || composes_variants(out)) {
        put_translation(merger, variant, inside.code, false);
        return;
    }
    const int known = merger->fragments.count;
    const char *zero = zero_name(merger);
    if (place_in(out->draft->arena, &merger->fragments, variant->number) == known)
        put_text(&merger->head, " %s yyinlined%d = %s;", value_type_name(out), variant->number,
                 zero);
    put_text(out, "(");
    put_type_opening(out, variant->rule->lhs.symbol->symbol.tag);
    put_text(out, "yyinlined%d", variant->number);
    put_type_closing(out, variant->rule->lhs.symbol->symbol.tag);
    put_text(out, " = (");
    put_translation(merger, variant, inside.code, false);
    put_text(out, "), yyinlined%d)", variant->number);
}

static void put_value(Merger *merger, Whereabouts where, const char *tag)
{
    const Composer *out = &merger->body;
    if (where.position > 0) {
        put_reference(out, PIECE_VALUE, where.position, tag);
    } else if (where.variant != NULL && where.variant->rule->is_fragment) {
        put_fragment(merger, where.variant, tag);
    } else {
        put_type_opening(out, tag);
        if (where.variant != NULL) {
            check_order(merger, where.variant);
            put_text(out, "yyinlined%d", where.variant->number);
        } else if (composes_variants(out)) {
            put_text(out, "std::decay<%s>::type()", tag != NULL ? tag : "void");
        } else {
            put_text(out, "%s", zero_name(merger));
        }
        put_type_closing(out, tag);
    }
}

/* A variable is moved from wherever a slot would be. */
static void put_inlined_value(Merger *merger, Whereabouts where, const char *written,
                              const char *declared)
{
    const Composer *out = &merger->body;
    const bool is_whole = composes_variants(out) && written != NULL && *written == '\0';
    const bool moves = (is_whole || out->draft->grammar->settings.cxx.automove) &&
                       (where.variant == NULL || !where.variant->rule->is_fragment);
    if (moves)
        put_text(out, "std::move(");
    put_value(merger, where, written == NULL || is_whole ? declared : written);
    if (moves)
        put_text(out, ")");
}

static void put_location(Merger *merger, const Variant *variant, bool may_be_set)
{
    const int known = merger->locations.count;
    const int place = place_in(merger->body.draft->arena, &merger->locations, variant->number);
    if (place == known && length_of(variant) == 1 && !may_be_set) {
        merger->locations.count = known;
        put_reference(&merger->body, PIECE_LOCATION, variant->starts[0] + 1, NULL);
        return;
    }
    if (place == known && composes_cxx(&merger->head)) {
        put_text(&merger->head, " location_type yyinlined_at%d = location_type();",
                 variant->number);
        put_text(&merger->head, " YYLLOC_DEFAULT(yyinlined_at%d, (&yystack_[1 - (",
                 variant->number);
        put_reference(&merger->head, PIECE_OFFSET, variant->starts[0] + 1, NULL);
        put_text(&merger->head, ")]), %d);", length_of(variant));
    } else if (place == known) {
        const Piece before = {
            .kind = PIECE_LOCATION, .position = variant->starts[0], .symbol = NO_SYMBOL};
        put_text(&merger->head, " YYLTYPE yyinlined_at%d = ", variant->number);
        put_piece(&merger->head, before);
        put_text(&merger->head, "; YYLLOC_DEFAULT(yyinlined_at%d, (&", variant->number);
        put_piece(&merger->head, before);
        put_text(&merger->head, "), %d);", length_of(variant));
    }
    put_text(&merger->body, "(yyinlined_at%d)", variant->number);
}

/* An empty alternative has no slot, so its record lies above the one of an empty rule's result. */
static void put_slot(Merger *merger, const Variant *variant)
{
    int position = variant->starts[0] + 1;
    if (variant->rule->action != NULL)
        check_order(merger, variant);
    if (length_of(variant) == 0) {
        const int spare = place_in(merger->body.draft->arena, &merger->spares, variant->number);
        if (spare + 2 > SPARE_RECORDS)
            refuse(merger, variant, "and one rule holds too many such empty options");
        position = merger->length + 2 + spare;
    }
    put_reference(&merger->body, PIECE_OFFSET, position, NULL);
}

static void put_own_reference(Merger *merger, const Variant *variant, Piece piece)
{
    if (piece.kind == PIECE_RESULT)
        put_value(merger, (Whereabouts){.variant = variant},
                  piece.tag != NULL ? piece.tag : variant->rule->lhs.symbol->symbol.tag);
    else if (piece.kind == PIECE_RESULT_LOCATION)
        put_location(merger, variant, true);
    else
        put_slot(merger, variant);
}

static void put_translation(Merger *merger, const Variant *variant, const Code *code,
                            bool has_own_result)
{
    draft_expand_by(merger->body.draft, code->pieces.count, code->span);
    for (int i = 0; i < code->pieces.count && !merger->body.draft->is_over_limit; i++) {
        Piece piece = code->pieces.items[i];
        const bool is_result = piece.kind == PIECE_RESULT || piece.kind == PIECE_RESULT_LOCATION ||
                               (piece.kind == PIECE_OFFSET && piece.position == 0);
        const Variant *inner = piece.position > 0 ? variant->inlined[piece.position - 1] : NULL;
        if (piece.kind == PIECE_TEXT || piece.kind == PIECE_PLACE ||
            (is_result && has_own_result)) {
            put_piece(&merger->body, piece);
        } else if (is_result) {
            put_own_reference(merger, variant, piece);
        } else if (inner == NULL) {
            piece.position = piece.position > 0 ? variant->starts[piece.position - 1] + 1
                                                : variant->starts[0] + piece.position;
            put_piece(&merger->body, piece);
        } else if (piece.kind == PIECE_VALUE) {
            put_inlined_value(merger, whereabouts_of(variant, piece.position), piece.tag,
                              inner->rule->lhs.symbol->symbol.tag);
        } else if (piece.kind == PIECE_GUARD) {
            put_text(&merger->body, "%s", inner->rule->rhs.count == 0 ? "0 && " : "");
        } else if (piece.kind == PIECE_LOCATION) {
            put_location(merger, inner, false);
        } else {
            put_slot(merger, inner);
        }
    }
}

/* What $$ starts as. A fragment need not be a value at all. */
static Whereabouts first_value(const Variant *variant)
{
    const Whereabouts where = whereabouts_of(variant, 1);
    return where.variant != NULL && where.variant->rule->is_fragment ? (Whereabouts){0} : where;
}

static void put_statement(Merger *merger, const Variant *variant)
{
    put_text(&merger->body, " do");
    put_place(&merger->body, variant->rule->action->span);
    put_translation(merger, variant, variant->rule->action, variant->number == 0);
    put_text(&merger->body, " while (0);");
}

static void put_variable(Merger *merger, const Variant *inner)
{
    const Composer *out = &merger->body;
    const char *tag = inner->rule->lhs.symbol->symbol.tag;
    if (composes_variants(out) && tag == NULL)
        return;
    if (composes_variants(out)) {
        put_text(out, " auto yyinlined%d = std::decay<%s>::type()", inner->number, tag);
    } else {
        put_text(out, " %s yyinlined%d = ", value_type_name(out), inner->number);
        put_value(merger, first_value(inner), WHOLE_VALUE);
    }
    put_text(out, "; (void)yyinlined%d;", inner->number);
}

static void put_inlined_actions(Merger *merger, const Variant *variant)
{
    for (int i = 0; i < variant->rule->rhs.count; i++) {
        const Variant *inner = variant->inlined[i];
        if (inner == NULL)
            continue;
        put_inlined_actions(merger, inner);
        if (inner->rule->action == NULL || inner->rule->is_fragment)
            continue;
        put_variable(merger, inner);
        put_statement(merger, inner);
    }
}

static Merger start_merger(Draft *draft, Span span)
{
    const Merger merger = {.head = compose(draft, span), .body = compose(draft, span)};
    put_text(&merger.head, "{");
    return merger;
}

/* An action that needs nothing around it stays as it looks. */
static Code *finish_merger(const Merger *merger, bool is_one_action)
{
    if (is_one_action && merger->head.code->pieces.count == 1)
        return merger->body.code;
    if (is_one_action)
        put_place(&merger->head, merger->body.code->span);
    put_all(&merger->head, merger->body.code);
    put_text(&merger->head, " }");
    return merger->head.code;
}

static bool passes_on_its_type(const DraftRule *rule)
{
    if (rule->action != NULL || rule->rhs.count == 0)
        return false;
    const char *tag = rule->lhs.symbol->symbol.tag;
    const char *first = principal(rule->rhs.items[0].symbol)->symbol.tag;
    return tag != NULL && first != NULL && strcmp(tag, first) == 0;
}

Code *variant_action(Draft *draft, const Variant *outermost)
{
    const DraftRule *rule = outermost->rule;
    Merger merger = start_merger(draft, rule->action != NULL ? rule->action->span : rule->span);
    merger.length = length_of(outermost);
    put_inlined_actions(&merger, outermost);
    const Whereabouts first =
        rule->action != NULL ? first_value(outermost) : whereabouts_of(outermost, 1);
    const bool is_in_place = first.position == 1 || (merger.length == 0 && first.variant == NULL);
    const bool is_copied =
        composes_variants(&merger.body)
            ? passes_on_its_type(rule) && (!is_in_place || merger.body.code->pieces.count > 0)
            : !is_in_place && rule->lhs.symbol->value_is_used;
    if (is_copied) {
        put_text(&merger.body, " ");
        put_reference(&merger.body, PIECE_VALUE, 0, WHOLE_VALUE);
        put_text(&merger.body, " = ");
        put_inlined_value(&merger, first, WHOLE_VALUE, rule->lhs.symbol->symbol.tag);
        put_text(&merger.body, ";");
    }
    const bool is_one_action = merger.body.code->pieces.count == 0;
    if (rule->action == NULL)
        return is_one_action ? NULL : finish_merger(&merger, false);
    if (is_one_action)
        put_translation(&merger, outermost, rule->action, true);
    else
        put_statement(&merger, outermost);
    return finish_merger(&merger, is_one_action);
}

Code *variant_midrule_action(Draft *draft, const Variant *holder, const Code *action)
{
    Merger merger = start_merger(draft, action->span);
    merger.is_midrule = true;
    put_translation(&merger, holder, action, true);
    return finish_merger(&merger, true);
}
