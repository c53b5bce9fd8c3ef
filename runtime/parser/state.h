/* The state of one parse. The stack is parallel arrays, as actions index its values and
 * locations. The states run in functions that keep the stack's top in registers, and return to
 * the driver with an event whenever something unusual happens. */

#if YYDIRECT && YYNSTATES > 65535
typedef unsigned long long yyslot;
#define YYCLASS_BITS 32
#elif defined __SIZEOF_INT__ && __SIZEOF_INT__ >= 4
typedef unsigned yyslot;
#define YYCLASS_BITS (YYDIRECT ? 16 : 0)
#else
typedef unsigned long yyslot;
#define YYCLASS_BITS (YYDIRECT ? 16 : 0)
#endif
typedef yyslot yy_state_t;

/* A slot holds a state and, for the direct parser's gotos, the class of that state. */
#define YYSLOT(yystate, yyclass) (YYCAST(yyslot, yystate) << YYCLASS_BITS | (yyclass))
#define YYSTATE_OF(yyof) YYCAST(int, (yyof) >> YYCLASS_BITS)
#define YYCLASS_OF(yyof) ((yyof) & ((YYCAST(yyslot, 1) << YYCLASS_BITS) - 1))

#define YYNO_TOKEN (-2)
/* Each shift halves the error status, so three of them end the recovery. */
#define YYJUST_FAILED 4
/* The result of handling an event, where it is not that of the parse. */
#define YYGO_ON (-1)

enum {
    YYEVENT_RETURN, /* An action's own return statement, which cannot set an event. */
    YYEVENT_RESUME,
    YYEVENT_PAUSE,
    YYEVENT_ACCEPT,
    YYEVENT_ABORT,
    YYEVENT_NO_MEMORY,
    YYEVENT_SYNTAX_ERROR,
    YYEVENT_RAISED_ERROR,
    YYEVENT_BACKUP
};

#if YYLOCATIONS
#define YYAND_LOCATION(...) , __VA_ARGS__
#define YYIF_LOCATIONS(...) __VA_ARGS__
#else
#define YYAND_LOCATION(...)
#define YYIF_LOCATIONS(...)
#endif
#if YYPURE
#define YYAND_PURE(...) , __VA_ARGS__
#else
#define YYAND_PURE(...)
#endif

#if YYPUSH
typedef yypstate yyparse_state;
#else
typedef struct yyparse_state yyparse_state;
#endif

#define YYREGISTERS                                                     \
    yyparse_state *yyp, yyslot *yyssp,                                  \
        YYSTYPE *yyvsp YYUNUSED YYAND_LOCATION(YYLTYPE *yylsp YYUNUSED) \
            YYAND_PURE(int yychar YYUNUSED)
#define YYVALUE_AT(yyat) (yyp->yyvs + ((yyat)-yyp->yyss))
#define YYLOCATION_AT(yyat) (yyp->yyls + ((yyat)-yyp->yyss))

#if YYPURE
#undef yychar
#undef yylval
#undef yylloc
#endif
#if YYPURE || YYPUSH
#undef yynerrs
#endif

typedef int yystate_code(YYREGISTERS);

#if YYPUSH
struct yypstate
#else
struct yyparse_state
#endif
{
#if YYPURE
    YYSTYPE yytoken_value;
    YYIF_LOCATIONS(YYLTYPE yytoken_location;)
    int yytoken_code; /* While the driver runs. */
#endif
#if YYPURE || YYPUSH
    int yynerrs;
#endif
    int yyrecovering;
    int yyevent;
    int yyentry;
    yystate_code *yynext;
    yyslot *yytop;
    yyslot *yylimit;
    size_t yydepth_mark; /* Bounds the C stack. */
    YYPARAMETER_MEMBERS
#if YYLAC
    int yyverified; /* The token that is known to be shifted, if any. */
#endif
#if YYPUSH
    int yywaiting;
#endif
#if YYMENDS
    yymender yymending;
#endif
    YYSTYPE *yytop_value; /* After growing. */
    yyslot *yyss;
    YYSTYPE *yyvs;
    YYIF_LOCATIONS(YYLTYPE *yyls;)
    void *yyheap;
    YYIF_LOCATIONS(YYLTYPE yyerror_range[3];)
    yyslot yyfirst_states[YYINITDEPTH + YYSPARE_SLOTS];
    YYSTYPE yyfirst_values[YYINITDEPTH + YYSPARE_SLOTS];
    YYIF_LOCATIONS(YYLTYPE yyfirst_locations[YYINITDEPTH + YYSPARE_SLOTS];)
};

static YYSTYPE yyzero_value YYUNUSED;

#if YYPURE
#define yychar (yyp->yytoken_code)
#define yylval (yyp->yytoken_value)
#define yylloc (yyp->yytoken_location)
#else
int yychar;
YYSTYPE yylval;
YYIF_LOCATIONS(YYLTYPE yylloc YYFIRST_LOCATION;)
#endif
#if YYPURE || YYPUSH
#define yynerrs (yyp->yynerrs)
#else
int yynerrs;
#endif

/* Makes the driver go on in this state, which the top slot is then given. */
static void yyresume_in(yyparse_state *yyp, int yystate);
