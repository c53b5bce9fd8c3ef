/* Regular expressions in flex's syntax -> pieces of an NFA. */
#ifndef PICI_SCANNER_REGEX_H
#define PICI_SCANNER_REGEX_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "scanner/nfa.h"

/* Zeroed, this is the built-in scanner's. */
typedef struct {
    bool is_flex;           /* Bytes and not UTF-8; r/s for r(?=s). */
    bool repeats_series;    /* As POSIX has it, ab{2} is (ab){2}. */
    bool splices_fragments; /* As in AT&T's lex, a fragment gets no parentheses. */
} RegexDialect;

/* The pieces are not joined yet. Those of the trail follow the head's, and are the last made. */
typedef struct {
    Span text;
    NfaPiece head;
    NfaPiece trail; /* What must follow: for a '$', a newline. */
    bool has_trail;
    bool trail_has_operator; /* It has a choice or a repetition. */
    bool at_line_start;
    bool names_newline; /* A character or a class in it can be one. */
} Regex;

typedef struct RegexReader RegexReader;

RegexReader *regex_reader(Nfa *nfa, const Pattern *fragments, int fragment_count,
                          RegexDialect dialect, Diagnostics *diag);
/* False after an error, which is reported, or when the NFA is full, which is not. */
bool regex_read(RegexReader *reader, const Pattern *pattern, Regex *regex);
/* Reports the faults of the fragments that no pattern has used, and tells whether all are sound. */
bool regex_check_fragments(RegexReader *reader);

#endif
