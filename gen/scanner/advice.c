#include "scanner/advice.h"

#include "base/spelling.h"
#include "base/text.h"

#include <string.h>

enum { MOST_HINTED_SCANNER_ERRORS = 50 };

const char *scan_name_hint(Arena *arena, const Diagnostics *diag, const Interner *names,
                           const char *name)
{
    Speller speller = {.word = name};
    const bool worthwhile = diag_error_count(diag) < MOST_HINTED_SCANNER_ERRORS;
    for (int i = 0; worthwhile && i < names->keys.count; i++) {
        const InternedKey key = names->keys.items[i];
        speller_offer(&speller, arena_string(arena, key.bytes, key.length));
    }
    return speller_hint(arena, &speller);
}

static void warn_of_beaten_rules(const Scanner *scanner, const ScanRuleId *beaten_by,
                                 Diagnostics *diag)
{
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        const ScanRule *rule = &scanner->rules[id];
        if (beaten_by[id] == id)
            continue;
        diag_warning(diag, WARN_OTHER, rule->span, "this %s can never match",
                     rule->pattern != NULL ? "pattern" : "literal");
        if (beaten_by[id] == NO_SCAN_RULE)
            continue;
        const ScanRule *winner = &scanner->rules[beaten_by[id]];
        diag_note(diag, winner->span, "this %s matches the same text, and wins the tie",
                  winner->pattern != NULL ? "pattern" : "literal");
    }
}

static bool is_action_word_byte(char c)
{
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool action_may_return(const Code *action)
{
    static const char word[] = "return";
    const int length = (int)strlen(word);
    const char *text = action->span.source->text;
    for (int at = action->span.begin + 1; at + length < action->span.end; at++) {
        if (strncmp(text + at, word, (size_t)length) == 0 && !is_action_word_byte(text[at - 1]) &&
            !is_action_word_byte(text[at + length]))
            return true;
    }
    return false;
}

static void intern_c_words(Interner *words, const Code *code)
{
    if (code == NULL)
        return;
    const char *text = code->span.source->text;
    for (int at = code->span.begin; at < code->span.end; at++) {
        const int begin = at;
        while (at < code->span.end && is_action_word_byte(text[at]))
            at++;
        if (at > begin)
            intern(words, text + begin, (size_t)(at - begin));
    }
}

static void intern_c_words_of_all(Interner *words, const CodeList *list)
{
    for (int i = 0; i < list->count; i++)
        intern_c_words(words, list->items[i]);
}

/* The words of the C code that could choose a token for a pattern's action to return. */
static Interner words_for_returning(Arena *scratch, const Grammar *grammar)
{
    Interner words = {.arena = scratch};
    bool returns = false;
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        const Code *action = grammar->lexicon.patterns.items[i].action;
        intern_c_words(&words, action);
        returns = returns || (action != NULL && action_may_return(action));
    }
    if (returns) {
        intern_c_words_of_all(&words, &grammar->code.late_prologue);
        intern_c_words_of_all(&words, &grammar->code.plain);
        intern_c_words(&words, grammar->code.epilogue);
    }
    return words;
}

static void warn_of_unscanned_tokens(Arena *scratch, const Scanner *scanner, Diagnostics *diag)
{
    const Grammar *grammar = scanner->grammar;
    const Interner words = words_for_returning(scratch, grammar);
    bool *is_settled = NEW_ARRAY(scratch, bool, grammar->token_count);
    for (ScanRuleId rule = 0; rule < scanner->rule_count; rule++) {
        if (scanner->rules[rule].token != NO_SYMBOL)
            is_settled[scanner->rules[rule].token] = true;
    }
    for (ItemId item = 0; item < grammar->item_count; item++) {
        const SymbolId token = grammar->items[item].next;
        if (token <= SYMBOL_UNDEFINED || !is_token(grammar, token) || is_settled[token])
            continue;
        is_settled[token] = true;
        const Symbol *symbol = &grammar->symbols[token];
        const char *name =
            arena_printf(scratch, "%s%s", grammar->settings.token_prefix,
                         symbol->identifier != NULL ? symbol->identifier : symbol->name);
        if (interner_find(&words, name, strlen(name)) < 0) {
            diag_warning(diag, WARN_OTHER, symbol->span,
                         "the scanner never returns %s: it has no pattern and no alias",
                         symbol->name);
        }
    }
}

void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag)
{
    warn_of_beaten_rules(scanner, beaten_by, diag);
    warn_of_unscanned_tokens(scratch, scanner, diag);
}
