/* Draft -> Grammar. The rules are laid out twice: first to find what is useless, and then again
 * with the useless symbols and rules moved to the end. */
#include "grammar/derive.h"
#include "grammar/fallback.h"
#include "grammar/indentation.h"
#include "grammar/numbering.h"

static SymbolId id_of(DraftSymbol *symbol)
{
    return symbol == NULL ? NO_SYMBOL : principal(symbol)->id;
}

static void bind_pieces(const DraftRule *rule)
{
    const DraftRule *holder = rule + rule->holder_distance;
    for (int i = 0; rule->action != NULL && i < rule->action->pieces.count; i++) {
        Piece *piece = &rule->action->pieces.items[i];
        if (piece->kind == PIECE_RESULT || piece->kind == PIECE_RESULT_LOCATION)
            piece->symbol = id_of(rule->lhs.symbol);
        else if (piece->kind != PIECE_OFFSET && piece->position > 0)
            piece->symbol = id_of(holder->rhs.items[piece->position - 1].symbol);
    }
}

static const char *const *names_of(Arena *arena, const OccurrenceList *rhs)
{
    const char **names = NULL;
    for (int i = 0; i < rhs->count; i++) {
        if (rhs->items[i].name.text == NULL)
            continue;
        if (names == NULL)
            names = NEW_ARRAY(arena, const char *, rhs->count);
        names[i] = rhs->items[i].name.text;
    }
    return names;
}

static Rule lay_out_rule(const Draft *draft, const DraftRule *from)
{
    SymbolId *rhs = NEW_ARRAY(draft->arena, SymbolId, from->rhs.count);
    SymbolId last_token = NO_SYMBOL;
    for (int i = 0; i < from->rhs.count; i++) {
        rhs[i] = id_of(from->rhs.items[i].symbol);
        if (is_token(draft->grammar, rhs[i]) && !draft->no_default_precedence)
            last_token = rhs[i];
    }
    bind_pieces(from);
    return (Rule){
        .lhs = id_of(from->lhs.symbol),
        .rhs = rhs,
        .names = names_of(draft->arena, &from->rhs),
        .length = from->rhs.count,
        .alternative = from->alternative,
        .precedence_symbol =
            from->precedence_symbol != NULL ? id_of(from->precedence_symbol) : last_token,
        .has_prec_directive = from->precedence_symbol != NULL,
        .action = from->action,
        .action_depth = from->holder_distance > 0 ? from->position : from->rhs.count,
        .expected_sr = from->expected_sr,
        .expected_rr = from->expected_rr,
        .span = from->span,
    };
}

/* In file order after rule 0, with the symbols' present numbers. */
static RuleSet lay_out_rules(const Draft *draft, int symbol_count)
{
    Rule *rules = NEW_ARRAY(draft->arena, Rule, draft->rules.count + 1);
    const SymbolId start_and_end[] = {id_of(draft->start), SYMBOL_END};
    rules[0] = (Rule){
        .lhs = draft->grammar->token_count,
        .rhs = COPY_ARRAY(draft->arena, SymbolId, start_and_end, 2),
        .length = 2,
        .precedence_symbol = NO_SYMBOL,
        .action_depth = 2,
        .expected_sr = -1,
        .expected_rr = -1,
        .span = draft->start_span,
    };
    for (int i = 0; i < draft->rules.count; i++) {
        rules[i + 1] = lay_out_rule(draft, &draft->rules.items[i]);
        rules[i + 1].file_order = i + 1;
    }
    return (RuleSet){rules, draft->rules.count + 1, draft->grammar->token_count, symbol_count};
}

static void report_useless(const Draft *draft, const DraftSymbolList *symbols, const RuleSet *set,
                           const bool *productive, const bool *useful)
{
    for (SymbolId id = set->token_count; id < symbols->count; id++) {
        const DraftSymbol *symbol = symbols->items[id];
        if (useful[id] || symbol->role == ROLE_UNKNOWN || symbol->symbol.is_midrule)
            continue;
        /* A short form is useless because of what holds it, or of what it holds. */
        if (symbol->symbol.is_generated && (productive[id] || symbol->form != FORM_CALL))
            continue;
        const char *cause =
            symbol->has_rules ? "it derives no string of tokens" : "it has no rules";
        diag_warning(draft->diag, WARN_OTHER, symbol->symbol.span, "nonterminal %s is useless: %s",
                     draft_quote(draft, symbol),
                     productive[id] ? "it is unreachable from the start symbol" : cause);
    }
    for (RuleId id = 0; id < set->rule_count; id++) {
        const Rule *rule = &set->rules[id];
        int barren = 0;
        while (barren < rule->length && productive[rule->rhs[barren]])
            barren++;
        if (useful[rule->lhs] && barren < rule->length)
            diag_warning(draft->diag, WARN_OTHER, rule->span,
                         "rule is useless: %s derives no string of tokens",
                         draft_quote(draft, symbols->items[rule->rhs[barren]]));
    }
}

static Symbol publish_symbol(const DraftSymbol *from)
{
    Symbol symbol = from->symbol;
    if (symbol.spelling == NULL)
        symbol.spelling = symbol.identifier != NULL ? symbol.identifier : symbol.name;
    symbol.has_own_code = from->code_span.source != NULL;
    if (from->alias != NULL) {
        symbol.name = from->alias->symbol.name;
        symbol.literal = from->alias->symbol.literal;
        symbol.literal_length = from->alias->symbol.literal_length;
        symbol.translated = from->alias->symbol.translated;
        symbol.alias_is_in_rules = from->alias->first_use.source != NULL;
    }
    const Symbol *text = from->spelling == SPELT_CHARACTER ? &from->symbol : &symbol;
    symbol.text = symbol.literal_use == LITERAL_UNMATCHED ? NULL : text->literal;
    symbol.text_length = text->literal_length;
    if (symbol.is_midrule && from->value_is_used)
        symbol.name++; /* $@1 becomes @1. */
    if (from->role != ROLE_TOKEN)
        symbol.code = 0;
    return symbol;
}

/* Renumbers the nonterminals, the useful ones first. */
static Symbol *publish_symbols(const Draft *draft, const DraftSymbolList *from, const bool *useful)
{
    Grammar *grammar = draft->grammar;
    for (SymbolId id = grammar->token_count; id < from->count; id++)
        grammar->useless_symbol_count += !useful[id];
    grammar->symbol_count = from->count - grammar->useless_symbol_count;
    grammar->token_words = bitset_words(grammar->token_count);

    Symbol *symbols = NEW_ARRAY(draft->arena, Symbol, from->count);
    SymbolId next_useful = 0;
    SymbolId next_useless = grammar->symbol_count;
    for (SymbolId id = 0; id < from->count; id++) {
        DraftSymbol *symbol = from->items[id];
        symbol->id = is_token(grammar, id) || useful[id] ? next_useful++ : next_useless++;
        symbols[symbol->id] = publish_symbol(symbol);
    }
    grammar->symbols = symbols;
    grammar->start = id_of(draft->start);
    return symbols;
}

static bool rule_is_useful(const Grammar *grammar, const Rule *rule)
{
    for (int i = 0; i < rule->length; i++)
        if (rule->rhs[i] >= grammar->symbol_count)
            return false;
    return rule->lhs < grammar->symbol_count;
}

static void publish_rules(Arena *arena, Grammar *grammar, const RuleSet *set)
{
    for (RuleId id = 0; id < set->rule_count; id++) {
        if (rule_is_useful(grammar, &set->rules[id])) {
            grammar->rule_count++;
            grammar->item_count += set->rules[id].length + 1;
        }
    }
    Rule *rules = NEW_ARRAY(arena, Rule, set->rule_count);
    Item *items = NEW_ARRAY(arena, Item, grammar->item_count);
    RuleId next_rule = 0;
    ItemId next_item = 0;
    for (RuleId id = 0; id < set->rule_count; id++) {
        Rule rule = set->rules[id];
        if (!rule_is_useful(grammar, &rule)) {
            rules[grammar->rule_count + grammar->useless_rule_count++] = rule;
            continue;
        }
        rule.first_item = next_item;
        for (int dot = 0; dot <= rule.length; dot++)
            items[next_item++] = (Item){next_rule, dot < rule.length ? rule.rhs[dot] : NO_SYMBOL};
        rules[next_rule++] = rule;
    }
    grammar->rules = rules;
    grammar->items = items;
}

static void describe_nonterminals(Arena *arena, const Grammar *grammar, Symbol *symbols)
{
    const RuleSet set = {grammar->rules, grammar->rule_count, grammar->token_count,
                         grammar->symbol_count};
    const bool *nullable = find_nullable(arena, &set);
    IntVector *lists = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        PUSH(arena, &lists[grammar->rules[id].lhs], id);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        symbols[id].rules = lists[id].items;
        symbols[id].rule_count = lists[id].count;
        symbols[id].nullable = nullable[id];
    }
}

static void publish_hints(const Draft *draft)
{
    Hint *hints = NEW_ARRAY(draft->arena, Hint, draft->hints.count);
    for (int i = 0; i < draft->hints.count; i++) {
        const DraftHint *from = &draft->hints.items[i];
        SymbolId *symbols = NEW_ARRAY(draft->arena, SymbolId, from->symbols.count);
        for (int j = 0; j < from->symbols.count; j++)
            symbols[j] = id_of(from->symbols.items[j]);
        hints[i] = (Hint){from->text, symbols, from->symbols.count, from->dot};
    }
    draft->grammar->hints = hints;
    draft->grammar->hint_count = draft->hints.count;
}

static const Grammar *publish_grammar(Draft *draft, const DraftSymbolList *numbered)
{
    Grammar *grammar = draft->grammar;
    const RuleSet written = lay_out_rules(draft, numbered->count);
    const bool *productive = find_productive(draft->arena, &written);
    if (!productive[id_of(draft->start)]) {
        diag_error(draft->diag, draft->start_span, "the start symbol %s derives no sentence",
                   draft_quote(draft, draft->start));
        return NULL;
    }
    const bool *useful = find_useful(draft->arena, &written, productive);
    report_useless(draft, numbered, &written, productive, useful);
    if (diag_error_count(draft->diag) > 0)
        return NULL;

    Symbol *symbols = publish_symbols(draft, numbered, useful);
    const RuleSet renumbered =
        grammar->useless_symbol_count > 0 ? lay_out_rules(draft, numbered->count) : written;
    publish_rules(draft->arena, grammar, &renumbered);
    describe_nonterminals(draft->arena, grammar, symbols);
    publish_hints(draft);
    for (int i = 0; i < draft->pattern_tokens.count; i++)
        grammar->lexicon.patterns.items[i].token = id_of(draft->pattern_tokens.items[i]);
    publish_indentation(draft);
    publish_fallbacks(draft, symbols);
    return grammar;
}

const Grammar *grammar_finish(Draft *draft)
{
    const DraftSymbolList numbered = number_symbols(draft);
    assign_token_codes(draft, &numbered);
    return draft->has_gaps || draft->start->role == ROLE_TOKEN ? NULL
                                                               : publish_grammar(draft, &numbered);
}
