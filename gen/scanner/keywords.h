/* Keywords are literals that a pattern matches too, as a name does "while". They can leave the
 * automaton: the pattern takes the text, and a perfect hash then tells whether it is one of them.
 * That is a single hard-to-predict branch where the automaton has one for each letter. */
#ifndef PICI_SCANNER_KEYWORDS_H
#define PICI_SCANNER_KEYWORDS_H

#include "scanner/nfa.h"

enum { KEYWORD_WORD_BYTES = 8 };

typedef struct {
    ScanRuleId rule;
    int length;
    uint64_t words[2]; /* Its first and its last bytes, the earliest lowest, with case bits set. */
    uint64_t case_bits[2]; /* 0x20 at each letter that may be in either case. */
} Keyword;

typedef struct {
    VECTOR(Keyword) keywords;
    bool is_caseless;
    bool has_long; /* Some keyword needs both its words. */
    uint64_t multiplier;
    int bits;
    int *slots; /* For each hash, a keyword's index plus 1, or 0. */
} KeywordTable;

/* Whether the rule that starts at `entry` is a short row of bytes, or of letters in either case. */
bool spell_keyword(const Nfa *nfa, NfaNodeId entry, Keyword *keyword);

/* Takes for each rule its host or NO_SCAN_RULE, and if it has one its spelling. Returns for each
 * rule the table of its guests or NULL. A guest that is in no table loses its host. */
const KeywordTable **make_keyword_tables(Arena *arena, const Keyword *spellings, ScanRuleId *hosts,
                                         int rule_count);

/* The rule of the keyword that the text is, or NO_SCAN_RULE. */
ScanRuleId find_keyword(const KeywordTable *table, const unsigned char *text, int length);

#endif
