#include "emit/scanner/states.h"

#include "base/template.h"
#include "emit/c_text.h"
#include "emit/scanner/blocks.h"

enum { MOST_CODED_STATES = 1500 };

static void add_blank_skip(Text *out, const Scanner *scanner, ByteHelpers *helpers)
{
    bool *is_silent = NEW_ARRAY(helpers->arena, bool, scanner->rule_count);
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        const ScanRule *rule = &scanner->rules[id];
        is_silent[id] =
            rule->token == NO_SYMBOL && scan_action(rule) == NULL && rule->keywords == NULL;
    }
    const ByteSet blanks = blank_bytes(&scanner->dfa, is_silent);
    const bool is_plain = !bitset_has(blanks.bits, '\n') && !bitset_has(blanks.bits, '\r') &&
                          bitset_next(blanks.bits, BYTE_SET_WORDS, INT8_MAX + 1) < 0;
    if (bitset_count(blanks.bits, BYTE_SET_WORDS) == 0)
        return;
    const Hole holes[] = {{"has_space", bitset_has(blanks.bits, ' ') ? "1" : "0"},
                          {"test", byte_test(helpers, &blanks)},
                          {"number", arena_printf(out->arena, "%d", byte_span(helpers, &blanks))},
                          {"plain", is_plain ? "1" : "0"},
                          {0}};
    template_fill(out, "templates/scanner/blanks.c.in", holes);
}

void emit_scanner_states(Text *out, const Scanner *scanner, ByteHelpers *helpers)
{
    const Dfa *dfa = &scanner->dfa;
    const BlockWriter writer = {.dfa = dfa,
                                .helpers = helpers,
                                .most_states = MOST_CODED_STATES,
                                .to_tables = "{ yyrule = YYSCAN_STRAY; goto yyback; }"};
    if (dfa->mode_count > 1) {
        text_add(out, "    if (YYUNLIKELY(yyinput->yymode)) switch (yyinput->yymode) {\n");
        for (int mode = 1; mode < dfa->mode_count; mode++) {
            text_printf(out, "    case YYMODE_%s: ", scanner->modes[mode].name);
            emit_start_jump(out, &writer, mode);
        }
        text_add(out, "    default: break;\n    }\n");
    }
    add_blank_skip(out, scanner, helpers);
    text_add(out, "    ");
    emit_start_jump(out, &writer, 0);
    emit_state_blocks(out, &writer);
}

void emit_scanner_tables(Text *out, const Dfa *dfa)
{
    Arena *scratch = arena_child(out->arena);
    IntVector starts = {0};
    IntVector accepts = {0};
    IntVector first_edge = {0};
    IntVector low = {0};
    IntVector high = {0};
    IntVector targets = {0};
    for (int mode = 0; mode < dfa->mode_count; mode++)
        PUSH(scratch, &starts, dfa->starts[mode]);
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        PUSH(scratch, &accepts, dfa->accept[state] + 1);
        PUSH(scratch, &first_edge, targets.count);
        for (int byte = 0; byte < BYTE_VALUES; byte++) {
            const DfaStateId target = dfa_next(dfa, state, byte);
            if (target == DFA_DEAD)
                continue;
            PUSH(scratch, &targets, target);
            PUSH(scratch, &low, byte);
            while (byte + 1 < BYTE_VALUES && dfa_next(dfa, state, byte + 1) == target)
                byte++;
            PUSH(scratch, &high, byte);
        }
    }
    PUSH(scratch, &first_edge, targets.count);
    c_array(out, "yyscan_mode_start", starts.items, starts.count);
    c_array(out, "yyscan_accepts", accepts.items, accepts.count);
    c_array(out, "yyscan_first_edge", first_edge.items, first_edge.count);
    c_array(out, "yyscan_edge_low", low.items, low.count);
    c_array(out, "yyscan_edge_high", high.items, high.count);
    c_array(out, "yyscan_edge_target", targets.items, targets.count);
    arena_free(scratch);
}
