/* libFuzzer target for the scanner: each line of the input is a regular expression. The first two
 * are the fragments a and b. Whatever builds is also emitted, and run on the input itself. An input
 * of odd length adds %indentation. */
#include "emit/scanner/scanner.h"
#include "interpret/text_tokens.h"
#include "syntax/read.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FUZZ_SCANNER_STATES = 200 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char *grammar_around(Arena *arena, const char *lines)
{
    static const char *const directives[] = {"%fragment a", "%fragment b",    "%pattern T",
                                             "%skip",       "%pattern <*> U", "%pattern <M> '+'"};
    Text text = {.arena = arena};
    text_add(&text, "%mode M\n");
    if (strlen(lines) % 2 != 0)
        text_add(&text, "%indentation I D N '(' ')'\n");
    for (int i = 0; *lines != '\0'; i++) {
        const size_t length = strcspn(lines, "\n");
        text_printf(&text, "%s /%.*s/\n", directives[i < COUNT_OF(directives) ? i : 2], (int)length,
                    lines);
        lines += length + (lines[length] == '\n');
    }
    text_add(&text, "%%\nstart: \"if\" \"in\" \"or\" \"otherwise\" '+';\n");
    return text_string(&text);
}

/* No match may be empty, or the scanner would never end. */
static void check_scanner(Arena *arena, const Scanner *scanner)
{
    for (int mode = 0; mode < scanner->dfa.mode_count; mode++) {
        if (scanner->dfa.accept[scanner->dfa.starts[mode]] != NO_SCAN_RULE)
            abort();
    }
    if (dfa_minimise(arena, &scanner->dfa).state_count != scanner->dfa.state_count)
        abort();
    Text out = {.arena = arena};
    emit_scanner(&out, scanner, &(CodeWriter){scanner->grammar, "grammar.y", false});
}

static void check_tokens(const TextTokens *found, int length)
{
    int end = 0;
    for (int i = 0; i < found->tokens.count; i++) {
        const TextToken token = found->tokens.items[i];
        if (token.start < end || token.end < token.start || token.end > length ||
            (token.symbol == SYMBOL_END) != (i == found->tokens.count - 1))
            abort();
        end = token.end;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_create(NULL);
    Diagnostics *diag = diag_create(arena, NULL);
    Limits limits = limits_default();
    limits.most[LIMIT_SCANNER_STATES] = FUZZ_SCANNER_STATES;
    const char *text = grammar_around(arena, arena_string(arena, (const char *)data, size));
    const Grammar *grammar = read_grammar_string(arena, text, diag);
    const Scanner *scanner = grammar != NULL ? scanner_build(arena, grammar, &limits, diag) : NULL;
    if (scanner != NULL) {
        const TextTokens found = text_tokens(arena, scanner, (const char *)data, (int)size);
        check_scanner(arena, scanner);
        check_tokens(&found, (int)size);
    } else if (grammar != NULL && grammar->lexicon.patterns.count > 0 && !diag_failed(diag)) {
        abort();
    }
    arena_free(arena);
    return 0;
}
