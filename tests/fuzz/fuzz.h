/* The entry of a libFuzzer target. It runs fuzz_in_arena, which the including file defines, on an
 * input that is not empty and with bounded memory. */
#ifndef PICI_TESTS_FUZZ_H
#define PICI_TESTS_FUZZ_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { FUZZ_MEMORY_BYTES = 256 << 20 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
static void fuzz_in_arena(Arena *arena, const uint8_t *data, size_t size);

static void require(bool holds, const char *claim)
{
    if (holds)
        return;
    (void)fprintf(stderr, "it is false that %s\n", claim);
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    jmp_buf escape;
    Arena *const arena = arena_create(&escape);
    if (arena != NULL && size > 0) {
        arena_set_budget(arena, FUZZ_MEMORY_BYTES);
        if (setjmp(escape) == 0)
            fuzz_in_arena(arena, data, size);
    }
    arena_free(arena);
    return 0;
}

#endif
