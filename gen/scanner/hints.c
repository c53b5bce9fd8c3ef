#include "scanner/hints.h"

#include "base/spelling.h"

enum { MOST_HINTED_SCANNER_ERRORS = 50 };

const char *scan_name_hint(Arena *arena, const Diagnostics *diag, const Interner *names,
                           const char *name)
{
    Speller speller = {.word = name};
    const bool worthwhile = diag_error_count(diag) < MOST_HINTED_SCANNER_ERRORS;
    for (int i = 0; worthwhile && i < names->keys.count; i++) {
        const InternedKey key = names->keys.items[i];
        speller_offer(&speller, arena_string(arena, key.bytes, key.length));
    }
    return speller_hint(arena, &speller);
}
