/* A tree is one array of nodes in post-order, with one link in each. A node with children links to
 * its first child. A leaf links to the highest node that begins with it, which is the next sibling
 * of the node before the leaf. A last child is followed by its parent. So no walk needs a stack. */

#ifndef YYTREE_REALLOC
#define YYTREE_REALLOC realloc
#endif
#ifndef YYTREE_FREE
#define YYTREE_FREE free
#endif
#ifndef YYTREE_MAX_LENGTH
#define YYTREE_MAX_LENGTH 4294967294U
#endif

typedef struct yyrecord {
    yytree_offset yystart, yyend, yylink;
    yytree_offset yytag; /* The shape, then 10 bits of the field, then two marks. */
} yyrecord;

enum { YYTAG_INSERTED = 1, YYTAG_SKIPPED = 2, YYERROR_SHAPE = 1 };
#define YYTAG(yyshape) (YYCONVERT(yytree_offset, yyshape) << 12)
#define YYSHAPE_OF(yyof) YYCAST(int, (yyof)->yytag >> 12)
#define YYFIELD_OF(yyof) YYCAST(int, (yyof)->yytag >> 2 & 1023)

typedef struct yyrecords {
    yyrecord *yyitems;
    size_t yycount, yyroom;
    size_t yytext_length; /* To foresee how many there will be. */
    int yyfailed;
    yyrecord yyspare; /* Stands in for the array until there is one. */
} yyrecords;

struct yytree {
    yyrecord *yynodes;
    size_t yycount;
    const char *yytext;
    size_t yylength;
    char *yyown_text;
    struct yytree_fault *yyfaults;
    size_t yyfault_count;
    yytree_offset *yypoints; /* Made when a line is first asked for. */
    yytree_offset yystopped_at;
    int yyis_retry;
    int yyhas_debris; /* Recovery has left nodes. */
    int yyfailed;     /* Memory has run out. */
    YYTREE_MORE_MEMBERS
};

/* Null if the size is too large, too. */
static void *yytree_resize(void *yyblock, size_t yycount, size_t yysize)
{
    return yycount > YYCAST(size_t, -1) / 2 / yysize ? YYNULL
                                                     : YYTREE_REALLOC(yyblock, yycount * yysize);
}
