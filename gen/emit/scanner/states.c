/* Each state is a block: pass over the bytes that loop, then branch on the next one. The label
 * yystate_N takes the byte that leads to the state, and yyin_N follows it. A state that differs
 * from a looping state in a few bytes, as a keyword's prefix does from a name, tests those and
 * falls to the other (re2c's tunnelling). */
#include "emit/scanner/states.h"

#include "base/template.h"
#include "emit/c_text.h"

enum { MOST_CHAINED_TESTS = 3, MOST_TUNNEL_BYTES = 16, CASES_PER_LINE = 8 };

/* C compilers take superlinear time on one huge function. States are numbered breadth first, so
 * those beyond this lie deepest within tokens, and are left to the careful matcher. */
enum { MOST_CODED_STATES = 1500 };

static int coded_state_count(const Dfa *dfa)
{
    return dfa->state_count < MOST_CODED_STATES ? dfa->state_count : MOST_CODED_STATES;
}

typedef struct {
    DfaStateId target;
    ByteSet bytes;
    int size;
} ScanBranch;

typedef struct {
    ByteSet loop;
    bool loops;
    VECTOR(ScanBranch) branches; /* The smaller first. */
    DfaStateId otherwise;
    bool tunnels; /* It goes to `otherwise` without taking the byte. */
    bool is_entered;
    bool is_joined; /* Some jump goes to yyin_N. */
} ScanBlock;

static void add_to_scan_branch(Arena *arena, ScanBlock *block, DfaStateId target, int byte)
{
    int i = 0;
    while (i < block->branches.count && block->branches.items[i].target != target)
        i++;
    if (i == block->branches.count)
        PUSH(arena, &block->branches, (ScanBranch){.target = target});
    bitset_add(block->branches.items[i].bytes.bits, byte);
    block->branches.items[i].size++;
}

static void sort_scan_branches(ScanBlock *block)
{
    ScanBranch *branches = block->branches.items;
    for (int i = 1; i < block->branches.count; i++) {
        const ScanBranch branch = branches[i];
        int j = i;
        for (; j > 0 && branches[j - 1].size > branch.size; j--)
            branches[j] = branches[j - 1];
        branches[j] = branch;
    }
}

static bool may_tunnel(const Dfa *dfa, DfaStateId state, DfaStateId other)
{
    if (other == DFA_DEAD || other >= MOST_CODED_STATES || dfa->accept[state] != dfa->accept[other])
        return false;
    int differences = 0;
    bool loops = false;
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        differences += dfa_next(dfa, state, byte) != dfa_next(dfa, other, byte);
        loops = loops || dfa_next(dfa, other, byte) == other;
    }
    return loops && differences <= MOST_TUNNEL_BYTES;
}

static bool plan_tunnel(Arena *arena, const Dfa *dfa, DfaStateId state, ScanBlock *block)
{
    int widest = block->branches.count - 1;
    if (widest > 0 && block->branches.items[widest].target == DFA_DEAD)
        widest--;
    const DfaStateId other = block->branches.items[widest].target;
    if (!may_tunnel(dfa, state, other))
        return false;
    *block = (ScanBlock){.otherwise = other, .tunnels = true};
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        if (dfa_next(dfa, state, byte) != dfa_next(dfa, other, byte))
            add_to_scan_branch(arena, block, dfa_next(dfa, state, byte), byte);
    }
    return true;
}

static ScanBlock plan_scan_block(Arena *arena, const Dfa *dfa, DfaStateId state)
{
    ScanBlock block = {0};
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        const DfaStateId target = dfa_next(dfa, state, byte);
        if (target == state) {
            bitset_add(block.loop.bits, byte);
            block.loops = true;
        } else {
            add_to_scan_branch(arena, &block, target, byte);
        }
    }
    sort_scan_branches(&block);
    if (block.branches.count > 0 && (block.loops || !plan_tunnel(arena, dfa, state, &block)))
        block.otherwise = block.branches.items[--block.branches.count].target;
    return block;
}

/* Plans every block, and finds which labels are in use. */
static ScanBlock *plan_scan_blocks(Arena *arena, const Dfa *dfa)
{
    ScanBlock *blocks = NEW_ARRAY(arena, ScanBlock, dfa->state_count);
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(dfa); state++)
        blocks[state] = plan_scan_block(arena, dfa, state);
    for (int mode = 0; mode < dfa->mode_count; mode++)
        blocks[dfa->starts[mode]].is_joined = true;
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(dfa); state++) {
        const ScanBlock *block = &blocks[state];
        for (int i = 0; i < block->branches.count; i++)
            blocks[block->branches.items[i].target].is_entered = true;
        if (block->tunnels)
            blocks[block->otherwise].is_joined = true;
        else
            blocks[block->otherwise].is_entered = true;
    }
    return blocks;
}

static void add_scan_jump(Text *out, const Dfa *dfa, DfaStateId state, DfaStateId target)
{
    const ScanRuleId rule = dfa->accept[state];
    if (target >= MOST_CODED_STATES)
        text_add(out, "{ yyrule = YYSCAN_STRAY; goto yyback; }\n");
    else if (target == DFA_DEAD && rule == NO_SCAN_RULE)
        text_add(out, "goto yyback;\n");
    else if (target == DFA_DEAD)
        text_printf(out, "goto yyrule_%d;\n", rule + 1);
    else if (rule != NO_SCAN_RULE && dfa->accept[target] == NO_SCAN_RULE)
        text_printf(out, "{ yymark = yyp; yyrule = %d; goto yystate_%d; }\n", rule + 1, target);
    else
        text_printf(out, "goto yystate_%d;\n", target);
}

static void add_scan_cases(Text *out, const ByteSet *bytes)
{
    int count = 0;
    FOR_EACH_BIT(byte, bytes->bits, BYTE_SET_WORDS)
    {
        const bool starts_line = count % CASES_PER_LINE == 0;
        text_printf(out, "%s%scase %s:", starts_line && count > 0 ? "\n" : "",
                    starts_line ? "    " : " ", byte_constant(out->arena, byte));
        count++;
    }
    text_char(out, ' ');
}

static void add_scan_branches(Text *out, const Dfa *dfa, DfaStateId state, const ScanBlock *block,
                              ByteHelpers *helpers)
{
    const bool switches = block->branches.count > MOST_CHAINED_TESTS;
    if (switches)
        text_add(out, "    switch (*yyp) {\n");
    for (int i = 0; i < block->branches.count; i++) {
        const ScanBranch *branch = &block->branches.items[i];
        if (switches)
            add_scan_cases(out, &branch->bytes);
        else
            text_printf(out, "    if (%s) ", byte_test(helpers, &branch->bytes));
        add_scan_jump(out, dfa, state, branch->target);
    }
    text_add(out, switches ? "    default: " : "    ");
    if (block->tunnels)
        text_printf(out, "goto yyin_%d;\n", block->otherwise);
    else
        add_scan_jump(out, dfa, state, block->otherwise);
    if (switches)
        text_add(out, "    }\n");
}

static void add_scan_block(Text *out, const Dfa *dfa, DfaStateId state, const ScanBlock *block,
                           ByteHelpers *helpers)
{
    text_char(out, '\n');
    if (block->is_entered)
        text_printf(out, "yystate_%d:\n    yyp++;\n", state);
    if (block->is_joined)
        text_printf(out, "yyin_%d:\n", state);
    if (block->loops)
        text_printf(out, "    yyp = yyscan_span_%d(yyp, yylimit);\n",
                    byte_span(helpers, &block->loop));
    if (block->loops || block->branches.count > 0 || block->otherwise != DFA_DEAD)
        text_add(out, "    if (YYUNLIKELY(yyp == yylimit)) goto yyat_limit;\n");
    add_scan_branches(out, dfa, state, block, helpers);
}

/* Whether the state ends a silent skip that only bytes leading there from the start can extend. */
static bool is_blank_state(const Scanner *scanner, DfaStateId state)
{
    const Dfa *dfa = &scanner->dfa;
    if (dfa->accept[state] == NO_SCAN_RULE)
        return false;
    const ScanRule *rule = &scanner->rules[dfa->accept[state]];
    bool is_blank = rule->token == NO_SYMBOL && scan_action(rule) == NULL && rule->keywords == NULL;
    for (int byte = 0; byte < BYTE_VALUES && is_blank; byte++) {
        const DfaStateId next = dfa_next(dfa, state, byte);
        is_blank =
            next == DFA_DEAD || (next == state && dfa_next(dfa, dfa->starts[0], byte) == state);
    }
    return is_blank;
}

/* Any run of such bytes is skipped, wherever it is cut. */
static void add_blank_skip(Text *out, const Scanner *scanner, ByteHelpers *helpers)
{
    ByteSet blanks = {{0}};
    bool is_plain = true;
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        if (is_blank_state(scanner, dfa_next(&scanner->dfa, scanner->dfa.starts[0], byte))) {
            bitset_add(blanks.bits, byte);
            is_plain = is_plain && byte != '\n' && byte != '\r' && byte <= INT8_MAX;
        }
    }
    if (bitset_count(blanks.bits, BYTE_SET_WORDS) == 0)
        return;
    const Hole holes[] = {{"has_space", bitset_has(blanks.bits, ' ') ? "1" : "0"},
                          {"test", byte_test(helpers, &blanks)},
                          {"number", arena_printf(out->arena, "%d", byte_span(helpers, &blanks))},
                          {"plain", is_plain ? "1" : "0"},
                          {0}};
    template_fill(out, "templates/scanner/blanks.c.in", holes);
}

static void add_mode_jump(Text *out, DfaStateId start)
{
    if (start == DFA_DEAD || start >= MOST_CODED_STATES)
        text_add(out, "goto yyback;\n");
    else
        text_printf(out, "goto yyin_%d;\n", start);
}

void emit_scanner_states(Text *out, const Scanner *scanner, ByteHelpers *helpers)
{
    const Dfa *dfa = &scanner->dfa;
    if (dfa->mode_count > 1) {
        text_add(out, "    if (YYUNLIKELY(yyinput->yymode)) switch (yyinput->yymode) {\n");
        for (int mode = 1; mode < dfa->mode_count; mode++) {
            text_printf(out, "    case YYMODE_%s: ", scanner->modes[mode].name);
            add_mode_jump(out, dfa->starts[mode]);
        }
        text_add(out, "    default: break;\n    }\n");
    }
    add_blank_skip(out, scanner, helpers);
    text_add(out, "    ");
    add_mode_jump(out, dfa->starts[0]);
    const ScanBlock *blocks = plan_scan_blocks(helpers->arena, dfa);
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(dfa); state++)
        add_scan_block(out, dfa, state, &blocks[state], helpers);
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
