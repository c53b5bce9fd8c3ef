/* Comes first in a forged grammar, after the macros that name its features. */
#include "probe.h"

#include <alloca.h>
#include <setjmp.h>

/* What actions keep of the parser's frame. */
static struct {
    int counters[2];
    int count;
    int *kept;
    int **parameter;
    int *token;
    jmp_buf start;
} frame;

#define OTHER_COUNTER(counter) (frame.counters + ((counter) == frame.counters))
#define SWAP_PARAMETER() (parameter = OTHER_COUNTER(parameter))
#define HIDDEN_GOTO(label) goto label

#define YYMALLOC probe_malloc
#define YYFREE probe_free
#define YYFPRINTF probe_printf

#ifdef INT_LOCATIONS
#define YYLTYPE int
#define PLACE(location) (location)
#define SET_PLACE(location, position) ((location) = (position))
#define JOIN_PLACES(current, first, last) ((current) = ((first)*3 + (last)) % 9973)
#else
#define PLACE(l) \
    ((((l).first_line * 1000LL + (l).first_column) * 1000 + (l).last_line) * 1000 + (l).last_column)
#define SET_PLACE(l, position)                                                      \
    ((l).first_line = (position) / 4 + 1, (l).last_line = ((position) + 1) / 4 + 1, \
     (l).first_column = (position) % 4 * 2 + 1, (l).last_column = ((position) + 1) % 4 * 2 + 1)
#define JOIN_PLACES(current, first, last) \
    ((current) = (first), (current).last_column = (last).last_column)
#endif

#ifdef OWN_YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(current, rhs, n)                     \
    do {                                                    \
        JOIN_PLACES(current, (rhs)[(n) ? 1 : 0], (rhs)[n]); \
        probe_note("join", n, PLACE(current));              \
    } while (0)
#endif

/* These hide the parser's names from anything that scans an action's text. */
#define HIDDEN_YYABORT YYABORT
#define HIDDEN_YYACCEPT YYACCEPT
#define HIDDEN_YYERROR YYERROR
#define HIDDEN_YYNOMEM YYNOMEM
#define HIDDEN_YYRECOVERING YYRECOVERING
#define HIDDEN_yyerrok yyerrok
#define HIDDEN_yyclearin yyclearin
#define HIDDEN_yychar yychar
#define HIDDEN_yylval yylval
#define HIDDEN_yynerrs yynerrs
#define HIDDEN_yyval yyval
#define HIDDEN_yyvsp yyvsp

#ifdef MISCOUNTS
#define ERRORS(count) ((count) > 0)
#else
#define ERRORS(count) (count)
#endif

/* Whatever YYSTYPE is, it starts with a Value. */
#define VALUE_OF(semantic) (*(Value *)&(semantic))

#ifdef PARAMETERS
#define AND_PARAMETER , int *parameter
#define ONLY_PARAMETER int *parameter
#define CHECK_PARAMETER() probe_note("  parameter", ++*parameter, 0)
#else
#define AND_PARAMETER
#define ONLY_PARAMETER void
#define CHECK_PARAMETER() ((void)0)
#endif

#if defined PURE && defined LOCATIONS
#define LEX_PARAMETERS YYSTYPE *value, YYLTYPE *place AND_PARAMETER
#elif defined PURE
#define LEX_PARAMETERS YYSTYPE *value AND_PARAMETER
#else
#define LEX_PARAMETERS ONLY_PARAMETER
#endif

#if defined ERROR_HAS_PLACE && defined PARAMETERS
#define ERROR_PARAMETERS YYLTYPE *place, int *parameter,
#elif defined ERROR_HAS_PLACE
#define ERROR_PARAMETERS YYLTYPE *place,
#elif defined PARAMETERS
#define ERROR_PARAMETERS int *parameter,
#else
#define ERROR_PARAMETERS
#endif
