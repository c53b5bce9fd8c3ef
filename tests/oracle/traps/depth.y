/* Depth is bounded by YYMAXDEPTH alone, and a longjmp leaves nothing but YYMALLOC's blocks. */
%{
#include "trap.h"
#include <setjmp.h>
#define YYMAXDEPTH limit
#define YYINITDEPTH 10
#define YYMALLOC pool_allocate
#define YYFREE(block) ((void)(block))
static long limit, opening, closing;
static int jumps, pool_size;
static void *pool[64];
static jmp_buf escape;
static void *pool_allocate(size_t size) { return pool[pool_size++] = malloc(size); }
%}
%%
top  : nest { printf("depth %d", $1); } ;
nest : %empty { if (jumps) longjmp(escape, 1); $$ = 0; } | '(' nest ')' { $$ = $2 + 1; } ;
%%
int yylex(void) { return opening-- > 0 ? '(' : closing-- > 0 ? ')' : 0; }
void yyerror(const char *message) { printf("[%s]", message); }
static void nest(long most, long depth)
{
    limit = most;
    opening = closing = depth;
    if (setjmp(escape) == 0)
        PARSE("nest", yyparse());
    while (pool_size > 0)
        free(pool[--pool_size]);
}
int main(void)
{
    nest(20, 16);
    nest(20, 40);
    nest(1000000, 999000);
    nest(1000000, 1001000);
    jumps = 1;
    nest(10000, 5000);
    jumps = 0;
    nest(10000, 5000);
    return 0;
}
