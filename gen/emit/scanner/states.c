#include "emit/scanner/states.h"

#include "base/template.h"
#include "emit/c_text.h"
#include "emit/scanner/blocks.h"
#include "emit/scanner/singles.h"
#include "emit/scanner/wide.h"

enum { MOST_CODED_STATES = 1500 };

static bool has_anchored_blank(const Scanner *scanner, const ByteSet *blanks)
{
    FOR_EACH_BIT(byte, blanks->bits, BYTE_SET_WORDS)
    {
        if (depends_on_line_start(scanner, byte))
            return true;
    }
    return false;
}

static void add_blank_skip(Text *out, const Scanner *scanner, ByteHelpers *helpers)
{
    bool *is_silent = NEW_ARRAY(helpers->arena, bool, scanner->rule_count);
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        const ScanRule *rule = &scanner->rules[id];
        is_silent[id] = rule->token == NO_SYMBOL && is_bare_rule(rule);
    }
    const ByteSet blanks = blank_bytes(&scanner->dfa, is_silent);
    const bool is_plain = !bitset_has(blanks.bits, '\n') && !bitset_has(blanks.bits, '\r') &&
                          bitset_next(blanks.bits, BYTE_SET_WORDS, INT8_MAX + 1) < 0;
    if (bitset_count(blanks.bits, BYTE_SET_WORDS) == 0 || has_anchored_blank(scanner, &blanks))
        return;
    const Hole holes[] = {{"has_space", bitset_has(blanks.bits, ' ') ? "1" : "0"},
                          {"test", byte_test(helpers, &blanks)},
                          {"number", arena_printf(out->arena, "%d", byte_span(helpers, &blanks))},
                          {"plain", is_plain ? "1" : "0"},
                          {0}};
    template_fill(out, "templates/scanner/blanks.c.in", holes);
}

static void add_mode_jump(Text *out, const Scanner *scanner, const BlockWriter *writer, int mode,
                          const char *indent)
{
    const int start = scanner->has_anchors ? 2 * mode : mode;
    if (scanner->has_anchors && scanner->dfa.starts[start] != scanner->dfa.starts[start + 1]) {
        text_add(out, "if (yyscan_starts_line(yyinput, yyp)) ");
        emit_start_jump(out, writer, start + 1);
        text_add(out, indent);
    }
    emit_start_jump(out, writer, start);
}

int emit_scanner_states(Text *out, Text *arrays, const Scanner *scanner, ByteHelpers *helpers)
{
    const CodedDfa coded = coded_part_of_dfa(helpers->arena, &scanner->dfa, MOST_CODED_STATES);
    const BlockWriter writer = {.dfa = &coded.dfa,
                                .stand_ins = coded.stand_ins,
                                .is_resumed = coded.is_resumed,
                                .helpers = helpers,
                                .most_states = MOST_CODED_STATES,
                                .to_tables = "{ yyrule = YYSCAN_STRAY; goto yyback; }"};
    if (scanner->mode_count > 1) {
        text_add(out, "    if (YYUNLIKELY(yyinput->yymode)) switch (yyinput->yymode) {\n");
        for (int mode = 1; mode < scanner->mode_count; mode++) {
            text_printf(out, "    case YYMODE_%s: ", scanner->modes[mode].name);
            add_mode_jump(out, scanner, &writer, mode, "        ");
        }
        text_add(out, "    default: break;\n    }\n");
    }
    add_blank_skip(out, scanner, helpers);
    text_add(out, emit_single_tokens(arrays, scanner));
    text_add(out, "    ");
    add_mode_jump(out, scanner, &writer, 0, "    ");
    emit_state_blocks(out, &writer);
    text_add(out, coded.loop);
    return coded.dfa.state_count;
}

typedef struct {
    IntVector starts;
    IntVector accepts;
    IntVector first_edge;
    IntVector low;
    IntVector high;
    IntVector targets;
} ScanTables;

/* Its states are numbered after those that are there. */
static void add_to_scan_tables(Arena *arena, ScanTables *tables, const Dfa *dfa)
{
    const int first = tables->accepts.count;
    for (int mode = 0; mode < dfa->mode_count; mode++)
        PUSH(arena, &tables->starts, first + dfa->starts[mode]);
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        PUSH(arena, &tables->accepts, dfa->accept[state] + 1);
        PUSH(arena, &tables->first_edge, tables->targets.count);
        for (int byte = 0; byte < BYTE_VALUES; byte++) {
            const DfaStateId target = dfa_next(dfa, state, byte);
            if (target == DFA_DEAD)
                continue;
            PUSH(arena, &tables->targets, first + target);
            PUSH(arena, &tables->low, byte);
            while (byte + 1 < BYTE_VALUES && dfa_next(dfa, state, byte + 1) == target)
                byte++;
            PUSH(arena, &tables->high, byte);
        }
    }
}

void emit_scanner_tables(Text *out, const Scanner *scanner)
{
    Arena *scratch = arena_child(out->arena);
    ScanTables tables = {0};
    add_to_scan_tables(scratch, &tables, &scanner->dfa);
    add_to_scan_tables(scratch, &tables, &scanner->parts);
    PUSH(scratch, &tables.first_edge, tables.targets.count);
    c_array(out, "yyscan_mode_start", tables.starts.items, tables.starts.count);
    c_array(out, "yyscan_accepts", tables.accepts.items, tables.accepts.count);
    c_array(out, "yyscan_first_edge", tables.first_edge.items, tables.first_edge.count);
    c_array(out, "yyscan_edge_low", tables.low.items, tables.low.count);
    c_array(out, "yyscan_edge_high", tables.high.items, tables.high.count);
    c_array(out, "yyscan_edge_target", tables.targets.items, tables.targets.count);
    arena_free(scratch);
}
