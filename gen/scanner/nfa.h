/* Thompson's construction over bytes. Pieces are built in postfix order, so the piece made last
 * is always the tail of the node array, and repeating it is a copy. */
#ifndef PICI_SCANNER_NFA_H
#define PICI_SCANNER_NFA_H

#include "base/bitset.h"
#include "base/interner.h"
#include "scanner/dfa.h"

typedef int NfaNodeId;
enum { NO_NFA_NODE = -1, NO_BYTE_SET = -1, UNBOUNDED_REPEAT = -1, VARIED_LENGTH = -1 };
enum { BYTE_SET_WORDS = BYTE_VALUES / WORD_BITS };

typedef struct {
    BitWord bits[BYTE_SET_WORDS];
} ByteSet;

typedef struct {
    int set; /* The bytes that lead to `out`; with NO_BYTE_SET both exits read nothing. */
    NfaNodeId out;
    NfaNodeId other;
    ScanRuleId accept;
} NfaNode;

typedef struct {
    Arena *arena;
    VECTOR(NfaNode) nodes;
    Interner sets;
    int most_nodes; /* Past this the automaton is full, and pieces are no longer right. */
} Nfa;

typedef struct {
    NfaNodeId first; /* The lowest of its nodes. */
    NfaNodeId entry;
    NfaNodeId exit; /* Its `out` is still open. */
    bool nullable;
    int length; /* Of each text that it matches, or VARIED_LENGTH. */
} NfaPiece;

Nfa nfa_start(Arena *arena, int most_nodes);
bool nfa_is_full(const Nfa *nfa);
ByteSet nfa_set(const Nfa *nfa, int set);

NfaPiece nfa_empty(Nfa *nfa);
NfaPiece nfa_bytes(Nfa *nfa, const ByteSet *set);
NfaPiece nfa_byte(Nfa *nfa, int byte, bool caseless);
/* A node that goes where `node` does, which may be NO_NFA_NODE, and also over the set to `target`.
 */
NfaNodeId nfa_add_way(Nfa *nfa, NfaNodeId node, const ByteSet *set, NfaNodeId target);
NfaPiece nfa_sequence(Nfa *nfa, NfaPiece left, NfaPiece right);
NfaPiece nfa_choice(Nfa *nfa, NfaPiece left, NfaPiece right);
/* `piece` must be the one made last. */
NfaPiece nfa_repeat(Nfa *nfa, NfaPiece piece, int least, int most);
/* A copy of a piece whose nodes end before `end`, and whose exit is still open. */
NfaPiece nfa_copy(Nfa *nfa, NfaPiece piece, NfaNodeId end);
void nfa_accept(Nfa *nfa, NfaPiece piece, ScanRuleId rule);

void byte_set_add_range(ByteSet *set, int low, int high);
/* Adds the other case of each ASCII letter. */
void byte_set_fold_case(ByteSet *set);
void byte_set_invert(ByteSet *set);

#endif
