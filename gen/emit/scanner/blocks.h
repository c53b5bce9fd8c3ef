/* A DFA as direct code, for both kinds of scanner. It reads at yyp, up to yylimit, and numbers the
 * rules from 1. It leaves for yyrule_N after a match, and after reading too far for yyback, with
 * the last match in yymark and yyrule. */
#ifndef PICI_EMIT_SCANNER_BLOCKS_H
#define PICI_EMIT_SCANNER_BLOCKS_H

#include "emit/scanner/bytes.h"

typedef struct {
    const Dfa *dfa;
    ByteHelpers *helpers;
    /* C compilers take superlinear time on one huge function. So only the first states get code,
     * and the statement `to_tables` stands for the rest. */
    int most_states;
    const char *to_tables;
    /* With NULL, every state tests for the limit, and leaves for yyat_limit there. Otherwise a NUL
     * must stand at the limit. A match that may have ended only because of it leaves for yystop_N,
     * and that is noted here for its rule. */
    bool *stops;
    bool looks_ahead; /* Every match leaves for yystop_N. */
    /* By state, or NULL: a statement that is all of its block and takes no byte, and whether other
     * code jumps to its yyin_N. */
    const char *const *stand_ins;
    const bool *is_resumed;
} BlockWriter;

void emit_state_blocks(Text *out, const BlockWriter *writer);
/* The statement that starts a token in this mode. */
void emit_start_jump(Text *out, const BlockWriter *writer, int mode);

/* The bytes of which any run, wherever it is cut, matches only silent rules in the first mode. */
ByteSet blank_bytes(const Dfa *dfa, const bool *is_silent);

#endif
