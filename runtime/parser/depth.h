/* The functions of a split parser pass control by tail calls. Where those may not become jumps, the
 * C stack is watched, and unwound to yyparse when it has grown by YYCALL_STACK bytes. */
#ifndef YYCALL_STACK
#define YYCALL_STACK 512
#endif

#if defined __clang__ && !defined __cplusplus && defined __has_attribute && \
    (defined __x86_64__ || defined __aarch64__)
#if __has_attribute(__musttail__)
#define YYTAIL __attribute__((__musttail__))
#endif
#endif

#ifdef YYTAIL
#define YYMARK_DEPTH() ((void)0)
#define YYGUESS_DEPTH() ((void)0)
#define YYTOO_DEEP() 0
#elif defined __GNUC__ && !defined __hppa__ && __SIZEOF_POINTER__ >= 4 && \
    (defined __x86_64__ || defined __i386__ || defined __aarch64__ || !defined __clang__)
#ifdef __cplusplus
#define YYFRAME() reinterpret_cast<size_t>(__builtin_dwarf_cfa())
#else
#define YYFRAME() ((size_t)(char *)__builtin_dwarf_cfa())
#endif
/* Where the frame of a function that yyparse calls begins. */
static YYNOINLINE size_t yycallee_frame(void)
{
    __asm__ __volatile__("");
    return YYFRAME();
}
/* The extra bytes are for arguments, so that the first call always gets ahead. */
static YYINLINE size_t yydepth_below(size_t yyframe)
{
    const size_t yybytes = YYCONVERT(size_t, YYCALL_STACK) + 64;
    return yyframe > yybytes ? yyframe - yybytes : 0;
}
#define YYMARK_DEPTH() (yyp->yydepth_mark = yydepth_below(yycallee_frame()))
/* Quicker, and on the safe side. */
#define YYGUESS_DEPTH() (yyp->yydepth_mark = yydepth_below(YYFRAME()))
#define YYTOO_DEEP() YYUNLIKELY(YYFRAME() < yyp->yydepth_mark)
#else
#define YYMARK_DEPTH() (yyp->yydepth_mark = (YYCALL_STACK) / 128 + 1)
#define YYGUESS_DEPTH() YYMARK_DEPTH()
#define YYTOO_DEEP() (yyp->yydepth_mark-- == 0)
#endif

#ifndef YYTAIL
#define YYTAIL
#endif

/* GCC makes no jumps of tail calls below -O2, and for states alone -O1 is as good and quicker.
 * Before version 12 this attribute would reset the user's other options. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__ && defined __OPTIMIZE__
#define YYWITH_ACTIONS __attribute__((__noipa__, __optimize__("optimize-sibling-calls")))
#define YYSTATES_ONLY \
    __attribute__((__noipa__, __optimize__("O1", "optimize-sibling-calls", "align-functions=16")))
#elif defined __GNUC__ && __GNUC__ >= 8 && !defined __clang__
#define YYWITH_ACTIONS __attribute__((__noipa__))
#define YYSTATES_ONLY YYWITH_ACTIONS
#else
#define YYWITH_ACTIONS YYNOINLINE YYCONVENTION
#define YYSTATES_ONLY YYWITH_ACTIONS
#endif
