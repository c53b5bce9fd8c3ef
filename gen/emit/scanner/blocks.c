/* Each state is a block: pass over the bytes that loop, then branch on the next one. The label
 * yystate_N takes the byte that leads to the state, and yyin_N follows it. A state that differs
 * from a looping state in a few bytes, as a keyword's prefix does from a name, tests those and
 * falls to the other (re2c's tunnelling). */
#include "emit/scanner/blocks.h"

enum { MOST_CHAINED_TESTS = 3, MOST_TUNNEL_BYTES = 16, CASES_PER_LINE = 8 };

static int coded_state_count(const BlockWriter *writer)
{
    const int count = writer->dfa->state_count;
    return count < writer->most_states ? count : writer->most_states;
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

static bool may_tunnel(const BlockWriter *writer, DfaStateId state, DfaStateId other)
{
    const Dfa *dfa = writer->dfa;
    if (other == DFA_DEAD || other >= writer->most_states ||
        dfa->accept[state] != dfa->accept[other])
        return false;
    int differences = 0;
    bool loops = false;
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        differences += dfa_next(dfa, state, byte) != dfa_next(dfa, other, byte);
        loops = loops || dfa_next(dfa, other, byte) == other;
    }
    return loops && differences <= MOST_TUNNEL_BYTES;
}

static bool plan_tunnel(const BlockWriter *writer, DfaStateId state, ScanBlock *block)
{
    Arena *arena = writer->helpers->arena;
    const Dfa *dfa = writer->dfa;
    int widest = block->branches.count - 1;
    while (widest >= 0 && !may_tunnel(writer, state, block->branches.items[widest].target))
        widest--;
    if (widest < 0)
        return false;
    const DfaStateId other = block->branches.items[widest].target;
    *block = (ScanBlock){.otherwise = other, .tunnels = true};
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        if (dfa_next(dfa, state, byte) != dfa_next(dfa, other, byte))
            add_to_scan_branch(arena, block, dfa_next(dfa, state, byte), byte);
    }
    return true;
}

static ScanBlock plan_scan_block(const BlockWriter *writer, DfaStateId state)
{
    Arena *arena = writer->helpers->arena;
    const Dfa *dfa = writer->dfa;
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
    if (block.branches.count > 0 && (block.loops || !plan_tunnel(writer, state, &block)))
        block.otherwise = block.branches.items[--block.branches.count].target;
    return block;
}

/* Plans every block, and finds which labels are in use. */
static ScanBlock *plan_scan_blocks(const BlockWriter *writer)
{
    const Dfa *dfa = writer->dfa;
    ScanBlock *blocks = NEW_ARRAY(writer->helpers->arena, ScanBlock, dfa->state_count);
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(writer); state++)
        blocks[state] = plan_scan_block(writer, state);
    for (int mode = 0; mode < dfa->mode_count; mode++)
        blocks[dfa->starts[mode]].is_joined = true;
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(writer); state++) {
        const ScanBlock *block = &blocks[state];
        blocks[state].is_joined |= writer->is_resumed != NULL && writer->is_resumed[state];
        for (int i = 0; i < block->branches.count; i++)
            blocks[block->branches.items[i].target].is_entered = true;
        if (block->tunnels)
            blocks[block->otherwise].is_joined = true;
        else
            blocks[block->otherwise].is_entered = true;
    }
    return blocks;
}

static bool has_scan_moves(const Dfa *dfa, DfaStateId state)
{
    for (int byte_class = 0; byte_class < dfa->class_count; byte_class++)
        if (dfa_next_of_class(dfa, state, byte_class) != DFA_DEAD)
            return true;
    return false;
}

static void add_scan_exit(Text *out, const BlockWriter *writer, DfaStateId state)
{
    const ScanRuleId rule = writer->dfa->accept[state];
    if (rule == NO_SCAN_RULE) {
        text_add(out, "goto yyback;\n");
    } else if (writer->stops != NULL &&
               (writer->looks_ahead || has_scan_moves(writer->dfa, state))) {
        text_printf(out, "goto yystop_%d;\n", rule + 1);
        writer->stops[rule] = true;
    } else {
        text_printf(out, "goto yyrule_%d;\n", rule + 1);
    }
}

static void add_scan_jump(Text *out, const BlockWriter *writer, DfaStateId state, DfaStateId target)
{
    const ScanRuleId rule = writer->dfa->accept[state];
    if (target >= writer->most_states)
        text_printf(out, "%s\n", writer->to_tables);
    else if (target == DFA_DEAD)
        add_scan_exit(out, writer, state);
    else if (rule != NO_SCAN_RULE && writer->dfa->accept[target] == NO_SCAN_RULE)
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

static void add_scan_branches(Text *out, const BlockWriter *writer, DfaStateId state,
                              const ScanBlock *block)
{
    const bool switches = block->branches.count > MOST_CHAINED_TESTS;
    if (switches)
        text_add(out, "    switch (*yyp) {\n");
    for (int i = 0; i < block->branches.count; i++) {
        const ScanBranch *branch = &block->branches.items[i];
        if (switches)
            add_scan_cases(out, &branch->bytes);
        else
            text_printf(out, "    if (%s) ", byte_test(writer->helpers, &branch->bytes));
        add_scan_jump(out, writer, state, branch->target);
    }
    text_add(out, switches ? "    default: " : "    ");
    if (block->tunnels)
        text_printf(out, "goto yyin_%d;\n", block->otherwise);
    else
        add_scan_jump(out, writer, state, block->otherwise);
    if (switches)
        text_add(out, "    }\n");
}

/* Names are the commonest tokens, and a test finds them sooner than a switch. It also takes the
 * letters that can start something else, as in b'1', where the next byte shows that they do not. */
static void add_name_test(Text *out, const BlockWriter *writer, const ScanBlock *blocks)
{
    const Dfa *dfa = writer->dfa;
    const DfaStateId start = dfa->starts[0];
    DfaStateId name = dfa_next(dfa, start, 'a');
    name = blocks[name].tunnels ? blocks[name].otherwise : name;
    if (name >= writer->most_states || !blocks[name].loops || !blocks[name].is_entered ||
        blocks[start].branches.count <= MOST_CHAINED_TESTS)
        return;
    ByteSet firsts = {{0}};
    ByteSet seconds = {{0}};
    for (int byte = 1; byte < BYTE_VALUES; byte++) {
        const DfaStateId next = dfa_next(dfa, start, byte);
        const bool joins = blocks[next].tunnels && blocks[next].otherwise == name;
        if (next == name || joins)
            bitset_add(firsts.bits, byte);
        for (int i = 0; joins && i < blocks[next].branches.count; i++)
            bitset_union(seconds.bits, blocks[next].branches.items[i].bytes.bits, BYTE_SET_WORDS);
    }
    const int second_count = bitset_count(seconds.bits, BYTE_SET_WORDS);
    const int most_seconds = writer->stops != NULL ? MOST_TUNNEL_BYTES / 2 : 0;
    if (second_count > most_seconds || bitset_has(seconds.bits, 0))
        return;
    text_printf(out, "    if (%s", byte_test(writer->helpers, &firsts));
    if (second_count > 0)
        text_printf(out, " && !(%s)", byte_test_of(writer->helpers, &seconds, "yyp[1]"));
    text_add(out, ") ");
    add_scan_jump(out, writer, start, name);
}

static void add_scan_block(Text *out, const BlockWriter *writer, DfaStateId state,
                           const ScanBlock *blocks)
{
    const ScanBlock *block = &blocks[state];
    text_char(out, '\n');
    if (writer->stand_ins != NULL && writer->stand_ins[state] != NULL) {
        if (block->is_entered)
            text_printf(out, "yystate_%d:\n    %s\n", state, writer->stand_ins[state]);
        return;
    }
    if (block->is_entered)
        text_printf(out, "yystate_%d:\n    yyp++;\n", state);
    if (block->is_joined)
        text_printf(out, "yyin_%d:\n", state);
    if (block->loops)
        text_printf(out, "    yyp = yyscan_span_%d(yyp, yylimit);\n",
                    byte_span(writer->helpers, &block->loop));
    if (writer->stops == NULL && has_scan_moves(writer->dfa, state))
        text_add(out, "    if (YYUNLIKELY(yyp == yylimit)) goto yyat_limit;\n");
    if (state == writer->dfa->starts[0])
        add_name_test(out, writer, blocks);
    const bool only_exits = block->branches.count == 0 && block->otherwise == DFA_DEAD;
    if (writer->stops != NULL && dfa_next(writer->dfa, state, 0) != DFA_DEAD && !only_exits) {
        text_add(out, "    if (YYUNLIKELY(yyp == yylimit)) ");
        add_scan_exit(out, writer, state);
    }
    add_scan_branches(out, writer, state, block);
}

void emit_state_blocks(Text *out, const BlockWriter *writer)
{
    const ScanBlock *blocks = plan_scan_blocks(writer);
    for (DfaStateId state = DFA_DEAD + 1; state < coded_state_count(writer); state++)
        add_scan_block(out, writer, state, blocks);
}

void emit_start_jump(Text *out, const BlockWriter *writer, int mode)
{
    const DfaStateId start = writer->dfa->starts[mode];
    if (start == DFA_DEAD || start >= writer->most_states)
        text_printf(out, "%s\n", writer->to_tables);
    else
        text_printf(out, "goto yyin_%d;\n", start);
}

/* Whether the state ends a silent match that only bytes leading there from the start can extend. */
static bool is_blank_state(const Dfa *dfa, const bool *is_silent, DfaStateId state)
{
    bool is_blank = dfa->accept[state] != NO_SCAN_RULE && is_silent[dfa->accept[state]];
    for (int byte = 0; byte < BYTE_VALUES && is_blank; byte++) {
        const DfaStateId next = dfa_next(dfa, state, byte);
        is_blank =
            next == DFA_DEAD || (next == state && dfa_next(dfa, dfa->starts[0], byte) == state);
    }
    return is_blank;
}

ByteSet blank_bytes(const Dfa *dfa, const bool *is_silent)
{
    ByteSet blanks = {{0}};
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        if (is_blank_state(dfa, is_silent, dfa_next(dfa, dfa->starts[0], byte)))
            bitset_add(blanks.bits, byte);
    return blanks;
}
