/* Code outside yyparse works on copies of its parameters, and writes back what it has changed. */

/* The type that a parameter declared with this type really has. */
#ifdef __cplusplus
extern "C++" template <class yytype> yytype yydecayed(yytype);
#define YYDECAY(yytype) decltype(yydecayed(*static_cast<yytype *>(nullptr)))
#elif defined __GNUC__ || defined __clang__
#define YYDECAY(yytype) __typeof__((void)0, *(yytype *)0)
#else
#define YYDECAY(yytype) yytype
#endif

typedef union {
    const volatile void *yygiven;
    void *yyat;
} yyargument;

#define YYARGUMENT(yyk) (*YYCAST(yytype##yyk *, yyp->yyarguments[yyk].yyat))

#ifdef __cplusplus
#define YYBORROW(yyclass, yyk, yyname) yytype##yyk &yyname YYUNUSED = YYARGUMENT(yyk);
#define YYGIVE_BACK(yyk, yyname)
#else
#define YYBORROW(yyclass, yyk, yyname)                     \
    yyclass yytype##yyk yyname YYUNUSED = YYARGUMENT(yyk); \
    const yytype##yyk yyold##yyk YYUNUSED = yyname;
/* As bytes, because a struct with a const member cannot be assigned. */
#define YYGIVE_BACK(yyk, yyname)                                        \
    if (YYDIFFERS(yyname, yyold##yyk)) {                                \
        yytype##yyk yynew = yyname;                                     \
        YYCOPY_BYTES(yyp->yyarguments[yyk].yyat, &yynew, sizeof yynew); \
    }
#endif

#if defined __GNUC__ || defined __clang__
#define YYIS_SCALAR(yyvalue) (__builtin_classify_type(yyvalue) <= 5)
#define YYSCALAR(yyvalue) __builtin_choose_expr(YYIS_SCALAR(yyvalue), yyvalue, 0)
#define YYDIFFERS(yynow, yyold) (!YYIS_SCALAR(yynow) || YYSCALAR(yynow) != YYSCALAR(yyold))
#define YYCOPY_BYTES __builtin_memcpy
#else
#define YYDIFFERS(yynow, yyold) 1
#define YYCOPY_BYTES(yyto, yyfrom, yysize)      \
    for (size_t yyi = 0; yyi < (yysize); yyi++) \
    ((char *)(yyto))[yyi] = ((const char *)(yyfrom))[yyi]
#endif
