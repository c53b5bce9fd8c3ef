/* A parser that checks itself on any bytes: for libFuzzer, and with its own main for seeded runs.
 * Every value is allocated and counted. Its actions interfere with recovery in all the ways they
 * can. The first byte says which allocation of the parser's is to fail; the rest are tokens. */
%define api.pure full
%define api.value.type {int *}
%locations
%param {Run *run}
%sync ';' '}'
%insert-cost 3 '!' '?' '#' '$' '^'
%insert-value { $$ = make(run, INSERTED); } NUMBER
%token NUMBER "number" NAME 70000 "name"
%left '+'
%nonassoc '<'
%precedence '?'
%destructor { release(run, $$); } <>

%code requires {
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const uint8_t *next, *end;
    int column;
    int allocations_left;
    int live;
    int messages;
    int reads_at_end;
    unsigned long history; /* A hash of all that happened. */
} Run;
}

%code {
#define REQUIRE(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "failed: %s\n", #condition), abort()))
#define YYINITDEPTH 8
#define YYMAXDEPTH 300
#define YYREPAIR_STEPS 20000
#define YYMALLOC allocate

enum { INSERTED = -1 };

static Run *current;

static void *allocate(size_t size)
{
    return current->allocations_left-- == 0 ? NULL : malloc(size);
}

static void record(Run *run, int event)
{
    run->history = (run->history * 31 + (unsigned)event) & 0xffffffffUL;
}

static int *make(Run *run, int number)
{
    int *value = (int *)malloc(sizeof *value);
    *value = number;
    run->live++;
    /* A push parser is given its first token before it runs any action. */
    if (number != 1)
        record(run, number);
    return value;
}

static void release(Run *run, int *value)
{
    record(run, value ? *value : 0);
    run->live -= value != NULL;
    free(value);
}

static int yylex(YYSTYPE *value, YYLTYPE *at, Run *run)
{
    static const int odd[] = {INT_MIN, -2, -1, YYerror, YYUNDEF, 259, 65536, 69999, INT_MAX};
    static const char plain[] = "nnnvvv;;;==++<(){}!?#$^";
    const int byte = run->next < run->end ? *run->next++ : -1;
    int token = byte < 0 ? 0 : byte < 240 ? plain[byte % 23] : odd[byte % 9];
    token = token == 'n' ? NUMBER : token == 'v' ? NAME : token;
    REQUIRE(run->column == 0 || at->last_column == run->column + 1);
    REQUIRE(byte >= 0 || ++run->reads_at_end < 10);
    at->first_column = ++run->column;
    at->last_column = run->column + 1;
    /* The default destructor covers the grammar's own tokens only. */
    *value = token == NUMBER || token == NAME || (byte >= 0 && byte < 240) ? make(run, run->column)
                                                                           : NULL;
    return token;
}

static void yyerror(YYLTYPE *at, Run *run, const char *message)
{
    REQUIRE(++run->messages <= run->column + 2);
    record(run, at->first_column);
    while (*message)
        record(run, *message++);
}

#define R(value) release(run, value)
#define NEW make(run, yyn + 1000)
}

%%

list:
    %empty { $$ = NEW; }
  | list statement { R($1); R($2); $$ = NEW; }
  ;
statement:
    NAME '=' sum ';' { REQUIRE(YYINSERTED(4) == !$4); R($1); R($2); R($3); R($4); $$ = NEW; }
  | '{' { REQUIRE(YYINSERTED(1) == !$1); $$ = NULL; } list '}'
        { REQUIRE(YYINSERTED(1) == !$1); R($1); (void)$2; R($3); R($4); $$ = NEW; }
  | '!' { R($1); YYERROR; }
  | '$' '$' { R($1); R($2); YYACCEPT; }
  | '^' '^' { R($1); R($2); YYABORT; }
  /* RULES | error ';' { R($2); $$ = NEW; } */
  /* RULES | '#' error { R($1); yyerrok; $$ = NEW; } */
  ;
sum:
    NUMBER { REQUIRE(YYINSERTED(1) == (*$1 == INSERTED)); }
  | NAME
  | sum '?' { R($2); }
  | '#' sum { R($1); $$ = $2; if (yychar > 0) { R(yylval); yyclearin; } } %prec '<'
  | '(' sum ')' { REQUIRE(YYINSERTED(1) == !$1); REQUIRE(YYINSERTED(3) == !$3); R($1); R($3); $$ = $2; }
  | sum '+' sum { R($2); R($3); }
  | sum '<' sum { R($2); R($3); }
  /* RULES | '(' error ')' { R($1); R($3); $$ = NEW; } */
  ;

%%

static unsigned long parse_bytes(const uint8_t *data, size_t size, int may_fail)
{
    Run run = {data + 1, data + size, 0, may_fail && data[0] < 32 ? data[0] : -1, 0, 0, 0, 0};
    current = &run;
    const int result = yyparse(&run);
    REQUIRE(result >= 0 && result <= 2);
    REQUIRE(run.live == 0);
    record(&run, result);
    return run.history;
}

#ifdef LIBFUZZER
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size > 0)
        parse_bytes(data, size, 1);
    return 0;
}
#else
static unsigned draw(unsigned count)
{
    static uint32_t seed = 1;
    seed = seed * 1664525U + 1013904223U;
    return (seed >> 16) % count;
}

/* Prints the history of each of many sentences, from slightly damaged to pure noise. */
int main(void)
{
    /* v = ( n + v ) ;  { v = n < n ; */
    static const uint8_t valid[] = {3, 9, 14, 0, 11, 3, 15, 6, 16, 3, 9, 0, 13, 0, 6, 17};
    for (int round = 0; round < 1000; round++) {
        uint8_t data[400];
        const size_t size = 1 + draw(round % 10 == 0 ? 400 : 50);
        const unsigned damage = 1 + draw(20);
        for (size_t i = 1, at = 0; i < size; i++, at += draw(30) == 0 ? draw(3) : 1)
            data[i] = draw(damage) == 0 ? (uint8_t)draw(256) : valid[at % sizeof valid];
        data[0] = (uint8_t)draw(32);
        printf("%d %lx\n", round, parse_bytes(data, size, 0));
        parse_bytes(data, size, 1);
    }
    return 0;
}
#endif
