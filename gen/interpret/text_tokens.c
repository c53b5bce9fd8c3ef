/* This follows runtime/scanner/careful.h and encoding.h, and like them stays linear by moving the
 * runs that have failed along with the cursor. With no actions, the mode is always INITIAL. */
#include "interpret/text_tokens.h"

#include "base/text.h"

#include <string.h>

static const char byte_order_mark[] = "\xEF\xBB\xBF";

typedef struct {
    Arena *arena;
    const Scanner *scanner;
    const unsigned char *text;
    int length;
    int cursor;
    IntVector doomed;       /* States that accept nothing more when they go on from the cursor. */
    IntVector doomed_ahead; /* The same runs during a match. */
    bool *has_skipped;      /* For each rule. */
    bool is_finished;
    TextLayout layout; /* Unused without %indentation. */
    TextTokens result;
} TextScan;

typedef struct {
    ScanRuleId rule;
    int end;
} TextMatch;

static bool is_text_byte(int byte)
{
    return (byte >= ' ' && byte <= '~') || (byte >= '\t' && byte <= '\r');
}

static DfaStateId initial_state(const Scanner *scanner, bool starts_line)
{
    return scanner->dfa.starts[scanner->has_anchors && starts_line];
}

/* 16, 32 or 0: from a byte-order mark, or from NULs that have no pattern. */
static int wide_encoding_bits(const TextScan *scan)
{
    const unsigned char *head = scan->text;
    const bool is_long = scan->length >= 4;
    if (scan->length >= 2 && head[0] >= 0xFE && head[1] == (head[0] ^ 1))
        return is_long && (head[2] | head[3]) == 0 ? 32 : 16;
    if (!is_long ||
        dfa_next(&scan->scanner->dfa, initial_state(scan->scanner, true), 0) != DFA_DEAD)
        return 0;
    if (memcmp(head, "\0\0\xFE\xFF", 4) == 0)
        return 32;
    if ((head[1] | head[2]) == 0 && (head[0] == 0 || head[3] == 0))
        return is_text_byte(head[0] | head[3]) ? 32 : 0;
    const int low = head[0] == 0;
    const bool has_letters = is_text_byte(head[low]) && is_text_byte(head[low + 2]);
    return has_letters && (head[1 - low] | head[3 - low]) == 0 ? 16 : 0;
}

static bool holds_run(const IntVector *runs, DfaStateId state)
{
    for (int i = 0; i < runs->count; i++) {
        if (runs->items[i] == state)
            return true;
    }
    return false;
}

/* Runs that die or meet another are dropped. */
static void step_runs(const Dfa *dfa, IntVector *runs, int byte)
{
    const int count = runs->count;
    runs->count = 0;
    for (int i = 0; i < count; i++) {
        const DfaStateId next = dfa_next(dfa, runs->items[i], byte);
        if (next != DFA_DEAD && !holds_run(runs, next))
            runs->items[runs->count++] = next;
    }
}

/* A stray character of UTF-8 is one error, not one for each byte. */
static int stray_end(const TextScan *scan, DfaStateId first)
{
    const int lead = scan->text[scan->cursor];
    const int most = lead > 0xF4 ? 1 : 1 + (lead >= 0xC2) + (lead >= 0xE0) + (lead >= 0xF0);
    int end = scan->cursor + 1;
    while (end - scan->cursor < most && end < scan->length && (scan->text[end] & 0xC0) == 0x80 &&
           dfa_next(&scan->scanner->dfa, first, scan->text[end]) == DFA_DEAD)
        end++;
    return end;
}

static TextMatch longest_text_match(TextScan *scan)
{
    const Dfa *dfa = &scan->scanner->dfa;
    int at = scan->cursor;
    const DfaStateId first =
        initial_state(scan->scanner, at == scan->result.text_start || scan->text[at - 1] == '\n');
    TextMatch match = {NO_SCAN_RULE, at};
    scan->doomed_ahead.count = 0;
    for (int i = 0; i < scan->doomed.count; i++)
        PUSH(scan->arena, &scan->doomed_ahead, scan->doomed.items[i]);
    for (DfaStateId state = first;
         state != DFA_DEAD && at < scan->length && !holds_run(&scan->doomed_ahead, state);) {
        step_runs(dfa, &scan->doomed_ahead, scan->text[at]);
        state = dfa_next(dfa, state, scan->text[at++]);
        if (dfa->accept[state] != NO_SCAN_RULE)
            match = (TextMatch){dfa->accept[state], at};
    }
    if (at - match.end > dfa->state_count)
        PUSH(scan->arena, &scan->doomed, first);
    if (match.rule == NO_SCAN_RULE)
        match.end = stray_end(scan, first);
    for (at = scan->cursor; at < match.end && scan->doomed.count > 0; at++)
        step_runs(dfa, &scan->doomed, scan->text[at]);
    return match;
}

static bool matches_part(const TextScan *scan, int part, int from, int to)
{
    const Dfa *parts = &scan->scanner->parts;
    DfaStateId state = parts->starts[part];
    while (from < to && state != DFA_DEAD)
        state = dfa_next(parts, state, scan->text[from++]);
    return parts->accept[state] != NO_SCAN_RULE;
}

/* The end of the longest head that leaves a trail. */
static int matched_head_end(const TextScan *scan, int head, int end)
{
    const Dfa *parts = &scan->scanner->parts;
    DfaStateId state = parts->starts[head];
    int last = scan->cursor;
    for (int at = scan->cursor; at < end && state != DFA_DEAD;) {
        state = dfa_next(parts, state, scan->text[at++]);
        if (parts->accept[state] != NO_SCAN_RULE && matches_part(scan, head + 1, at, end))
            last = at;
    }
    return last;
}

static TextMatch without_trail(TextScan *scan, TextMatch match)
{
    const Cut cut = scan->scanner->rules[match.rule].cut;
    if (cut.kind == CUT_NOTHING)
        return match;
    scan->doomed.count = 0;
    match.end = cut.kind == CUT_AFTER_HEAD     ? scan->cursor + cut.number
                : cut.kind == CUT_BEFORE_TRAIL ? match.end - cut.number
                                               : matched_head_end(scan, cut.number, match.end);
    return match;
}

static TextMatch with_keyword(const TextScan *scan, TextMatch match)
{
    const KeywordTable *table = scan->scanner->rules[match.rule].keywords;
    const ScanRuleId keyword =
        table != NULL ? find_keyword(table, scan->text + scan->cursor, match.end - scan->cursor)
                      : NO_SCAN_RULE;
    return keyword != NO_SCAN_RULE ? (TextMatch){keyword, match.end} : match;
}

static void add_text_token(TextScan *scan, SymbolId symbol, int end)
{
    const TextToken token = {symbol, scan->cursor, end, NULL};
    const bool is_last = scan->is_finished || symbol == SYMBOL_END;
    if (has_indentation(scan->scanner->grammar)) {
        PUSH(scan->arena, &scan->result.matches, (LineMatch){token, scan->layout.width, is_last});
        layout_add_token(&scan->layout, &scan->result.tokens, token, is_last);
    } else {
        PUSH(scan->arena, &scan->result.tokens, token);
    }
    scan->cursor = end;
}

static bool pass_byte_order_mark(TextScan *scan)
{
    const int length = (int)strlen(byte_order_mark);
    if (scan->cursor > 0 || scan->length < length ||
        memcmp(scan->text, byte_order_mark, (size_t)length) != 0)
        return false;
    scan->cursor = scan->result.text_start = length;
    scan->doomed.count = 0;
    return true;
}

static void pass_indentation(TextScan *scan)
{
    pass_byte_order_mark(scan);
    const int end = layout_pass_blanks(&scan->layout, scan->text, scan->length, scan->cursor);
    for (; scan->cursor < end; scan->cursor++)
        step_runs(&scan->scanner->dfa, &scan->doomed, scan->text[scan->cursor]);
}

/* Tells whether the input goes on. */
static bool take_text_match(TextScan *scan, TextMatch match)
{
    const ScanRule *rule = &scan->scanner->rules[match.rule];
    const ScanRule *actor = rule->lender != NULL ? rule->lender : rule;
    bool *has_skipped = &scan->has_skipped[actor - scan->scanner->rules];
    if (scan_action(actor) != NULL && !*has_skipped) {
        *has_skipped = true;
        PUSH(scan->arena, &scan->result.skipped_actions,
             (SkippedAction){actor->pattern, scan->cursor});
    }
    if (rule->token != NO_SYMBOL)
        add_text_token(scan, rule->token, match.end);
    scan->cursor = match.end;
    return rule->token != SYMBOL_END;
}

/* Tells whether the input goes on. */
static bool take_stray_text(TextScan *scan, int end)
{
    if (scan->result.encoding_complaint != NULL &&
        (scan->cursor == 0 || scan->text[scan->cursor] == 0)) {
        scan->is_finished = true;
        add_text_token(scan, SYMBOL_ERROR, scan->cursor);
        add_text_token(scan, SYMBOL_END, scan->cursor);
        return false;
    }
    if (!pass_byte_order_mark(scan))
        add_text_token(scan, SYMBOL_UNDEFINED, end);
    return true;
}

static void scan_whole_text(TextScan *scan)
{
    while (scan->cursor < scan->length) {
        if (scan->layout.line_ended) {
            pass_indentation(scan);
            continue;
        }
        const TextMatch match = longest_text_match(scan);
        if (match.rule == NO_SCAN_RULE
                ? !take_stray_text(scan, match.end)
                : !take_text_match(scan, without_trail(scan, with_keyword(scan, match))))
            return;
    }
    const ScanRuleId end_rule = scan->scanner->modes[0].end_rule;
    scan->is_finished = true;
    if (end_rule == NO_SCAN_RULE || take_text_match(scan, (TextMatch){end_rule, scan->length}))
        add_text_token(scan, SYMBOL_END, scan->length);
}

TextTokens text_tokens(Arena *arena, const Scanner *scanner, const char *text, int length)
{
    TextScan scan = {.arena = arena,
                     .scanner = scanner,
                     .text = (const unsigned char *)text,
                     .length = length,
                     .has_skipped = NEW_ARRAY(arena, bool, scanner->rule_count),
                     .layout = {.arena = arena,
                                .indentation = &scanner->grammar->lexicon.indentation,
                                .line_ended = has_indentation(scanner->grammar)}};
    const int bits = wide_encoding_bits(&scan);
    if (bits != 0)
        scan.result.encoding_complaint =
            arena_printf(arena, "the input is in UTF-%d; save it as UTF-8", bits);
    scan_whole_text(&scan);
    return scan.result;
}
