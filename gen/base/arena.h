/* Arenas: zeroed memory that is freed all at once. Allocation never returns NULL. When memory or
 * the budget runs out it jumps to the root's escape, where freeing the root frees everything. */
#ifndef PICI_BASE_ARENA_H
#define PICI_BASE_ARENA_H

#include <setjmp.h>
#include <stddef.h>

typedef struct Arena Arena;

/* The values that setjmp returns at the escape. */
typedef enum { ARENA_OUT_OF_MEMORY = 1, ARENA_OVER_BUDGET } ArenaFailure;

/* A root, or NULL without memory. With a NULL escape, a failure aborts. */
Arena *arena_create(jmp_buf *escape);
/* Scratch space that shares its parent's budget, and goes with the parent at the latest. */
Arena *arena_child(Arena *parent);
void arena_free(Arena *arena);

/* The budget and the peak cover the root and all its descendants. */
void arena_set_budget(Arena *arena, size_t bytes);
size_t arena_peak(const Arena *arena);

void *arena_alloc(Arena *arena, size_t count, size_t size);
/* Enlarges `old`, which this arena allocated with `old_count` elements. It may move, and
 * what it gains is not cleared, so that room which is never used costs no page. */
void *arena_grow(Arena *arena, void *old, size_t old_count, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
char *arena_string(Arena *arena, const char *text, size_t length);

#define NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (size_t)(count), sizeof(Type)))
#define COPY_ARRAY(arena, Type, items, count) \
    ((Type *)arena_copy((arena), (items), (size_t)(count), sizeof(Type)))

/* An array of `count` copies of `value`. */
int *arena_ints(Arena *arena, int count, int value);

#endif
