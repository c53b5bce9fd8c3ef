/* Trailing context. A pattern and its trail are matched as one, and the token is then cut out. */
#ifndef PICI_SCANNER_TRAIL_H
#define PICI_SCANNER_TRAIL_H

#include "base/limits.h"
#include "scanner/regex.h"

typedef enum { CUT_NOTHING, CUT_AFTER_HEAD, CUT_BEFORE_TRAIL, CUT_BY_MATCHING } CutKind;

typedef struct {
    CutKind kind;
    int number; /* The length of the head or of the trail, or the head's place among the parts. */
} Cut;

/* Where no length is fixed, parts of the pattern are matched again: each is a mode of a second
 * automaton. */
typedef struct {
    Nfa *nfa;
    bool has_trails; /* A head's trail is the part after it. */
    VECTOR(IntVector) entries;
    VECTOR(Span) patterns; /* For each part. */
} CutParts;

/* Comes before join_regex. Without `counts_trail`, a trail's fixed length goes unused. */
Cut plan_cut(CutParts *parts, const Regex *regex, bool counts_trail);
/* False past the limit, which is reported. */
bool cut_parts_dfa(Arena *arena, const CutParts *parts, const Limits *limits, Diagnostics *diag,
                   Dfa *dfa);

/* Where the head's nodes end, as long as nothing has been made since the pattern. */
NfaNodeId regex_head_end(const Nfa *nfa, const Regex *regex);
NfaPiece join_regex(Nfa *nfa, const Regex *regex);

#endif
