/* Rules of one name may differ in their number of parameters, and may share it with a symbol. */
#include "expand/callees.h"

enum { ANY_PARAMETERS = -1, MOST_SUGGESTIONS = 100 };

static const Macro *macro_of(const Callees *callees, const DraftSymbol *name, int parameter_count)
{
    const int signature[] = {name->index, parameter_count};
    const int number = interner_find(&callees->signatures, signature, sizeof signature);
    return number < 0 || callees->macros.count == 0
               ? NULL
               : &callees->written->macros.items[callees->macros.items[number]];
}

static void add_signature(Callees *callees, int macro, int parameter_count)
{
    const int signature[] = {callees->written->macros.items[macro].name->index, parameter_count};
    if (intern_ints(&callees->signatures, signature, 2) == callees->macros.count)
        PUSH(callees->draft->arena, &callees->macros, macro);
}

static bool is_own_symbol(const DraftSymbol *name)
{
    return name->role == ROLE_TOKEN || name->has_rules;
}

Callees callees_index(Draft *draft, const WrittenRules *written)
{
    Callees callees = {draft, written, .signatures = {.arena = draft->arena},
                       .is_called = NEW_ARRAY(draft->arena, bool, written->macros.count)};
    for (int i = 0; i < written->macros.count; i++) {
        const Macro *macro = &written->macros.items[i];
        const int count = macro->parameters.count;
        const Macro *earlier = macro_of(&callees, macro->name, count);
        if (earlier != NULL || (count == 0 && is_own_symbol(macro->name))) {
            diag_error(draft->diag, macro->span, "%s is defined twice",
                       draft_quote(draft, macro->name));
            diag_note(draft->diag, earlier != NULL ? earlier->span : macro->name->symbol.span,
                      "the other definition is here");
            callees.is_called[i] = draft->has_gaps = true;
            continue;
        }
        add_signature(&callees, i, count);
        if (count > 0)
            add_signature(&callees, i, ANY_PARAMETERS);
    }
    return callees;
}

static const StandardRule *standard_of(const Callees *callees, const DraftSymbol *name)
{
    return callees->written->no_standard_rules ? NULL : standard_rule_named(name->symbol.name);
}

bool is_call(Callees *callees, const Term *name, const Term *next)
{
    if (name->kind != TERM_SYMBOL || name->symbol->spelling != SPELT_IDENTIFIER ||
        name->suffixes.count > 0 || name->name.text != NULL || next->kind != TERM_PARENTHESES)
        return false;
    const DraftSymbol *symbol = name->symbol;
    const bool touches = name->span.end == next->span.begin;
    const bool has_macro = macro_of(callees, symbol, ANY_PARAMETERS) != NULL;
    const bool has_standard = standard_of(callees, symbol) != NULL;
    if (!is_own_symbol(symbol) && macro_of(callees, symbol, 0) == NULL)
        return touches || has_macro || has_standard;
    if (touches && has_standard && !has_macro)
        diag_warning(callees->draft->diag, WARN_OTHER, name->span,
                     "the grammar's own %s hides the standard rule, so this is that symbol and a "
                     "group; if you mean that, put a space between them",
                     draft_quote(callees->draft, symbol));
    return touches && has_macro;
}

static void report_count(const Callees *callees, const DraftSymbol *name, Span span, int wanted,
                         int given)
{
    Draft *draft = callees->draft;
    const Macro *macro = macro_of(callees, name, ANY_PARAMETERS);
    diag_error(draft->diag, span, "%s takes %d argument%s, but is given %d",
               draft_quote(draft, name), wanted, wanted == 1 ? "" : "s", given);
    if (macro != NULL)
        diag_note(draft->diag, macro->span, "it is defined here");
}

static void report_unknown(Callees *callees, const Term *name)
{
    Draft *draft = callees->draft;
    Speller speller = {.word = name->symbol->symbol.name};
    if (callees->suggestions++ < MOST_SUGGESTIONS) {
        for (int i = 0; i < callees->written->macros.count; i++)
            speller_offer(&speller, callees->written->macros.items[i].name->symbol.name);
        if (!callees->written->no_standard_rules)
            offer_standard_rules(&speller);
    }
    diag_error(draft->diag, name->span, "%s is undefined: no %%rule has that name%s",
               draft_quote(draft, name->symbol), speller_hint(draft->arena, &speller));
}

static const Macro *note_call(Callees *callees, const Macro *macro)
{
    if (macro != NULL)
        callees->is_called[macro - callees->written->macros.items] = true;
    return macro;
}

Callee find_callee(Callees *callees, const Term *name, int argument_count)
{
    DraftSymbol *symbol = name->symbol;
    const Macro *macro = note_call(callees, macro_of(callees, symbol, argument_count));
    const StandardRule *standard = standard_of(callees, symbol);
    if (macro != NULL)
        return (Callee){.macro = macro};
    if (standard != NULL && standard->parameter_count == argument_count)
        return (Callee){.standard = standard};
    macro = note_call(callees, macro_of(callees, symbol, ANY_PARAMETERS));
    if (macro != NULL || standard != NULL)
        report_count(callees, symbol, name->span,
                     macro != NULL ? macro->parameters.count : standard->parameter_count,
                     argument_count);
    else
        report_unknown(callees, name);
    symbol->is_suspect = callees->draft->has_gaps = true;
    return (Callee){0};
}

const Macro *find_plain_macro(Callees *callees, DraftSymbol *name, Span span)
{
    if (callees->macros.count == 0)
        return NULL;
    const Macro *plain = note_call(callees, macro_of(callees, name, 0));
    const Macro *other = macro_of(callees, name, ANY_PARAMETERS);
    if (plain == NULL && other != NULL && !is_own_symbol(name)) {
        report_count(callees, name, span, note_call(callees, other)->parameters.count, 0);
        name->is_suspect = callees->draft->has_gaps = true;
    }
    return plain;
}

void callees_finish(Callees *callees)
{
    Draft *draft = callees->draft;
    for (int i = 0; i < callees->written->macros.count; i++) {
        const Macro *macro = &callees->written->macros.items[i];
        if (!callees->is_called[i] && !draft->has_gaps)
            diag_warning(draft->diag, WARN_OTHER, macro->span, "the %%rule %s is never used",
                         draft_quote(draft, macro->name));
        macro->name->is_unlisted = !is_own_symbol(macro->name) && !macro->name->is_suspect;
    }
    for (int i = 0; i < draft->symbols.count; i++) {
        DraftSymbol *name = draft->symbols.items[i];
        name->is_unlisted |=
            name->precedes_parentheses && name->first_use.source == NULL && !is_own_symbol(name);
    }
}
