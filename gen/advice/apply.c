/* A slip here does no harm: the new text is read and tried like any grammar. */
#include "advice/apply.h"

#include "advice/written.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Change *change;
    const char *text;
    TextEdits edits;
    bool has_inliner;
} ChangeEditor;

static void insert_text(ChangeEditor *editor, int at, const char *text)
{
    add_edit(editor->arena, &editor->edits, at, at, text);
}

static void edit_level(ChangeEditor *editor, const LevelEdit *edit)
{
    const Grammar *grammar = editor->grammar;
    const char *directive = level_directive(edit->associativity);
    const SymbolId anchor = first_token_of_level(grammar, edit->anchor);
    const Span place = anchor == NO_SYMBOL
                           ? (Span){0}
                           : passage_at(grammar, grammar->symbols[anchor].precedence_span)->span;
    Text tokens = {.arena = editor->arena};
    for (int i = 0; i < edit->tokens.count; i++)
        text_printf(&tokens, " %s", written_name(grammar, editor->change, edit->tokens.items[i]));
    const char *list = text_string(&tokens);
    if (edit->place == PLACE_INSTEAD)
        add_edit(editor->arena, &editor->edits, place.begin,
                 place.begin + (int)strlen(level_directive(ASSOC_PRECEDENCE)), directive);
    else if (edit->place == PLACE_WITHIN)
        insert_text(editor, place.end, list);
    else
        insert_text(editor, edit->place == PLACE_BEFORE ? place.begin : place.end,
                    arena_printf(editor->arena, "; %s%s; ", directive, list));
}

/* A rewritten rule loses its actions, which mean nothing to the automaton. */
static void edit_rule(ChangeEditor *editor, const RuleEdit *edit)
{
    const Grammar *grammar = editor->grammar;
    const Rule *rule = &grammar->rules[edit->rule];
    const bool is_rewritten = edit->precedence == NO_SYMBOL;
    const SymbolId precedence = is_rewritten ? kept_precedence(rule) : edit->precedence;
    Text text = {.arena = editor->arena};
    for (int i = 0; i < edit->rhs.count; i++)
        text_printf(&text, " %s", written_name(grammar, editor->change, edit->rhs.items[i]));
    if (precedence != NO_SYMBOL)
        text_printf(&text, " %%prec %s", written_name(grammar, editor->change, precedence));
    text_char(&text, ' ');
    add_edit(editor->arena, &editor->edits, is_rewritten ? rule->span.begin : rule->span.end,
             rule->span.end, text_string(&text));
}

static bool is_name_byte(char c)
{
    return isalnum((unsigned char)c) || (c != '\0' && strchr("_.-$@%", c) != NULL);
}

/* The offsets of the text in right sides, where it is not part of a longer name. */
static IntVector find_uses(const ChangeEditor *editor, const char *used)
{
    const int length = (int)strlen(used);
    IntVector offsets = {0};
    for (int i = 0; i < editor->grammar->passages.count; i++) {
        const Passage *passage = &editor->grammar->passages.items[i];
        const bool has_rules =
            passage->directive == NULL || strstr("%rule %inline", passage->directive);
        for (int at = passage->span.begin + 1; has_rules && at + length <= passage->span.end;
             at++) {
            const char *here = editor->text + at;
            if (*here == *used && memcmp(here, used, (size_t)length) == 0 &&
                !is_name_byte(here[-1]) &&
                !(is_name_byte(here[length - 1]) && is_name_byte(here[length])))
                PUSH(editor->arena, &offsets, at);
        }
    }
    return offsets;
}

/* Its rules move to the first place that has any. */
static void inline_nonterminal(ChangeEditor *editor, const Symbol *symbol)
{
    const Rule *rules = editor->grammar->rules;
    const Passage *first = passage_at(editor->grammar, rules[symbol->rules[0]].span);
    const Passage *last = first;
    int end = 0;
    if (first->directive != NULL)
        insert_text(editor, first->span.begin + (int)strlen("%rule"), " %inline ");
    else
        insert_text(editor, first->span.begin, " %rule %inline ");
    for (int r = 0; r < symbol->rule_count; r++) {
        const Span span = rules[symbol->rules[r]].span;
        const Passage *own = passage_at(editor->grammar, span);
        if (own == first)
            end = span.end;
        else if (span.begin != rules[symbol->rules[r - 1]].span.begin)
            insert_text(editor, end,
                        arena_printf(editor->arena, " | %s", span_string(editor->arena, span)));
        if (own != last)
            add_edit(editor->arena, &editor->edits, own->span.begin, own->span.end, "");
        last = own;
    }
}

static void inline_form(ChangeEditor *editor, SymbolId id)
{
    const char *form = span_string(editor->arena, editor->grammar->symbols[id].span);
    const FormEdit edit = inlined_form(editor->arena, editor->grammar, id, form);
    const IntVector uses = find_uses(editor, form);
    for (int i = 0; i < uses.count; i++) {
        const int end = uses.items[i] + (int)strlen(form);
        add_edit(editor->arena, &editor->edits, uses.items[i], uses.items[i] + edit.head_cut,
                 arena_printf(editor->arena, " %s", edit.head));
        add_edit(editor->arena, &editor->edits, end - edit.tail_cut, end, edit.tail);
    }
    if (edit.declaration != NULL && !editor->has_inliner)
        insert_text(editor, 0, edit.declaration);
    editor->has_inliner |= edit.declaration != NULL;
}

static void merge_nonterminals(ChangeEditor *editor)
{
    const Symbol *symbols = editor->grammar->symbols;
    const char *name = symbols[editor->change->replaced].name;
    const IntVector uses = find_uses(editor, name);
    for (int i = 0; i < uses.count; i++)
        add_edit(editor->arena, &editor->edits, uses.items[i], uses.items[i] + (int)strlen(name),
                 symbols[editor->change->substitute].name);
}

TextEdits edits_of_change(Arena *arena, const Grammar *grammar, const Change *change)
{
    ChangeEditor editor = {
        .arena = arena, .grammar = grammar, .change = change, .text = grammar->source->text};
    for (int i = 0; i < change->levels.count; i++)
        edit_level(&editor, &change->levels.items[i]);
    for (int i = 0; i < change->inlined.count; i++) {
        const Symbol *symbol = &grammar->symbols[change->inlined.items[i]];
        if (symbol->short_form == SHORT_NONE || symbol->short_form == SHORT_RULE)
            inline_nonterminal(&editor, symbol);
        else
            inline_form(&editor, change->inlined.items[i]);
    }
    for (int i = 0; i < change->rules.count; i++)
        edit_rule(&editor, &change->rules.items[i]);
    if (change->replaced != 0)
        merge_nonterminals(&editor);
    return editor.edits;
}
