/* Gathers the modes and the rules into one NFA, then makes it deterministic and minimal. */
#include "scanner/scanner.h"

#include "scanner/advice.h"
#include "scanner/char_class.h"
#include "scanner/hints.h"
#include "scanner/lenders.h"
#include "scanner/line_ends.h"
#include "scanner/ties.h"
#include "scanner/unicode.h"

#include <string.h>

enum { INITIAL_MODE = 0 };

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Grammar *grammar;
    Diagnostics *diag;
    Nfa nfa;
    VECTOR(ScanRule) rules;
    VECTOR(ScanMode) modes;
    Interner mode_names;
    IntVector *entries; /* Two lists for each mode, the second for the start of a line. */
    bool has_anchors;
    CutParts parts;
    IntVector beaten_by;
    bool failed;
} ScannerBuilder;

static bool is_c_name(const char *name)
{
    return strpbrk(name, ".-") == NULL;
}

static void declare_scan_modes(ScannerBuilder *builder)
{
    const Lexicon *lexicon = &builder->grammar->lexicon;
    for (int i = -1; i < lexicon->modes.count; i++) {
        const Name name = i < 0 ? (Name){.text = "INITIAL"} : lexicon->modes.items[i];
        if (intern(&builder->mode_names, name.text, strlen(name.text)) < builder->modes.count) {
            diag_error(builder->diag, name.span, "mode %s is already declared", name.text);
            builder->failed = true;
            continue;
        }
        if (!is_c_name(name.text)) {
            diag_error(builder->diag, name.span, "a mode's name must be a C identifier");
            builder->failed = true;
        }
        PUSH(builder->arena, &builder->modes, (ScanMode){name.text, NO_SCAN_RULE});
    }
    builder->entries = NEW_ARRAY(builder->scratch, IntVector, 2 * builder->modes.count);
}

static IntVector modes_of_pattern(ScannerBuilder *builder, const Pattern *pattern)
{
    IntVector modes = {0};
    if (pattern->modes.count == 0)
        PUSH(builder->scratch, &modes, INITIAL_MODE);
    for (int i = 0; i < pattern->modes.count; i++) {
        const Name name = pattern->modes.items[i];
        const int named = interner_find(&builder->mode_names, name.text, strlen(name.text));
        if (named >= 0) {
            PUSH(builder->scratch, &modes, named);
        } else if (strcmp(name.text, "*") == 0) {
            for (int mode = 0; mode < builder->modes.count; mode++)
                PUSH(builder->scratch, &modes, mode);
        } else {
            diag_error(
                builder->diag, name.span, "no %%mode declares %s%s", name.text,
                scan_name_hint(builder->scratch, builder->diag, &builder->mode_names, name.text));
            builder->failed = true;
        }
    }
    return modes;
}

static ScanRuleId add_scan_rule(ScannerBuilder *builder, ScanRule rule)
{
    PUSH(builder->arena, &builder->rules, rule);
    PUSH(builder->scratch, &builder->beaten_by, NO_SCAN_RULE);
    return builder->rules.count - 1;
}

static bool is_plain_head(const Nfa *nfa, const Regex *regex)
{
    for (NfaNodeId node = regex->head.first; node < regex_head_end(nfa, regex); node++) {
        if (nfa->nodes.items[node].set == NO_BYTE_SET)
            continue;
        const CharClass set = {.bytes = nfa_set(nfa, nfa->nodes.items[node].set)};
        if (bitset_has(set.bytes.bits, '\n') || bitset_has(set.bytes.bits, '\r') ||
            char_class_has_high_bytes(&set))
            return false;
    }
    return true;
}

static void add_matching_rule(ScannerBuilder *builder, ScanRule rule, const Regex *regex,
                              const IntVector *modes)
{
    if (regex->head.nullable) {
        diag_error(builder->diag, rule.span, "this %s matches the empty text",
                   rule.pattern != NULL ? "pattern" : "alias");
        builder->failed = true;
    }
    rule.is_plain = is_plain_head(&builder->nfa, regex);
    rule.cut = plan_cut(&builder->parts, regex, true);
    nfa_accept(&builder->nfa, join_regex(&builder->nfa, regex), add_scan_rule(builder, rule));
    builder->has_anchors |= regex->at_line_start;
    for (int i = 0; i < modes->count; i++) {
        for (int list = regex->at_line_start ? 1 : 0; list < 2; list++)
            PUSH(builder->scratch, &builder->entries[2 * modes->items[i] + list],
                 regex->head.entry);
    }
}

/* A letter of ASCII keeps to its two cases, so that a keyword stays in the tables. */
static NfaPiece literal_piece(ScannerBuilder *builder, SymbolId token)
{
    Nfa *nfa = &builder->nfa;
    const Symbol *symbol = &builder->grammar->symbols[token];
    const bool caseless = is_caseless_literal(builder->grammar, token);
    const bool folds = caseless && builder->grammar->settings.folds_unicode;
    NfaPiece piece = nfa_empty(nfa);
    for (int i = 0; i < symbol->text_length && !nfa_is_full(nfa);) {
        const Character next = folds && symbol->text[i] != '\0'
                                   ? utf8_decode(symbol->text + i)
                                   : (Character){(unsigned char)symbol->text[i], 1};
        CharClass cases = {0};
        if (next.length > 1) {
            char_class_add(builder->scratch, &cases, next.code, next.code);
            fold_unicode_case(builder->scratch, &cases);
        }
        piece = nfa_sequence(nfa, piece,
                             next.length > 1 ? char_class_piece(nfa, &cases)
                                             : nfa_byte(nfa, next.code, caseless));
        i += next.length;
    }
    return piece;
}

static void add_literal_rules(ScannerBuilder *builder)
{
    const Grammar *grammar = builder->grammar;
    bool *has_pattern = NEW_ARRAY(builder->scratch, bool, grammar->token_count);
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        if (grammar->lexicon.patterns.items[i].token != NO_SYMBOL)
            has_pattern[grammar->lexicon.patterns.items[i].token] = true;
    }
    int initial = INITIAL_MODE;
    const IntVector modes = {&initial, 1, 1};
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        const Symbol *symbol = &grammar->symbols[token];
        const bool gives_way = is_alias_literal(grammar, token) && has_pattern[token] &&
                               symbol->literal_use != LITERAL_MATCHED;
        if (symbol->text == NULL || gives_way)
            continue;
        const NfaPiece piece = literal_piece(builder, token);
        if (!nfa_is_full(&builder->nfa))
            add_matching_rule(builder, (ScanRule){.token = token, .span = symbol->span},
                              &(Regex){.head = piece}, &modes);
    }
}

/* It counts as a literal, so a pattern of its token may take its place. */
static void add_line_end_rule(ScannerBuilder *builder)
{
    const Indentation *indentation = &builder->grammar->lexicon.indentation;
    const ScanRuleId id = builder->rules.count;
    int initial = INITIAL_MODE;
    add_matching_rule(builder, (ScanRule){.token = indentation->newline, .span = indentation->span},
                      &(Regex){.head = line_end_piece(&builder->nfa)},
                      &(IntVector){&initial, 1, 1});
    builder->beaten_by.items[id] = id;
}

static bool is_end_pattern(const Pattern *pattern)
{
    static const char spelling[] = "<<EOF>>";
    const Span regex = pattern->regex;
    return regex.end - regex.begin == (int)strlen(spelling) &&
           memcmp(regex.source->text + regex.begin, spelling, strlen(spelling)) == 0;
}

static void add_end_rule(ScannerBuilder *builder, ScanRule rule, const IntVector *modes)
{
    const ScanRuleId id = add_scan_rule(builder, rule);
    for (int i = 0; i < modes->count; i++) {
        ScanMode *mode = &builder->modes.items[modes->items[i]];
        if (mode->end_rule == NO_SCAN_RULE)
            mode->end_rule = id;
        if (builder->beaten_by.items[id] != id)
            builder->beaten_by.items[id] = mode->end_rule;
    }
}

/* Returns the place where the NFA became full, if it did. */
static Span add_pattern_rules(ScannerBuilder *builder)
{
    const Lexicon *lexicon = &builder->grammar->lexicon;
    RegexReader *reader = regex_reader(&builder->nfa, lexicon->fragments.items,
                                       lexicon->fragments.count, (RegexDialect){0}, builder->diag);
    for (int i = 0; i < lexicon->patterns.count; i++) {
        const Pattern *pattern = &lexicon->patterns.items[i];
        const ScanRule rule = {.token = pattern->token, .pattern = pattern, .span = pattern->regex};
        const IntVector modes = modes_of_pattern(builder, pattern);
        Regex regex;
        if (is_end_pattern(pattern))
            add_end_rule(builder, rule, &modes);
        else if (regex_read(reader, pattern, &regex))
            add_matching_rule(builder, rule, &regex, &modes);
        else
            builder->failed = true;
        if (nfa_is_full(&builder->nfa))
            return pattern->regex;
    }
    builder->failed |= !regex_check_fragments(reader);
    return lexicon->patterns.items[0].regex;
}

/* The earliest rule wins. A literal gives way to a pattern of its own token, for its action. */
static const ScanRuleId *winning_rules(const ScannerBuilder *builder, const Subsets *subsets)
{
    const ScanRule *rules = builder->rules.items;
    ScanRuleId *winners = earliest_rules(builder->scratch, subsets);
    for (int i = 0; i < subsets->ties.count; i++) {
        const Tie tie = subsets->ties.items[i];
        for (int j = 1; j < tie.count && rules[winners[i]].pattern == NULL; j++) {
            if (rules[winners[i]].token == rules[tie.rules[j]].token)
                winners[i] = tie.rules[j];
        }
    }
    return winners;
}

/* Moves keywords from the automaton to tables, and tells whether there were any. Literals come
 * first among the rules and in both lists of INITIAL, in the same order. */
static bool take_out_keywords(ScannerBuilder *builder, const Subsets *subsets,
                              const ScanRuleId *winners)
{
    ScanRule *rules = builder->rules.items;
    const int count = builder->rules.count;
    IntVector *entries = builder->entries;
    bool *is_literal = NEW_ARRAY(builder->scratch, bool, count);
    for (ScanRuleId id = 0; id < count; id++)
        is_literal[id] = rules[id].pattern == NULL;
    ScanRuleId *hosts = find_hosts(builder->scratch, subsets, winners, is_literal, count);
    Keyword *spellings = NEW_ARRAY(builder->scratch, Keyword, count);
    for (ScanRuleId id = 0; id < count && is_literal[id]; id++) {
        const bool has_other_lender =
            rules[id].lender != NULL && rules[id].lender - rules != hosts[id];
        if (!rules[id].is_plain || has_other_lender ||
            !spell_keyword(&builder->nfa, entries->items[id], &spellings[id]))
            hosts[id] = NO_SCAN_RULE;
    }
    const KeywordTable **tables = make_keyword_tables(builder->arena, spellings, hosts, count);
    bool found = false;
    for (ScanRuleId id = 0; id < count; id++) {
        rules[id].keywords = tables[id];
        rules[id].is_keyword = hosts[id] != NO_SCAN_RULE;
        if (rules[id].is_keyword)
            entries[0].items[id] = entries[1].items[id] = NO_NFA_NODE;
        found = found || rules[id].is_keyword;
    }
    return found;
}

static bool construct_scan_subsets(const ScannerBuilder *builder, const Limits *limits,
                                   Subsets *subsets)
{
    const int step = builder->has_anchors ? 1 : 2;
    VECTOR(IntVector) lists = {0};
    for (int i = 0; i < 2 * builder->modes.count; i += step)
        PUSH(builder->scratch, &lists, builder->entries[i]);
    const SubsetProblem problem = {&builder->nfa, lists.items, lists.count,
                                   most_dfa_states(limits)};
    if (subset_construct(builder->scratch, &problem, subsets))
        return true;
    limit_exceeded(builder->diag, limits, LIMIT_SCANNER_STATES,
                   builder->rules.items[subsets->busiest].span);
    return false;
}

/* With fewer rules the automaton is no larger, so the second construction cannot fail. */
static const Scanner *finish_scanner(ScannerBuilder *builder, const Limits *limits)
{
    Subsets subsets;
    Dfa parts;
    if (!construct_scan_subsets(builder, limits, &subsets) ||
        !cut_parts_dfa(builder->arena, &builder->parts, limits, builder->diag, &parts))
        return NULL;
    const ScanRuleId *winners = winning_rules(builder, &subsets);
    note_beaten_rules(&subsets, winners, builder->beaten_by.items);
    find_lenders(builder->grammar, builder->rules.items, builder->rules.count, &subsets, winners,
                 builder->diag);
    if (take_out_keywords(builder, &subsets, winners)) {
        construct_scan_subsets(builder, limits, &subsets);
        winners = winning_rules(builder, &subsets);
    }
    Scanner *scanner = NEW(builder->arena, Scanner);
    *scanner = (Scanner){.grammar = builder->grammar,
                         .rules = builder->rules.items,
                         .rule_count = builder->rules.count,
                         .modes = builder->modes.items,
                         .mode_count = builder->modes.count,
                         .has_anchors = builder->has_anchors,
                         .dfa = dfa_of_winners(builder->arena, &subsets, winners),
                         .parts = parts};
    if (has_indentation(builder->grammar))
        check_skipped_line_ends(builder->scratch, scanner, builder->diag);
    scanner_advise(builder->scratch, scanner, builder->beaten_by.items, builder->diag);
    return scanner;
}

const Scanner *scanner_build(Arena *arena, const Grammar *grammar, const Limits *limits,
                             Diagnostics *diag)
{
    if (grammar->lexicon.patterns.count == 0)
        return NULL;
    if (grammar->settings.interface != INTERFACE_PULL) {
        diag_error(diag, grammar->lexicon.patterns.items[0].regex,
                   "a push parser cannot have a built-in scanner: its caller supplies the tokens");
        return NULL;
    }
    Arena *scratch = arena_child(arena);
    ScannerBuilder builder = {.arena = arena,
                              .scratch = scratch,
                              .grammar = grammar,
                              .diag = diag,
                              .nfa = nfa_start(scratch, most_nfa_nodes(limits)),
                              .mode_names = {.arena = scratch}};
    builder.parts = (CutParts){.nfa = &builder.nfa, .has_trails = true};
    declare_scan_modes(&builder);
    if (has_indentation(grammar))
        add_line_end_rule(&builder);
    add_literal_rules(&builder);
    const Span culprit = add_pattern_rules(&builder);

    const Scanner *scanner = NULL;
    if (nfa_is_full(&builder.nfa))
        limit_exceeded(diag, limits, LIMIT_SCANNER_STATES, culprit);
    else if (!builder.failed)
        scanner = finish_scanner(&builder, limits);
    arena_free(scratch);
    return scanner;
}
