/* A parser with locations, destructors, LAC and verbose messages, on a heap that runs out. */
%{
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct {
    const char *input;
    int allocations_left, live_blocks, destroyed;
    char message[80];
} host;

static void *host_allocate(size_t size)
{
    if (host.allocations_left-- <= 0)
        return NULL;
    host.live_blocks++;
    return malloc(size);
}

#define YYMALLOC host_allocate
#define YYFREE(block) (host.live_blocks--, free(block))
#define YYINITDEPTH 4
#define YYMAXDEPTH 100
#define yyerror(text) snprintf(host.message, sizeof host.message, "%s", text)
#define yylex(value, place) (*host.input == 'w' ? (host.input++, WORD) : *host.input ? *host.input++ : 0)
%}
%define api.pure
%define parse.error verbose
%define parse.lac full
%locations
%token WORD "a word"
%destructor { host.destroyed++; } <> '(' ')' WORD
%%
nest: WORD | '(' nest ')' { $$ = $1 + $2 + $3; } ;
%%
static int parse(const char *input, int allocations)
{
    memset(&host, 0, sizeof host);
    host.input = input;
    host.allocations_left = allocations;
    const int result = yyparse();
    assert(host.live_blocks == 0);
    return result;
}

int main(void)
{
    /* The stack grows only for deep input. */
    assert(parse("w", 0) == 0);
    assert(parse("((((((((((w))))))))))", 2) == 0 && host.allocations_left == 0);

    /* A failed allocation destroys every symbol. */
    assert(parse("((((((((((w))))))))))", 1) == 2 && host.destroyed == 7);
    assert(strcmp(host.message, "memory exhausted") == 0);

    char deep[200] = "";
    memset(deep, '(', sizeof deep - 1);
    assert(parse(deep, 100) == 2 && host.destroyed == YYMAXDEPTH - 1);

    assert(parse("()", 0) == 1 && host.destroyed == 2);
    assert(strcmp(host.message, "syntax error, unexpected ')', expecting a word or '('") == 0);

    /* Quotes stay where a name needs them. */
    char name[16];
    assert(yytnamerr(name, "\"a\\\\b\"") == 3 && strcmp(name, "a\\b") == 0);
    assert(yytnamerr(name, "\"it's\"") == 6 && strcmp(name, "\"it's\"") == 0);
    return 0;
}
