#include "scanner/nfa.h"

#include <string.h>

Nfa nfa_start(Arena *arena, int most_nodes)
{
    return (Nfa){.arena = arena, .sets = {.arena = arena}, .most_nodes = most_nodes};
}

bool nfa_is_full(const Nfa *nfa)
{
    return nfa->nodes.count > nfa->most_nodes;
}

ByteSet nfa_set(const Nfa *nfa, int set)
{
    ByteSet bytes;
    memcpy(&bytes, nfa->sets.keys.items[set].bytes, sizeof bytes);
    return bytes;
}

static NfaNodeId add_nfa_node(Nfa *nfa, int set, NfaNodeId other)
{
    PUSH(nfa->arena, &nfa->nodes, (NfaNode){set, NO_NFA_NODE, other, NO_SCAN_RULE});
    return nfa->nodes.count - 1;
}

NfaPiece nfa_empty(Nfa *nfa)
{
    const NfaNodeId node = add_nfa_node(nfa, NO_BYTE_SET, NO_NFA_NODE);
    return (NfaPiece){node, node, node, true, 0};
}

NfaPiece nfa_bytes(Nfa *nfa, const ByteSet *set)
{
    const NfaNodeId node = add_nfa_node(nfa, intern(&nfa->sets, set, sizeof *set), NO_NFA_NODE);
    return (NfaPiece){node, node, node, false, 1};
}

NfaPiece nfa_byte(Nfa *nfa, int byte, bool caseless)
{
    ByteSet set = {{0}};
    bitset_add(set.bits, byte);
    if (caseless)
        byte_set_fold_case(&set);
    return nfa_bytes(nfa, &set);
}

NfaNodeId nfa_add_way(Nfa *nfa, NfaNodeId node, const ByteSet *set, NfaNodeId target)
{
    const NfaNodeId way = nfa_bytes(nfa, set).entry;
    nfa->nodes.items[way].out = target;
    if (node == NO_NFA_NODE)
        return way;
    const NfaNodeId fork = add_nfa_node(nfa, NO_BYTE_SET, node);
    nfa->nodes.items[fork].out = way;
    return fork;
}

NfaPiece nfa_sequence(Nfa *nfa, NfaPiece left, NfaPiece right)
{
    nfa->nodes.items[left.exit].out = right.entry;
    const bool varies = left.length == VARIED_LENGTH || right.length == VARIED_LENGTH;
    return (NfaPiece){left.first, left.entry, right.exit, left.nullable && right.nullable,
                      varies ? VARIED_LENGTH : left.length + right.length};
}

/* A long choice grows to the left, and all its branches share the first one's exit. */
NfaPiece nfa_choice(Nfa *nfa, NfaPiece left, NfaPiece right)
{
    const NfaNode last = nfa->nodes.items[left.exit];
    NfaNodeId join = left.exit;
    if (last.set != NO_BYTE_SET || last.other != NO_NFA_NODE) {
        join = add_nfa_node(nfa, NO_BYTE_SET, NO_NFA_NODE);
        nfa->nodes.items[left.exit].out = join;
    }
    const NfaNodeId fork = add_nfa_node(nfa, NO_BYTE_SET, right.entry);
    nfa->nodes.items[fork].out = left.entry;
    nfa->nodes.items[right.exit].out = join;
    return (NfaPiece){left.first, fork, join, left.nullable || right.nullable,
                      left.length == right.length ? left.length : VARIED_LENGTH};
}

static NfaPiece shifted_piece(NfaPiece piece, int shift)
{
    return (NfaPiece){piece.first + shift, piece.entry + shift, piece.exit + shift, piece.nullable,
                      piece.length};
}

static void copy_nfa_nodes(Nfa *nfa, NfaNodeId first, int count)
{
    const int shift = nfa->nodes.count - first;
    for (int i = 0; i < count; i++) {
        NfaNode node = nfa->nodes.items[first + i];
        node.out += node.out == NO_NFA_NODE ? 0 : shift;
        node.other += node.other == NO_NFA_NODE ? 0 : shift;
        PUSH(nfa->arena, &nfa->nodes, node);
    }
}

NfaPiece nfa_copy(Nfa *nfa, NfaPiece piece, NfaNodeId end)
{
    const int shift = nfa->nodes.count - piece.first;
    copy_nfa_nodes(nfa, piece.first, end - piece.first);
    return shifted_piece(piece, shift);
}

NfaPiece nfa_repeat(Nfa *nfa, NfaPiece piece, int least, int most)
{
    const int size = nfa->nodes.count - piece.first;
    const int once_or_more = least > 1 ? least : 1;
    const int copies = most == UNBOUNDED_REPEAT ? once_or_more : most;
    for (int i = 1; i < copies; i++) {
        copy_nfa_nodes(nfa, piece.first, size);
        if (nfa_is_full(nfa))
            return piece;
    }
    const NfaPiece end = nfa_empty(nfa);
    NfaPiece whole = nfa_empty(nfa);
    for (int i = 0; i < copies; i++) {
        const NfaPiece copy = shifted_piece(piece, i * size);
        if (i >= least) {
            const NfaNodeId leave = add_nfa_node(nfa, NO_BYTE_SET, end.entry);
            whole = nfa_sequence(nfa, whole, (NfaPiece){leave, leave, leave, true, 0});
        }
        whole = nfa_sequence(nfa, whole, copy);
        if (most == UNBOUNDED_REPEAT && i == copies - 1) {
            const NfaNodeId again = add_nfa_node(nfa, NO_BYTE_SET, copy.entry);
            whole = nfa_sequence(nfa, whole, (NfaPiece){again, again, again, true, 0});
        }
    }
    whole = nfa_sequence(nfa, whole, end);
    return (NfaPiece){piece.first, whole.entry, whole.exit, least == 0 || piece.nullable,
                      least == most ? whole.length : VARIED_LENGTH};
}

void nfa_accept(Nfa *nfa, NfaPiece piece, ScanRuleId rule)
{
    const NfaPiece end = nfa_empty(nfa);
    nfa->nodes.items[end.entry].accept = rule;
    nfa_sequence(nfa, piece, end);
}

void byte_set_add_range(ByteSet *set, int low, int high)
{
    for (int byte = low; byte <= high; byte++)
        bitset_add(set->bits, byte);
}

void byte_set_fold_case(ByteSet *set)
{
    for (int upper = 'A'; upper <= 'Z'; upper++) {
        const int lower = upper - 'A' + 'a';
        if (bitset_has(set->bits, upper) || bitset_has(set->bits, lower)) {
            bitset_add(set->bits, upper);
            bitset_add(set->bits, lower);
        }
    }
}

void byte_set_invert(ByteSet *set)
{
    for (int i = 0; i < BYTE_SET_WORDS; i++)
        set->bits[i] = ~set->bits[i];
}
