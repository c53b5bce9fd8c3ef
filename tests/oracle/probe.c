/* The main program of a forged parser: parses each line of token codes on standard input.
 *
 *     parser             prints every event
 *     parser digest      prints only a hash of each sentence's events
 *     parser starve      makes one allocation of each sentence fail */
#include "probe.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SERIAL_BITS = 24, ACTIONS_PER_TOKEN = 60, FIRST_FAILING_ALLOCATIONS = 4 };

typedef struct {
    const char *rest;
    int position;
    long actions_left;
    unsigned hash;
    unsigned digest;
    unsigned random;
    unsigned serial;
    int live_values;
    int live_blocks;
    int allocations_left;
} Parse;

static Parse parse;
static bool digest_only;
static bool is_live[1 << SERIAL_BITS];

static unsigned mixed(unsigned hash, unsigned long long number)
{
    return (unsigned)((hash * 0x9E3779B97F4A7C15ULL + number) * 0xD6E8FEB86659FD93ULL >> 32);
}

static void digest_text(const char *text)
{
    for (; *text != '\0'; text++)
        parse.digest = parse.digest * 33 + (unsigned char)*text;
}

void probe_note(const char *event, long long first, long long second)
{
    digest_text(event);
    parse.digest = mixed(mixed(parse.digest, (Value)first), (Value)second);
    if (!digest_only)
        printf("%s %lld %lld\n", event, first, second);
}

void probe_message(const char *event, const char *text)
{
    digest_text(text);
    if (!digest_only)
        printf("%s: %s\n", event, text);
}

int probe_printf(FILE *stream, const char *format, ...)
{
    (void)stream;
    va_list arguments;
    va_start(arguments, format);
    const int length = digest_only ? 0 : vprintf(format, arguments);
    va_end(arguments);
    return length;
}

Value probe_constant(void)
{
    return (Value)parse.hash << SERIAL_BITS;
}

Value probe_make(void)
{
    parse.serial = parse.serial % ((1U << SERIAL_BITS) - 1) + 1;
    is_live[parse.serial] = true;
    parse.live_values++;
    return probe_constant() | parse.serial;
}

static unsigned serial_of(Value value)
{
    return (unsigned)(value & ((1U << SERIAL_BITS) - 1));
}

static void release(Value value)
{
    const unsigned serial = serial_of(value);
    if (serial == 0)
        return;
    if (!is_live[serial])
        probe_note("FREED TWICE", serial, 0);
    is_live[serial] = false;
    parse.live_values--;
}

/* A "!" marks the codes of no token of the grammar, whose values no destructor would free. Nor
 * would one free the first token, if a push parser stops before it takes it. */
int probe_token(Value *value, int *position)
{
    char *end;
    const int code = (int)strtol(parse.rest, &end, 10);
    const bool owned = end != parse.rest && *end != '!' && parse.position > 0;
    parse.rest = end + (*end == '!');
    *position = ++parse.position;
    parse.hash = (unsigned)parse.position;
    parse.actions_left += owned ? ACTIONS_PER_TOKEN : 0;
    *value = owned ? probe_make() : probe_constant();
    probe_note("read", code, parse.position);
    return code;
}

void probe_action(int rule)
{
    parse.hash = (unsigned)rule;
    probe_note("action", rule, 0);
}

void probe_look(Value value)
{
    parse.hash = mixed(parse.hash, value);
    probe_note("  value", (long long)(value >> SERIAL_BITS), serial_of(value));
}

void probe_take(Value value)
{
    probe_look(value);
    release(value);
}

void probe_destroy(Value value)
{
    probe_note("destroy", (long long)(value >> SERIAL_BITS), serial_of(value));
    release(value);
}

int probe_chance(int odds, const char *event)
{
    parse.random = mixed(parse.random, 1);
    if (parse.random % (unsigned)odds != 0)
        return false;
    probe_message("  does", event);
    return true;
}

int probe_tired(void)
{
    return --parse.actions_left < 0;
}

void *probe_malloc(size_t size)
{
    if (--parse.allocations_left == 0) {
        puts("allocation fails");
        return NULL;
    }
    parse.live_blocks++;
    return malloc(size);
}

void probe_free(void *block)
{
    parse.live_blocks -= block != NULL;
    free(block);
}

int main(int argc, char **argv)
{
    const bool starve = argc > 1 && strcmp(argv[1], "starve") == 0;
    digest_only = argc > 1 && strcmp(argv[1], "digest") == 0;
    char *line = NULL;
    size_t room = 0;
    for (int number = 1; getline(&line, &room, stdin) >= 0; number++) {
        parse = (Parse){.rest = line,
                        .actions_left = 2L * ACTIONS_PER_TOKEN,
                        .random = (unsigned)number,
                        .allocations_left = starve ? number % FIRST_FAILING_ALLOCATIONS + 1 : 0};
        printf("sentence %d\n", number);
        const int status = probe_parse();
        if (digest_only)
            printf("digest %u\n", parse.digest);
        printf("end: status %d, %d values left, %d blocks left\n", status, parse.live_values,
               parse.live_blocks);
    }
    free(line);
    return 0;
}
