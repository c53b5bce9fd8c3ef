/* The rule that %indentation adds for the end of a line. */
#ifndef PICI_SCANNER_LINE_ENDS_H
#define PICI_SCANNER_LINE_ENDS_H

#include "scanner/rules.h"

/* LF, CR LF or CR. */
NfaPiece line_end_piece(Nfa *nfa);
/* Reports each %skip that would hide line ends from that rule. */
void check_skipped_line_ends(Arena *scratch, const Scanner *scanner, Diagnostics *diag);

#endif
