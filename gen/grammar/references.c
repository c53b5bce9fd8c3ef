/* A reference names a position in the rule that holds the action. Each rule gets a table from
 * names to positions, made only if one of its actions uses a name. */
#include "grammar/references.h"

#include "base/spelling.h"
#include "base/text.h"

#include <limits.h>
#include <string.h>

enum { LHS_POSITION = INT_MIN, BAD_POSITION = INT_MIN + 1, MOST_SPELT_POSITIONS = 100 };

/* The first positions that bear a name, where 0 is the left side. */
typedef struct {
    int count;
    int positions[3];
} Bearers;

typedef struct {
    Draft *draft;
    DraftRule *holder;
    DraftRule *rule; /* The holder, or the rule of one of its mid-rule actions. */
    int depth;       /* How many symbols lie before the action. */
    Arena *scratch;  /* NULL until the names are needed. */
    Interner names;
    Bearers *bearers; /* By number in `names`. */
} ActionScope;

static void add_text_piece(Arena *arena, Code *code, int begin, int end)
{
    if (begin < end)
        PUSH(arena, &code->pieces,
             (Piece){.kind = PIECE_TEXT,
                     .text = code->span.source->text + begin,
                     .length = end - begin,
                     .symbol = NO_SYMBOL});
}

static Code *new_code(Arena *arena, Span span, int reference_count)
{
    Code *code = NEW(arena, Code);
    code->span = span;
    code->pieces.room = 2 * reference_count + 1;
    code->pieces.items = NEW_ARRAY(arena, Piece, code->pieces.room);
    return code;
}

const Code *verbatim_code(Arena *arena, Span span)
{
    Code *code = new_code(arena, span, 0);
    PUSH(arena, &code->pieces,
         (Piece){.kind = PIECE_TEXT,
                 .text = span.source->text + span.begin,
                 .length = span.end - span.begin,
                 .symbol = NO_SYMBOL});
    return code;
}

static Piece reference_piece(Draft *draft, const Reference *reference, int position)
{
    Piece piece = {.tag = reference->tag, .symbol = NO_SYMBOL, .span = reference->span};
    draft->grammar->settings.locations |= reference->is_location;
    if (position == LHS_POSITION) {
        piece.kind = reference->is_location ? PIECE_RESULT_LOCATION : PIECE_RESULT;
    } else {
        piece.kind = reference->is_location ? PIECE_LOCATION : PIECE_VALUE;
        piece.position = position;
    }
    return piece;
}

const Code *resolve_symbol_code(Draft *draft, const RawCode *raw, const char *directive)
{
    Code *code = new_code(draft->arena, raw->span, raw->references.count);
    int copied = raw->span.begin;
    for (int i = 0; i < raw->references.count; i++) {
        const Reference *reference = &raw->references.items[i];
        if (reference->kind != REFERENCE_RESULT) {
            diag_warning(draft->diag, WARN_OTHER, reference->span,
                         "only $$ and @$ have a meaning in %s, so this is copied as it is",
                         directive);
            continue;
        }
        add_text_piece(draft->arena, code, copied, reference->span.begin);
        const Piece piece = reference_piece(draft, reference, LHS_POSITION);
        PUSH(draft->arena, &code->pieces, piece);
        copied = reference->span.end;
    }
    add_text_piece(draft->arena, code, copied, raw->span.end);
    return code;
}

static Occurrence *occurrence_at(const ActionScope *scope, int position)
{
    return position == 0 ? &scope->holder->lhs : &scope->holder->rhs.items[position - 1];
}

/* A [name] hides the symbol's own. */
static const char *visible_name(const Occurrence *occurrence)
{
    if (occurrence->handle != NULL)
        return occurrence->handle;
    if (occurrence->name.text != NULL)
        return occurrence->name.text;
    return occurrence->symbol->spelling == SPELT_IDENTIFIER ? occurrence->symbol->symbol.name
                                                            : NULL;
}

static void index_names(ActionScope *scope)
{
    scope->scratch = arena_child(scope->draft->arena);
    scope->names = (Interner){.arena = scope->scratch};
    scope->bearers = NEW_ARRAY(scope->scratch, Bearers, scope->holder->rhs.count + 1);
    for (int position = 0; position <= scope->holder->rhs.count; position++) {
        const char *name = visible_name(occurrence_at(scope, position));
        if (name == NULL)
            continue;
        Bearers *bearers = &scope->bearers[intern(&scope->names, name, strlen(name))];
        /* Room is kept for two of the right side, since a mid-rule action cannot see the left. */
        if (bearers->count < COUNT_OF(bearers->positions))
            bearers->positions[bearers->count++] = position;
    }
}

static bool is_in_sight(const ActionScope *scope, int position)
{
    return scope->rule == scope->holder || (position > 0 && position <= scope->depth + 1);
}

static void explain_unknown_name(const ActionScope *scope, const Reference *reference,
                                 Span name_span)
{
    Draft *draft = scope->draft;
    const char *name = span_string(draft->arena, name_span);
    const char *whole = span_string(draft->arena, reference->name);
    const char sigil = reference->is_location ? '@' : '$';
    Speller speller = {.word = name};
    const char *hint = NULL;
    for (int at = 0; at <= scope->holder->rhs.count && at < MOST_SPELT_POSITIONS; at++) {
        const Occurrence *occurrence = occurrence_at(scope, at);
        const char *visible = visible_name(occurrence);
        if (at > 0 && occurrence->symbol->spelling == SPELT_FORM &&
            strstr(occurrence->symbol->symbol.name, arena_printf(draft->arena, "[%s]", name)))
            hint = "; it lies inside a short form, so put the [name] after the whole form";
        if (visible == NULL)
            continue;
        if (strcmp(visible, name) == 0)
            hint = "; a mid-rule action sees only the symbols before it";
        else if (strcmp(occurrence->symbol->symbol.name, name) == 0)
            hint = arena_printf(draft->arena, "; it is renamed, so write %c%s", sigil, visible);
        else if (strpbrk(visible, ".-") != NULL && strncmp(visible, whole, strlen(visible)) == 0)
            hint = arena_printf(draft->arena, "; write %c[%s]", sigil, visible);
        else
            speller_offer(&speller, visible);
    }
    diag_error(
        draft->diag,
        (Span){name_span.source, reference->span.begin, name_span.end + reference->bracketed},
        "'%s' names no symbol here%s", name,
        hint != NULL ? hint : speller_hint(draft->arena, &speller));
}

/* The part of a reference's name that counts: without brackets, it stops at a dot or a dash. */
static Span effective_name(const Reference *reference)
{
    Span name = reference->name;
    for (int at = name.begin; at < name.end && !reference->bracketed; at++)
        if (name.source->text[at] == '.' || name.source->text[at] == '-')
            name.end = at;
    return name;
}

/* $a.b is the member b of $a, even where the rule also has a symbol a.b. */
static void warn_of_longer_name(const ActionScope *scope, const Reference *reference, Span name)
{
    const Span whole = reference->name;
    if (whole.end == name.end || interner_find(&scope->names, whole.source->text + whole.begin,
                                               (size_t)(whole.end - whole.begin)) < 0)
        return;
    const char *text = span_string(scope->draft->arena, whole);
    diag_warning(scope->draft->diag, WARN_OTHER, reference->span,
                 "this refers to '%s', not to '%s'; for that, write %c[%s]",
                 span_string(scope->draft->arena, name), text, reference->is_location ? '@' : '$',
                 text);
}

static int position_of_name(ActionScope *scope, const Reference *reference, Span name)
{
    if (scope->bearers == NULL)
        index_names(scope);
    const int index = interner_find(&scope->names, name.source->text + name.begin,
                                    (size_t)(name.end - name.begin));
    const Bearers all = index < 0 ? (Bearers){0} : scope->bearers[index];
    Bearers seen = {0};
    for (int i = 0; i < all.count; i++)
        if (is_in_sight(scope, all.positions[i]))
            seen.positions[seen.count++] = all.positions[i];

    if (seen.count == 1) {
        warn_of_longer_name(scope, reference, name);
        return seen.positions[0] == 0 || seen.positions[0] > scope->depth ? LHS_POSITION
                                                                          : seen.positions[0];
    }
    if (seen.count == 0) {
        explain_unknown_name(scope, reference, name);
        return BAD_POSITION;
    }
    diag_error(scope->draft->diag, reference->span,
               "'%s' names more than one symbol of this rule; tell them apart with [NAME]",
               span_string(scope->draft->arena, name));
    for (int i = 0; i < seen.count; i++)
        diag_note(scope->draft->diag, occurrence_at(scope, seen.positions[i])->span,
                  "it could be this one");
    return BAD_POSITION;
}

static bool is_bare_dotted_name(const Reference *reference)
{
    return !reference->bracketed && reference->name.source->text[reference->name.begin] == '.';
}

static void report_bare_dot(const Draft *draft, const Reference *reference)
{
    const char sigil = reference->is_location ? '@' : '$';
    const char *name = span_string(draft->arena, reference->name);
    diag_error(
        draft->diag, reference->span,
        "a reference cannot start with a dot; write %c[%s] for a symbol, or %c$%s for a member",
        sigil, name, sigil, name);
}

static int position_of_number(const ActionScope *scope, const Reference *reference)
{
    /* Nothing lies that far down, and the bound keeps arithmetic on positions in range. */
    if (reference->number <= scope->depth && reference->number > INT_MIN / 2)
        return reference->number;
    diag_error(scope->draft->diag, reference->span, "%s is out of range: %d %s before this action",
               span_string(scope->draft->arena, reference->span), scope->depth,
               scope->depth == 1 ? "symbol comes" : "symbols come");
    return BAD_POSITION;
}

void check_untyped_value(const Draft *draft, Span span, const Occurrence *owner)
{
    if (!draft_needs_tags(draft) || draft->is_cut_short ||
        (owner != NULL && owner->symbol->is_suspect))
        return;
    const char *text = span_string(draft->arena, span);
    if (owner == NULL)
        diag_error(draft->diag, span, "%s has no declared type; write $<TYPE>%s", text, text + 1);
    else if (owner->symbol->symbol.is_midrule)
        diag_error(draft->diag, span,
                   "%s has no declared type; write <TYPE> before the mid-rule action", text);
    else
        diag_error(draft->diag, span, "%s has no declared type, since %s has none", text,
                   draft_quote(draft, owner->symbol));
    if (owner != NULL && owner->symbol->spelling == SPELT_FORM)
        diag_note(draft->diag, owner->symbol->symbol.span, "write <TYPE> after this");
}

static void use_value(const ActionScope *scope, const Reference *reference, int position)
{
    Draft *draft = scope->draft;
    Occurrence *owner = position > 0 ? occurrence_at(scope, position) : NULL;
    if (position == LHS_POSITION)
        owner = &scope->rule->lhs;
    if (owner != NULL) {
        owner->value_is_used = true;
        owner->symbol->value_is_used = true;
    }
    const bool has_tag =
        reference->tag != NULL || (owner != NULL && principal(owner->symbol)->symbol.tag != NULL);
    if (!draft->has_forms && !has_tag)
        check_untyped_value(draft, reference->span, owner);
}

static Code *resolve_action(ActionScope *scope)
{
    Arena *arena = scope->draft->arena;
    const RawCode *raw = scope->rule->raw_action;
    Code *code = new_code(arena, raw->span, raw->references.count);
    int copied = raw->span.begin;
    for (int i = 0; i < raw->references.count; i++) {
        Reference reference = raw->references.items[i];
        int position = LHS_POSITION;
        if (reference.kind == REFERENCE_STRAY) {
            diag_warning(scope->draft->diag, WARN_OTHER, reference.span,
                         "stray '%c', copied as it is", reference.is_location ? '@' : '$');
            position = BAD_POSITION;
        } else if (reference.kind == REFERENCE_NUMBER) {
            position = position_of_number(scope, &reference);
        } else if (reference.kind == REFERENCE_NAME && is_bare_dotted_name(&reference)) {
            report_bare_dot(scope->draft, &reference);
            position = BAD_POSITION;
        } else if (reference.kind == REFERENCE_NAME) {
            const Span name = effective_name(&reference);
            reference.span.end -= reference.name.end - name.end;
            position = position_of_name(scope, &reference, name);
        }
        if (position == BAD_POSITION)
            continue;
        if (!reference.is_location)
            use_value(scope, &reference, position);
        add_text_piece(arena, code, copied, reference.span.begin);
        const Piece piece = reference_piece(scope->draft, &reference, position);
        PUSH(arena, &code->pieces, piece);
        copied = reference.span.end;
    }
    add_text_piece(arena, code, copied, raw->span.end);
    return code;
}

void resolve_actions(Draft *draft)
{
    Diagnostics *const diag = draft->diag;
    Diagnostics *const unheard = diag_create(draft->arena, NULL);
    ActionScope scope = {.draft = draft};
    for (int i = 0; i < draft->rules.count; i++) {
        scope.rule = &draft->rules.items[i];
        scope.holder = scope.rule + scope.rule->holder_distance;
        scope.depth = scope.rule == scope.holder ? scope.rule->rhs.count : scope.rule->position;
        draft->diag = scope.holder->is_repeat ? unheard : diag;
        if (scope.rule->raw_action != NULL)
            scope.rule->action = resolve_action(&scope);
        draft->diag = diag;
        if (scope.rule == scope.holder) {
            arena_free(scope.scratch);
            scope = (ActionScope){.draft = draft};
        }
    }
}
