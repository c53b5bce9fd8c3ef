/* The parser branches on the token anyway, so a switch that told punctuation apart would be a
 * second jump to mispredict. A byte such as '=' is a whole token unless the next one could extend
 * some token of the table. */
#include "emit/scanner/singles.h"

#include "base/embedded.h"
#include "emit/c_text.h"

/* An entry, as templates/scanner/singles.c.in reads it. */
enum { EXTENDS_SINGLE = 1, MAY_BE_EXTENDED = 2, SINGLE_CODE_SHIFT = 2 };
enum { FEWEST_SINGLES = 4, MOST_EXTENSIONS = 16, MOST_SINGLE_CODE = 8191 };

static int extension_count(const Dfa *dfa, DfaStateId state)
{
    int count = 0;
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        count += dfa_next(dfa, state, byte) != DFA_DEAD;
    return count;
}

/* The token that the byte is by itself, if its rule has nothing to do but return it; else 0. */
static int single_token_code(const Scanner *scanner, int byte)
{
    const Dfa *dfa = &scanner->dfa;
    const DfaStateId state = dfa_next(dfa, dfa->starts[0], byte);
    if (dfa->accept[state] == NO_SCAN_RULE || depends_on_line_start(scanner, byte) ||
        extension_count(dfa, state) > MOST_EXTENSIONS)
        return 0;
    const ScanRule *rule = &scanner->rules[dfa->accept[state]];
    if (rule->token == NO_SYMBOL || !rule->is_plain || !is_bare_rule(rule) ||
        has_scanned_value(scanner->grammar, rule->token))
        return 0;
    const int code = scanner->grammar->symbols[rule->token].code;
    return code <= MOST_SINGLE_CODE ? code : 0;
}

const char *emit_single_tokens(Text *table, const Scanner *scanner)
{
    const Dfa *dfa = &scanner->dfa;
    int entries[BYTE_VALUES] = {0};
    int count = 0;
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        const int code = single_token_code(scanner, byte);
        if (code == 0)
            continue;
        count++;
        entries[byte] |= code << SINGLE_CODE_SHIFT;
        for (int next = 0; next < BYTE_VALUES; next++) {
            if (dfa_next(dfa, dfa_next(dfa, dfa->starts[0], byte), next) != DFA_DEAD) {
                entries[byte] |= MAY_BE_EXTENDED;
                entries[next] |= EXTENDS_SINGLE;
            }
        }
    }
    if (count < FEWEST_SINGLES)
        return "";
    c_array(table, "yyscan_singles", entries, BYTE_VALUES);
    return embedded_text("templates/scanner/singles.c.in");
}
