/* Small requests are cut from shared chunks. A large one gets a chunk of its own, so that a
 * growing vector is reallocated in place and leaves no dead copies behind. */
#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CHUNK_BYTES = 512, CHUNK_BYTES = 64 * 1024, LARGE_BYTES = 8 * 1024, ALIGNMENT = 16 };

typedef struct Chunk {
    struct Chunk *next;
    struct Chunk **link;
    size_t bytes;
} Chunk;

enum { HEADER_BYTES = (sizeof(Chunk) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT };

struct Arena {
    Arena *root;
    Arena *children;
    Arena *sibling;
    Arena **link;
    Chunk *chunks;
    char *free;
    size_t room;
    size_t chunk_bytes; /* Starts small, as most scratch arenas stay so. */
    /* In the root only. */
    jmp_buf *escape;
    size_t used;
    size_t peak;
    size_t budget;
};

static _Noreturn void fail(const Arena *arena, ArenaFailure why)
{
    if (arena->root->escape == NULL)
        abort();
    longjmp(*arena->root->escape, (int)why);
}

static size_t checked_bytes(const Arena *arena, size_t count, size_t size)
{
    const size_t most = SIZE_MAX / 2;
    if ((count | size) > UINT16_MAX / 2 && size != 0 && count > most / size)
        fail(arena, ARENA_OUT_OF_MEMORY);
    return (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static void charge(const Arena *arena, size_t bytes)
{
    Arena *root = arena->root;
    if (root->used > root->budget || bytes > root->budget - root->used)
        fail(arena, ARENA_OVER_BUDGET);
    root->used += bytes;
    if (root->used > root->peak)
        root->peak = root->used;
}

static char *attach(Chunk *chunk, size_t bytes)
{
    chunk->bytes = bytes;
    *chunk->link = chunk;
    if (chunk->next != NULL)
        chunk->next->link = &chunk->next;
    return (char *)chunk + HEADER_BYTES;
}

static char *new_chunk(Arena *arena, size_t bytes)
{
    charge(arena, bytes);
    Chunk *chunk = calloc(1, HEADER_BYTES + bytes);
    if (chunk == NULL)
        fail(arena, ARENA_OUT_OF_MEMORY);
    chunk->next = arena->chunks;
    chunk->link = &arena->chunks;
    return attach(chunk, bytes);
}

Arena *arena_create(jmp_buf *escape)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (arena != NULL)
        *arena = (Arena){.root = arena, .escape = escape, .budget = SIZE_MAX};
    return arena;
}

Arena *arena_child(Arena *parent)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (arena == NULL)
        fail(parent, ARENA_OUT_OF_MEMORY);
    *arena = (Arena){.root = parent->root, .sibling = parent->children, .link = &parent->children};
    if (arena->sibling != NULL)
        arena->sibling->link = &arena->sibling;
    parent->children = arena;
    return arena;
}

void arena_free(Arena *arena)
{
    if (arena == NULL)
        return;
    for (Arena *child = arena->children, *next = NULL; child != NULL; child = next) {
        next = child->sibling;
        arena_free(child);
    }
    for (Chunk *chunk = arena->chunks, *next = NULL; chunk != NULL; chunk = next) {
        next = chunk->next;
        arena->root->used -= chunk->bytes;
        free(chunk);
    }
    if (arena->link != NULL)
        *arena->link = arena->sibling;
    if (arena->sibling != NULL)
        arena->sibling->link = arena->link;
    free(arena);
}

void arena_set_budget(Arena *arena, size_t bytes)
{
    arena->root->budget = bytes;
}

size_t arena_peak(const Arena *arena)
{
    return arena->root->peak;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    const size_t bytes = checked_bytes(arena, count, size);
    if (bytes >= LARGE_BYTES)
        return new_chunk(arena, bytes);
    if (bytes > arena->room || arena->free == NULL) {
        const size_t doubled = 2 * arena->chunk_bytes + bytes + FIRST_CHUNK_BYTES;
        arena->chunk_bytes = doubled < CHUNK_BYTES ? doubled : CHUNK_BYTES;
        arena->free = new_chunk(arena, arena->chunk_bytes);
        arena->room = arena->chunk_bytes;
    }
    char *memory = arena->free;
    arena->free += bytes;
    arena->room -= bytes;
    return memory;
}

void *arena_grow(Arena *arena, void *old, size_t old_count, size_t count, size_t size)
{
    const size_t old_bytes = checked_bytes(arena, old_count, size);
    const size_t bytes = checked_bytes(arena, count, size);
    if (old_bytes < LARGE_BYTES) {
        void *memory = arena_alloc(arena, count, size);
        return old_count == 0 ? memory : memcpy(memory, old, old_count * size);
    }
    charge(arena, bytes - old_bytes);
    Chunk *chunk = realloc((char *)old - HEADER_BYTES, HEADER_BYTES + bytes);
    if (chunk == NULL)
        fail(arena, ARENA_OUT_OF_MEMORY);
    return attach(chunk, bytes);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    void *memory = arena_alloc(arena, count, size);
    return count == 0 ? memory : memcpy(memory, items, count * size);
}

char *arena_string(Arena *arena, const char *text, size_t length)
{
    char *copy = arena_alloc(arena, length + 1, 1);
    return length == 0 ? copy : memcpy(copy, text, length);
}

int *arena_ints(Arena *arena, int count, int value)
{
    int *items = NEW_ARRAY(arena, int, count);
    for (int i = 0; i < count; i++)
        items[i] = value;
    return items;
}
