/* Times nested lists of growing length and depth, and counts what the parser allocates. */
%code top {
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    long depth, length, position;
} Input;

static long allocations, bytes;

/* Every pass uses the same memory, or the system's page faults would be most of the time. */
static void *counted_malloc(size_t size)
{
    static long double pool[(128 << 20) / sizeof(long double)];
    void *block = (char *)pool + bytes;
    allocations++;
    bytes += (long)(size + 15) / 16 * 16;
    return bytes <= (long)sizeof pool ? block : NULL;
}

#define YYMALLOC counted_malloc
#define YYFREE(block) ((void)(block))
#define YYMAXDEPTH 100000000
}
%code {
static int yylex(YYSTYPE *value, Input *input);
static void yyerror(Input *input, const char *message);
static volatile long sink;
}
%define api.pure full
%define api.value.type {long}
%param {Input *input}
%%
top   : value { sink = $1; } ;
value : 'n' | '[' items ']' { $$ = $2 + 1; } ;
items : value | items ',' value { $$ = $1 + $3; } ;
%%
static int yylex(YYSTYPE *value, Input *input)
{
    const long position = input->position++ - input->depth;
    *value = 1;
    if (position < 0)
        return '[';
    if (position <= input->length)
        return position % 2 ? ',' : 'n';
    return position <= input->length + input->depth ? ']' : 0;
}

static void yyerror(Input *input, const char *message)
{
    fprintf(stderr, "token %ld: %s\n", input->position, message);
    exit(1);
}

static double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static void measure(long depth, long length)
{
    double best = 0;
    for (int pass = 0; pass < 7; pass++) {
        Input input = {depth, length, 0};
        allocations = bytes = 0;
        const double start = nanoseconds();
        yyparse(&input);
        const double time = (nanoseconds() - start) / (double)input.position;
        if (pass == 0 || time < best)
            best = time;
    }
    printf("%10ld %10ld %9.2f %12ld %12ld\n", length, depth, best, allocations, bytes);
}

int main(void)
{
    printf("    length      depth  ns/token  allocations  their bytes\n");
    for (long length = 100000; length <= 10000000; length *= 10)
        measure(10, length);
    for (long depth = 10000; depth <= 1000000; depth *= 10)
        measure(depth, 0);
    return 0;
}
