/* What the recovery files ask of the parser that they become part of. A generated parser defines
 * these itself; this header serves where the files are compiled alone, as in their unit tests. */
#ifndef YY_REPAIR_HOST_H
#define YY_REPAIR_HOST_H

#include <stddef.h>

/* Symbol 0 is the end of input, 1 is `error` and 2 is any undefined token. */
extern int yyhost_token_count;
#define YYNTOKENS yyhost_token_count
/* Entering this state accepts. */
extern int yyhost_final_state;
#define YYFINAL yyhost_final_state

void *yyhost_allocate(size_t yysize);
void yyhost_free(void *yyblock);
#define YYMALLOC yyhost_allocate
#define YYFREE yyhost_free

typedef struct {
    int yystate;
} yyslot;

extern const int *yyrule_length;
extern const int *yyinsert_cost;

/* The state to shift to, a negated rule, or 0 for an error. Default reductions are applied. */
int yytable_action(int yystate, int yysymbol);
int yytable_goto(int yystate, int yyrule);
/* The rule that the state reduces without reading a token, or 0. */
int yytable_only_rule(int yystate);
const char *yyrepair_name(int yysymbol);

#endif
