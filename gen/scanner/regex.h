/* Regular expressions in flex's syntax -> pieces of an NFA. */
#ifndef PICI_SCANNER_REGEX_H
#define PICI_SCANNER_REGEX_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "scanner/nfa.h"

typedef struct RegexReader RegexReader;

RegexReader *regex_reader(Nfa *nfa, const Lexicon *lexicon, Diagnostics *diag);
/* False after an error, which is reported, or when the NFA is full, which is not. */
bool regex_read(RegexReader *reader, const Pattern *pattern, NfaPiece *piece);
/* Reports the faults of the fragments that no pattern has used, and tells whether all are sound. */
bool regex_check_fragments(RegexReader *reader);

#endif
