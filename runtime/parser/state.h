#if YYBARE_SLOTS
#if YYNSTATES > 65536
typedef long yyslot;
#elif YYNSTATES > 32768
typedef unsigned short yyslot;
#elif YYNSTATES > 256
typedef short yyslot;
#elif YYNSTATES > 128
typedef unsigned char yyslot;
#else
typedef signed char yyslot;
#endif
#define YYSLOT(yystate, yyclass) YYCAST(yyslot, yystate)
#define YYSTATE_OF(yyof) YYCAST(int, yyof)
#define YYCLASS_OF(yyof) YYCAST(int, yyof)
#else
#if YYNSTATES > 65535
typedef unsigned long long yyslot;
#define YYCLASS_BITS 32
#else
#if defined __SIZEOF_INT__ && __SIZEOF_INT__ >= 4
typedef unsigned yyslot;
#else
typedef unsigned long yyslot;
#endif
#define YYCLASS_BITS 16
#endif
/* A slot of the stack holds a state and, for the gotos, the class of that state. */
#define YYSLOT(yystate, yyclass) (YYCAST(yyslot, yystate) << YYCLASS_BITS | (yyclass))
#define YYSTATE_OF(yyof) YYCAST(int, (yyof) >> YYCLASS_BITS)
#define YYCLASS_OF(yyof) YYCAST(int, (yyof) & (YYSLOT(1, 0) - 1))
#endif
typedef yyslot yy_state_t;

#define YYNO_TOKEN (-2)
enum { YYENOMEM = -2 };

/* Why code outside yyparse has returned to it. */
enum {
#if YYSPLIT
    YYEVENT_RETURN, /* An action's own return statement, which cannot set an event. */
    YYEVENT_RESUME,
    YYEVENT_TOO_DEEP,
    YYEVENT_ACCEPT,
    YYEVENT_WRONG_TOKEN,
    YYEVENT_RAISED_ERROR,
    YYEVENT_BACKUP,
#else
    YYEVENT_RETURN,
#endif
#if YYSPLIT || YYMENDS
    YYEVENT_NEEDS_TOKEN,
#endif
#if YYSPLIT || YYMENDS || YYLAC
    YYEVENT_SYNTAX_ERROR,
#endif
#if YYMENDS
    YYEVENT_REPORT,
    YYEVENT_ERROR_RULES,
    YYEVENT_MENDED,
#endif
    YYEVENT_ABORT,
    YYEVENT_NO_MEMORY
};

#if YYPUSH
typedef yypstate yyparse_state;
#else
typedef struct yyparse_state yyparse_state;
#endif

/* What does not live in yyparse's frame must not have its address taken. */
#ifdef __cplusplus
#define YYNO_ADDRESS
#else
#define YYNO_ADDRESS register
#endif

#if YYSPLIT
#define YYREGISTERS                                                     \
    yyparse_state *yyp, yyslot *yytop,                                  \
        YYSTYPE *yyvsp YYUNUSED YYAND_LOCATION(YYLTYPE *yylsp YYUNUSED) \
            YYAND_PURE(YYNO_ADDRESS int yychar YYUNUSED)
/* Under this convention, the registers that a call of the lexer keeps need not be saved first. */
#if defined __clang__ && __clang_major__ >= 19 && defined __x86_64__ && !defined _WIN32 && \
    defined __OPTIMIZE__
#if !__has_feature(address_sanitizer) && !__has_feature(memory_sanitizer)
#define YYCONVENTION __attribute__((__preserve_none__))
#endif
#endif
#ifndef YYCONVENTION
#define YYCONVENTION
#endif
#endif

#if YYPURE
#undef yychar
#undef yylval
#undef yylloc
#endif
#if YYPURE || YYPUSH
#undef yynerrs
#endif

/* The stack is parallel arrays, because actions index its values and locations. */
#if YYPUSH
struct yypstate {
#else
struct yyparse_state {
#endif
#if YYPURE
    YYSTYPE *yytoken_value;
    YYIF_LOCATIONS(YYLTYPE *yytoken_location;)
    int yytoken_code; /* While a helper runs. */
#endif
#if YYPUSH
    int yynerrs;
    int yywaiting; /* For a token, in the middle of a parse. */
#elif YYPURE
    int *yyerror_count;
#endif
    int yyrecovering; /* Not 0 until errors are reported again. */
    int yyevent, yyresult;
#if YYSPLIT || YYPUSH
    int yyentry; /* The place at which to go on. */
#endif
#if YYSPLIT
    int(YYCONVENTION *yynext)(YYREGISTERS); /* Its function; null for yyparse. */
    size_t yydepth_mark;                    /* Bounds the C stack. */
#endif
    yyslot *yytop, *yylimit;
    YYIF_TREE(yyrecords yybuilt;)
    YYPARAMETER_MEMBERS
#if YYLAC
    int yyverified; /* The token that is known to be shifted, if any. */
#endif
#if YYMENDS
    yymender yymending;
#endif
    YYIF_RICH(yylog yylogging;)
    yyslot *yyss;
    YYSTYPE *yyvs;
    YYSTYPE *yytop_value; /* After growing. */
    YYIF_LOCATIONS(YYLTYPE *yyls; YYLTYPE * yytop_location;)
    void *yyheap;
    YYIF_TREE(yytree *yytarget;)
#if YYTREE && YYRESUMES
    yydebris yyleftovers;
#endif
#if YYWORDS_MESSAGES
    char *yylong_message;
    char yyshort_message[256];
#endif
    YYIF_LOCATIONS(YYLTYPE yyerror_range[3];)
#if YYFORMS
    yyform *yyforms;         /* One for each slot. */
    ptrdiff_t yyforms_ready; /* How many of them have been cleared. */
    yyform yyfirst_forms[YYINITDEPTH + YYSPARE_SLOTS + YYSPARE_FORMS];
#endif
    yyslot yyfirst_states[YYINITDEPTH + YYSPARE_SLOTS];
    YYSTYPE yyfirst_values[YYINITDEPTH + YYSPARE_SLOTS];
    YYIF_LOCATIONS(YYLTYPE yyfirst_locations[YYINITDEPTH + YYSPARE_SLOTS];)
};

#define YYVALUE_AT(yyat) (yyp->yyvs + ((yyat)-yyp->yyss))
#define YYLOCATION_AT(yyat) (yyp->yyls + ((yyat)-yyp->yyss))
static YYSTYPE yyzero_value YYUNUSED;

#if YYPURE
/* Until yyparse, whose variables these are. */
#define yychar (yyp->yytoken_code)
#define yylval (*yyp->yytoken_value)
#if YYLOCATIONS
#define yylloc (*yyp->yytoken_location)
#endif
#else
int yychar;
YYSTYPE yylval;
YYIF_LOCATIONS(YYLTYPE yylloc YYFIRST_LOCATION;)
#endif
#if YYPUSH
#define yynerrs (yyp->yynerrs)
#elif YYPURE
#define yynerrs (*yyp->yyerror_count)
#else
int yynerrs;
#endif
