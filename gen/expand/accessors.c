/* A reference to a list or an option is followed, subscript by subscript, through its shape. Only
 * then is it known which C goes around the subscripts, so the changes are noted by sign, and the
 * action is copied once at the end. */
#include "expand/accessors.h"

#include "base/text.h"
#include "expand/compose.h"
#include "grammar/references.h"

#include <string.h>

typedef struct {
    const Shapes *shapes;
    DraftRule *rule;
    const Code *action;
    SignList signs;
    int *closing;              /* For each '[', its ']'; else 0. */
    const Code **replacements; /* By sign, or NULL. */
} Translation;

/* Where the accessors after a reference lead. */
typedef struct {
    IntVector subscripts; /* Their opening signs. */
    int next;             /* The first sign after them. */
    const char *member;   /* Of the record, or NULL for a plain value or location. */
} Path;

static void match_brackets(Translation *translation)
{
    Arena *arena = translation->shapes->draft->arena;
    IntVector open = {0};
    translation->closing = NEW_ARRAY(arena, int, translation->signs.count + 1);
    for (int i = 0; i < translation->signs.count; i++) {
        if (translation->signs.items[i].sign == '[')
            PUSH(arena, &open, i);
        else if (translation->signs.items[i].sign == ']' && open.count > 0)
            translation->closing[open.items[--open.count]] = i;
    }
}

static Path follow_path(const Translation *translation, int reference, const Shape *shape,
                        bool is_location)
{
    Path path = {.next = reference + 1};
    while (path.subscripts.count < shape->depth && translation->closing[path.next] > 0) {
        PUSH(translation->shapes->draft->arena, &path.subscripts, path.next);
        path.next = translation->closing[path.next] + 1;
    }
    const int level = path.subscripts.count;
    const char *const members[] = {"count", "items", "present"};
    const bool applies[] = {level < shape->depth, level + 1 == shape->depth,
                            (shape->optional >> level & 1U) != 0};
    for (int i = 0; i < COUNT_OF(members) && !is_location; i++)
        if (applies[i] &&
            signs_have_member(translation->action, &translation->signs, path.next, members[i]))
            path.member = members[i];
    return path;
}

static Composer replace_sign(const Translation *translation, int sign)
{
    const Composer out = compose(translation->shapes->draft, (Span){0});
    translation->replacements[sign] = out.code;
    return out;
}

static void rewrite_path(const Translation *translation, int reference, const Piece *piece,
                         const Path *path, const char *leaf_tag, bool is_guarded)
{
    const bool is_value = piece->kind != PIECE_LOCATION && path->member == NULL;
    const char *tag = is_value ? leaf_tag : NULL;
    const Composer start = replace_sign(translation, reference);
    if (is_value && start.draft->grammar->settings.cxx.automove)
        put_text(&start, "std::move");
    put_type_opening(&start, tag);
    if (is_guarded)
        put_reference(&start, PIECE_GUARD, piece->position, NULL);
    put_text(&start, "YYFORM_AT(");
    put_reference(&start, PIECE_OFFSET, piece->position, NULL);
    put_text(&start, ")");
    for (int i = 0; i < path->subscripts.count; i++) {
        const bool is_last = i + 1 == path->subscripts.count && path->member == NULL;
        const Composer opening = replace_sign(translation, path->subscripts.items[i]);
        put_text(&opening, ".");
        if (is_last && is_value)
            put_items(&opening, leaf_tag);
        else
            put_text(&opening, "yy%s", is_last ? "locations" : "inner");
        put_text(&opening, "[");
    }
    const Composer end = replace_sign(translation, path->next + (path->member != NULL ? 1 : -1));
    if (path->member == NULL)
        put_text(&end, "]");
    else if (strcmp(path->member, "items") == 0)
        put_items(&end, leaf_tag);
    else
        put_text(&end, "yy%s", path->member);
    put_type_closing(&end, tag);
}

static void report_bare_list(const Translation *translation, const Piece *piece,
                             const Occurrence *owner, int level)
{
    Draft *draft = translation->shapes->draft;
    Text text = {.arena = draft->arena};
    text_add(&text, span_string(draft->arena, piece->span));
    for (int i = 0; i < level; i++)
        text_add(&text, "[...]");
    diag_error(draft->diag, piece->span, "%s is a list; write %s.count, or %s[i] for an item",
               text.bytes, text.bytes, text.bytes);
    diag_note(draft->diag, owner->span, "it is the value of %s", draft_quote(draft, owner->symbol));
}

static void require(Valuation *valuation, Need need)
{
    valuation->need = need > valuation->need ? need : valuation->need;
}

static void translate_reference(const Translation *translation, int sign, const Piece *piece,
                                Occurrence *owner)
{
    Valuation *valuation = valuation_of(translation->shapes, owner->symbol);
    const Shape *shape = &valuation->shape;
    const bool is_location = piece->kind == PIECE_LOCATION;
    const Path path = follow_path(translation, sign, shape, is_location);
    const int level = path.subscripts.count;
    const bool is_value = !is_location && path.member == NULL;
    const bool takes = is_value || (path.member != NULL && strcmp(path.member, "items") == 0);
    if (is_value && level < shape->depth) {
        report_bare_list(translation, piece, owner, level);
        return;
    }
    if (is_location && level == 0)
        return;
    require(valuation, takes ? NEED_VALUE : level > 0 ? NEED_ITEMS : NEED_COUNT);
    valuation->is_tested |= path.member != NULL;
    owner->is_taken |= takes;
    const char *tag = piece->tag != NULL ? piece->tag : shape->tag;
    const bool is_variant =
        translation->shapes->draft->grammar->settings.value_kind == VALUE_VARIANT;
    if ((is_variant ? takes : is_value) && tag == NULL && shape->flaw == NULL &&
        !valuation->has_fragments)
        check_untyped_value(translation->shapes->draft, piece->span, owner);
    /* Or the compiler would warn of what the action does with the zero of an absent value. */
    const bool is_guarded = owner->is_inlined && level == 0 && path.member != NULL &&
                            strcmp(path.member, "present") == 0;
    if (level > 0 || path.member != NULL)
        rewrite_path(translation, sign, piece, &path, tag, is_guarded);
}

static Code *with_replacements(const Translation *translation)
{
    const Code *action = translation->action;
    const Composer out = compose(translation->shapes->draft, action->span);
    CodePlace copied = {0, 0};
    for (int i = 0; i < translation->signs.count; i++) {
        if (translation->replacements[i] == NULL)
            continue;
        put_between(&out, action, copied, translation->signs.items[i].begin);
        put_all(&out, translation->replacements[i]);
        copied = translation->signs.items[i].end;
    }
    put_between(&out, action, copied, (CodePlace){action->pieces.count, 0});
    return out.code;
}

static void translate_action(const Shapes *shapes, DraftRule *rule)
{
    Draft *draft = shapes->draft;
    Translation translation = {shapes, rule, rule->action,
                               .signs = signs_of(draft->arena, rule->action)};
    translation.replacements = NEW_ARRAY(draft->arena, const Code *, translation.signs.count);
    match_brackets(&translation);
    DraftRule *holder = rule + rule->holder_distance;
    for (int i = 0; i < translation.signs.count; i++) {
        const Piece *piece = &rule->action->pieces.items[translation.signs.items[i].begin.piece];
        if (piece->kind != PIECE_TEXT && piece->position > 0)
            translate_reference(&translation, i, piece, &holder->rhs.items[piece->position - 1]);
        else if (piece->kind == PIECE_VALUE && piece->tag == NULL)
            check_untyped_value(draft, piece->span, NULL);
        else if (piece->kind == PIECE_RESULT && piece->tag == NULL &&
                 rule->lhs.symbol->symbol.tag == NULL)
            check_untyped_value(draft, piece->span, &rule->lhs);
    }
    rule->action = with_replacements(&translation);
}

void translate_accessors(const Shapes *shapes)
{
    for (int i = 0; i < shapes->draft->rules.count; i++)
        if (shapes->draft->rules.items[i].action != NULL)
            translate_action(shapes, &shapes->draft->rules.items[i]);
}
