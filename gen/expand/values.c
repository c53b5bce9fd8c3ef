/* A plain value, and that of an option, lie in their slot of the stack as in yacc. A list's items,
 * and whether an option is there, lie in a record beside the slot: see runtime/parser/forms.h.
 *
 * An action becomes three steps. It destroys the values that nobody will see, runs the user's code,
 * and hands on or appends the value that remains. */
#include "expand/values.h"

#include "expand/accessors.h"
#include "expand/compose.h"
#include "expand/needs.h"

static void put_whole(const Composer *out, int position)
{
    put_reference(out, PIECE_VALUE, position, WHOLE_VALUE);
}

static void put_offset(const Composer *out, const char *before, int position, const char *after)
{
    put_text(out, "%s", before);
    put_reference(out, PIECE_OFFSET, position, NULL);
    put_text(out, "%s", after);
}

/* The user's destructor, for the value at a position, or for an item of the innermost list. */
static void put_destructor(const Composer *out, const Shape *shape, int position)
{
    const Code *destructor = destructor_of(shape);
    const int level = shape->depth - 1;
    put_text(out, "do");
    put_place(out, destructor->span);
    for (int i = 0; i < destructor->pieces.count; i++) {
        const Piece *piece = &destructor->pieces.items[i];
        const char *tag = piece->tag != NULL ? piece->tag : shape->leaf->symbol.tag;
        if (piece->kind == PIECE_TEXT) {
            put_piece(out, *piece);
        } else if (shape->depth == 0) {
            put_reference(out, piece->kind == PIECE_RESULT ? PIECE_VALUE : PIECE_LOCATION, position,
                          tag != NULL ? tag : WHOLE_VALUE);
        } else if (piece->kind == PIECE_RESULT) {
            put_type_opening(out, tag);
            put_text(out, "yylist%d->yyitems[yyitem%d]", level, level);
            put_type_closing(out, tag);
        } else {
            put_text(out, "(yylist%d->yylocations[yyitem%d])", level, level);
        }
    }
    put_text(out, " while (0);");
}

/* Position 0 is the value that a destructor is given. */
static void put_disposal(const Composer *out, const Shape *shape, int position)
{
    put_text(out, " { ");
    if (has_record(shape) && position > 0) {
        put_offset(out, "yyform *yylist0 = &YYFORM_AT(", position, "); ");
    } else if (has_record(shape)) {
        put_text(out, "yyform *yylist0 = &YYFORM_OF(");
        put_whole(out, 0);
        put_text(out, "); ");
    }
    for (int i = 0; i < shape->depth; i++) {
        put_text(out, "for (size_t yyitem%d = 0; yyitem%d < yylist%d->yycount; yyitem%d++) { ", i,
                 i, i, i);
        if (i + 1 < shape->depth || shape->optional >> shape->depth)
            put_text(out, "yyform *yylist%d = &yylist%d->yyinner[yyitem%d]; ", i + 1, i, i);
    }
    if (shape->optional >> shape->depth)
        put_text(out, "if (yylist%d->yycount) ", shape->depth);
    put_destructor(out, shape, position);
    for (int i = 0; i <= shape->depth; i++)
        put_text(out, " }");
}

static bool owns_values(const Valuation *valuation)
{
    return destructor_of(&valuation->shape) != NULL &&
           (!valuation->is_derived || valuation->need == NEED_VALUE);
}

static bool put_drop(const Composer *out, const Shapes *shapes, const DraftRule *rule, int position)
{
    const Valuation *part = valuation_of(shapes, rule->rhs.items[position - 1].symbol);
    const bool drops = owns_values(part) && !composes_variants(out);
    if (drops)
        put_disposal(out, &part->shape, position);
    return drops;
}

static void put_zero(const Composer *out)
{
    /* Any action at all keeps $1 from being handed on. */
    if (composes_variants(out)) {
        put_text(out, " ");
        return;
    }
    put_text(out, " { static %s yynothing; ", value_type_name(out));
    put_whole(out, 0);
    put_text(out, " = yynothing; }");
}

static void put_copy(const Composer *out, int position)
{
    put_text(out, " ");
    put_whole(out, 0);
    put_text(out, " = ");
    put_whole(out, position);
    put_text(out, ";");
}

/* The arguments of YYFORM_FIRST or YYFORM_ADD. */
static void put_item(const Composer *out, const Shape *item, int position)
{
    put_offset(out, "(", 0, ", ");
    if (has_record(item))
        put_offset(out, "&YYFORM_AT(", position, ")");
    else
        put_text(out, "YYNULL");
    if (out->draft->grammar->settings.locations) {
        put_text(out, ", &");
        put_reference(out, PIECE_LOCATION, position, NULL);
    }
    put_text(out, ")");
}

/* A C++ list keeps its values in a vector of their own type. */
static void put_cxx_value(const Composer *out, const Shape *list, const Shape *item, int position)
{
    if (composes_variants(out) && list->tag == NULL)
        return;
    put_offset(out, " YYFORM_AT(", 0, ").");
    put_items(out, list->tag);
    put_text(out, ".emplace_back(");
    if (!composes_variants(out) || item->tag != NULL)
        put_whole(out, position);
    put_text(out, ");");
}

/* The parser does not destroy the symbols of a rule whose action gives up. */
static void put_append(const Composer *out, const Shapes *shapes, const DraftRule *rule)
{
    const Valuation *list = valuation_of(shapes, rule->lhs.symbol);
    const int position = rule->value_position;
    const bool is_first = position == 0 || rule->rhs.items[0].symbol != rule->lhs.symbol;
    if (position == 0 || (list->need == NEED_COUNT && is_first))
        put_offset(out, " YYFORM_START(", 0, ");");
    if (position > 0 && list->need == NEED_COUNT)
        put_offset(out, " YYFORM_AT(", 0, ").yycount++;");
    if (position == 0 || list->need == NEED_COUNT)
        return;
    const Valuation *item = valuation_of(shapes, rule->rhs.items[position - 1].symbol);
    const bool has_value = list->need == NEED_VALUE && item->shape.depth == 0;
    const char *step = is_first ? "YYFORM_FIRST" : "YYFORM_ADD";
    if (composes_cxx(out)) {
        put_text(out, " %s", step);
        put_item(out, &item->shape, position);
        put_text(out, ";");
        if (has_value)
            put_cxx_value(out, &list->shape, &item->shape, position);
        return;
    }
    if (has_value)
        put_copy(out, position);
    put_text(out, " if (!%s", step);
    put_item(out, &item->shape, position);
    put_text(out, ") {");
    if (list->need == NEED_VALUE && !is_first)
        put_drop(out, shapes, rule, 1);
    if (list->need == NEED_VALUE)
        put_drop(out, shapes, rule, position);
    put_text(out, " YYNOMEM; }");
}

static void put_record(const Composer *out, const Shapes *shapes, const DraftRule *rule,
                       const Occurrence *handed)
{
    if (handed == NULL && !rule->lacks_value) {
        put_offset(out, " YYFORM_CLEAR(", 0, ");");
        return;
    }
    if (handed == NULL || !has_record(&valuation_of(shapes, handed->symbol)->shape)) {
        put_offset(out, " YYFORM_FILL(", 0, ");");
        return;
    }
    if (rule->value_position > 1 || handed->is_inlined) {
        put_offset(out, " YYFORM_MOVE(", 0, ", ");
        put_offset(out, "", rule->value_position, ");");
    }
    if (valuation_of(shapes, rule->lhs.symbol)->has_empty_rule &&
        handed->symbol != rule->lhs.symbol)
        put_offset(out, " YYFORM_AT(", 0, ").yypresent = 1;");
}

static void put_result(const Composer *out, const Shapes *shapes, const DraftRule *rule)
{
    const Valuation *lhs = valuation_of(shapes, rule->lhs.symbol);
    const Occurrence *handed = handed_symbol(shapes, rule);
    if (rule->lhs.symbol->form == FORM_LIST) {
        if (lhs->need != NEED_NOTHING)
            put_append(out, shapes, rule);
        return;
    }
    if (keeps_record(lhs))
        put_record(out, shapes, rule, handed);
    const bool starts_right =
        rule->value_position == 1 &&
        (!composes_variants(out) || (rule->action == NULL && !keeps_record(lhs)));
    const bool is_valueless = composes_variants(out) && rule->lhs.symbol->symbol.tag == NULL;
    if (lhs->need == NEED_VALUE && lhs->shape.depth == 0 && handed != NULL && !starts_right &&
        !is_valueless)
        put_copy(out, rule->value_position);
}

/* Whether the value at this position goes into the rule's own. */
static bool is_handed_on(const Shapes *shapes, const DraftRule *rule, int position)
{
    const DraftSymbol *lhs = rule->lhs.symbol;
    const Occurrence *part = &rule->rhs.items[position - 1];
    return shapes->of[lhs->index].need == NEED_VALUE &&
           (part == handed_symbol(shapes, rule) || (lhs->form == FORM_LIST && part->symbol == lhs));
}

/* A plain symbol in one of the user's own rules is the user's to free, as in yacc. */
static bool is_looked_after(const Shapes *shapes, const DraftRule *rule, int position)
{
    return rule->lhs.symbol->form != FORM_NONE ||
           valuation_of(shapes, rule->rhs.items[position - 1].symbol)->is_derived ||
           (shapes->of[rule->lhs.symbol->index].is_derived && position == rule->value_position);
}

static void put_drops(const Composer *out, const Shapes *shapes, DraftRule *rule)
{
    for (int position = 1; position <= rule->rhs.count; position++) {
        Occurrence *part = &rule->rhs.items[position - 1];
        if (!is_looked_after(shapes, rule, position))
            continue;
        const bool is_named = rule->names_its_value && position == rule->value_position;
        const bool is_unseen =
            !part->is_taken && !is_named && !is_handed_on(shapes, rule, position);
        /* $$ would else be a copy of what has been freed. */
        if (is_unseen && put_drop(out, shapes, rule, position) && position == 1)
            put_zero(out);
        part->value_is_used = true;
    }
}

/* $$ starts as a copy of $1, which must not be seen as a value if it is not handed on. */
static bool starts_with_false_value(const Shapes *shapes, const DraftRule *rule)
{
    const Valuation *lhs = &shapes->of[rule->lhs.symbol->index];
    return lhs->need == NEED_VALUE && lhs->shape.depth == 0 && rule->rhs.count > 0 &&
           !rule->sets_result && handed_symbol(shapes, rule) == NULL;
}

static void warn_of_lost_value(const Shapes *shapes, const DraftRule *rule)
{
    const Draft *draft = shapes->draft;
    if (rule->action == NULL && rule->lhs.symbol->form == FORM_NONE &&
        !shapes->of[rule->lhs.symbol->index].is_derived)
        diag_warning(draft->diag, WARN_OTHER, rule->span,
                     "the value of %s is zero here, since %s has no one value for $$ = $1",
                     draft_quote(draft, rule->lhs.symbol),
                     draft_quote(draft, rule->rhs.items[0].symbol));
}

static void complete_action(const Shapes *shapes, DraftRule *rule)
{
    Draft *draft = shapes->draft;
    const Valuation *lhs = &shapes->of[rule->lhs.symbol->index];
    const Composer out = compose(draft, rule->action != NULL ? rule->action->span : rule->span);
    const Composer after = compose(draft, (Span){0});
    put_text(&out, "{");
    put_drops(&out, shapes, rule);
    if (starts_with_false_value(shapes, rule)) {
        warn_of_lost_value(shapes, rule);
        put_zero(&out);
    }
    if (rule->names_its_value && lhs->need < NEED_VALUE)
        put_drop(&after, shapes, rule, rule->value_position);
    put_result(&after, shapes, rule);
    rule->result_is_settled =
        lhs->is_derived || (rule->lhs.symbol->form != FORM_NONE && rule->value_position > 0);
    if (out.code->pieces.count == 1 && after.code->pieces.count == 0)
        return;
    rule->result_is_settled |= rule->action == NULL && starts_with_false_value(shapes, rule);
    if (rule->action != NULL) {
        put_text(&out, " do");
        put_place(&out, rule->action->span);
        put_all(&out, rule->action);
        put_text(&out, " while (0);");
    }
    put_all(&out, after.code);
    put_text(&out, " }");
    rule->action = out.code;
}

static void complete_symbol(const Shapes *shapes, DraftSymbol *symbol)
{
    Draft *draft = shapes->draft;
    const Valuation *valuation = &shapes->of[symbol->index];
    if (!symbol->symbol.is_midrule)
        symbol->value_is_used = valuation->need == NEED_VALUE;
    if (valuation->is_derived || symbol->form != FORM_NONE)
        symbol->symbol.implied =
            (symbol->is_typed_by_directive ? 0U : IMPLIED_TAG) |
            (symbol->hooks[HOOK_DESTRUCTOR] != NULL ? 0U : IMPLIED_DESTRUCTOR) |
            (symbol->hooks[HOOK_PRINTER] != NULL ? 0U : IMPLIED_PRINTER);
    const Composer out = compose(draft, symbol->symbol.span);
    const bool is_owner = valuation->is_derived && owns_values(valuation);
    if (is_owner && composes_cxx(&out) && has_record(&valuation->shape)) {
        diag_error(draft->diag, symbol->symbol.span,
                   "a C++ parser does not support a %%destructor for the values of %s; "
                   "give them a type that frees itself",
                   draft_quote(draft, symbol));
    } else if (is_owner) {
        put_disposal(&out, &valuation->shape, 0);
        symbol->symbol.destructor = out.code;
    }
    if (draft->grammar->settings.freestanding && symbol->form == FORM_LIST &&
        valuation->need > NEED_COUNT)
        diag_error(draft->diag, symbol->symbol.span,
                   "an action uses the items of %s, but api.freestanding has no memory for them",
                   draft_quote(draft, symbol));
}

void provide_values(Draft *draft)
{
    const Shapes shapes = find_shapes(draft);
    translate_accessors(&shapes);
    spread_needs(&shapes);
    for (int i = 0; i < draft->rules.count; i++)
        if (draft->rules.items[i].holder_distance == 0 && !draft->rules.items[i].is_fragment)
            complete_action(&shapes, &draft->rules.items[i]);
    for (int i = 0; i < draft->symbols.count; i++)
        complete_symbol(&shapes, draft->symbols.items[i]);
}
