/* A grammar that defines yyoverflow moves the stacks itself. */
%{
#include "trap.h"
#define YYINITDEPTH 8
static void *blocks[64];
static int block_count;
static void *larger(const void *stack, size_t used)
{
    return blocks[block_count++] = memcpy(malloc(used * 4 + 64), stack, used);
}
#define yyoverflow(message, states, states_used, values, values_used, size) \
    do {                                                                    \
        *(states) = larger(*(states), (size_t)(states_used));               \
        *(values) = larger(*(values), (size_t)(values_used));               \
        *(size) *= 2;                                                       \
    } while (0)
%}
%%
top  : nest { printf("depth %d", $1); } ;
nest : %empty { $$ = 0; } | '(' nest ')' { $$ = $2 + 1; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("(((((((((((((((((((((((((((((())))))))))))))))))))))))))))))", yyparse());
    printf("moved: %d\n", block_count > 0);
    while (block_count > 0)
        free(blocks[--block_count]);
    return 0;
}
