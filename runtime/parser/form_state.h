/* A list, or an option, which counts 0 or 1 and leaves its value in its slot. */
typedef struct yyform {
    size_t yycount, yyroom;
    int yypresent;
    YYSTYPE *yyitems;       /* One block holds the three arrays. */
    struct yyform *yyinner; /* For each item that is itself a list or an option. */
    YYIF_LOCATIONS(YYLTYPE *yylocations;)
} yyform;

/* For the empty alternatives of inlined rules, which have no slot. */
enum { YYSPARE_FORMS = 16 };

#define YYFORM_OF(yyvalue) (yyp->yyforms[&(yyvalue)-yyp->yyvs])
