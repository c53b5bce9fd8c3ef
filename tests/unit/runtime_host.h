/* What pici generates around the run-time files, written out for the grammar
 *
 *     %token WORD "a word"
 *     nest: WORD | '(' nest ')' ;
 *
 * with locations, destructors, LAC and verbose messages. */
#ifndef PICI_TESTS_RUNTIME_HOST_H
#define PICI_TESTS_RUNTIME_HOST_H

#include <stdio.h>
#include <stdlib.h>

typedef int YYSTYPE;
typedef struct {
    int first_line, first_column, last_line, last_column;
} YYLTYPE;
typedef enum {
    NO_KIND = -2,
    END = 0,
    ERROR,
    UNDEFINED,
    WORD,
    OPEN,
    CLOSE,
    ACCEPT,
    NEST
} yysymbol_kind_t;

static struct {
    const char *input;
    int allocations_left;
    int live_blocks;
    int destroyed;
    char message[80];
} host;

static void *host_allocate(size_t size)
{
    if (host.allocations_left-- <= 0)
        return NULL;
    host.live_blocks++;
    return malloc(size);
}

static void host_free(void *block)
{
    host.live_blocks--;
    free(block);
}

#define YYMALLOC host_allocate
#define YYFREE host_free
#define YYINITDEPTH 4
#define YYMAXDEPTH 100
#define YYPURE 1
#define YYDIRECT 1
#define YYSPLIT 1
#define YYLOCATIONS 1
#define YYPLAIN_LOCATIONS 1
#define YYDESTRUCTORS 1
#define YYLAC 1
#define YYGOTO_TABLES 1
#define YYTRACING 1
#define YYFULL_TRACE 1
#define YYSTYLE_SIMPLE 0
#define YYSTYLE_VERBOSE 1
#define YYSTYLE_CUSTOM 3
#define YYMESSAGES YYSTYLE_VERBOSE
#define YYNTOKENS 6
#define YYNSTATES 7
#define YYERROR_CODE ERROR
#define YYUNDEF_CODE UNDEFINED
#define YYTRANSLATE(token) ((yysymbol_kind_t)(token))
#define YYPARAMETER_MEMBERS
#define YYPARAMETERS
#define YYKEEP_PARAMETERS
#define YYCALL_LEX() host_lex()
#define YYCALL_ERROR(text) (void)snprintf(host.message, sizeof host.message, "%s", text)
#define YYFIRST_CODE host_states
#define YYFIRST_ENTRY 0

static int host_lex(void)
{
    if (*host.input == '\0')
        return END;
    const char c = *host.input++;
    return c == '(' ? OPEN : c == ')' ? CLOSE : WORD;
}

static const char *const yytname[] = {
    "\"end of file\"", "error", "\"invalid token\"", "\"a word\"", "'('", "')'", "$accept", "nest"};
static const int yystate_symbol[] = {0, WORD, OPEN, NEST, NEST, END, CLOSE};
static const int yyr1[] = {0, ACCEPT, NEST, NEST};
static const int yyrule_line[] = {0, 2, 2};
static const int yyrule_length[] = {2, 1, 3};
static const int yydefault_rule[] = {0, 1, 0, 0, 0, 0, 2};
static const int yyaction_base[] = {1, 0, 1, 2, 3, 0, 0};
static const int yyaction_check[] = {9, 9, END, 9, WORD, OPEN, 9, 9, CLOSE};
static const int yyaction_value[] = {0, 0, 5, 0, 1, 2, 0, 0, 6};
static const int yygoto_base[] = {0, 0, 0};
static const int yygoto_check[] = {0, 9, 9, 9, 9, 9, 9};
static const int yygoto_value[] = {3, 0, 0, 0, 0, 0, 0};
static const int yygoto_default[] = {0, 4, 4};

static const char *yysymbol_name(yysymbol_kind_t symbol)
{
    return yytname[symbol];
}

#define yydestruct(...) host.destroyed++
#define yyerror_target(slot) 0

#endif
