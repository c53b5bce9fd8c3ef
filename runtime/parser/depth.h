/* States pass control by tail calls. Where those may not become jumps, the C stack is watched,
 * and unwound to the driver when it has grown. */
#if YYSPLIT && defined __clang__ && !defined __cplusplus && defined __has_attribute && \
    (defined __x86_64__ || defined __aarch64__)
#if __has_attribute(__musttail__)
#define YYTAIL __attribute__((__musttail__))
#endif
#endif

#if defined YYTAIL || !YYSPLIT
#define YYMARK_DEPTH() ((void)0)
#define YYTOO_DEEP() 0
#elif defined __GNUC__ && !defined __hppa__ && \
    (defined __x86_64__ || defined __i386__ || defined __aarch64__ || !defined __clang__)
#ifdef __cplusplus
#define YYFRAME() reinterpret_cast<size_t>(__builtin_dwarf_cfa())
#else
#define YYFRAME() ((size_t)(char *)__builtin_dwarf_cfa())
#endif
#define YYMARK_DEPTH() (yyp->yydepth_mark = YYFRAME() - 16384)
#define YYTOO_DEEP() YYUNLIKELY(YYFRAME() < yyp->yydepth_mark)
#else
#define YYMARK_DEPTH() (yyp->yydepth_mark = 16)
#define YYTOO_DEEP() (yyp->yydepth_mark-- == 0)
#endif

#ifndef YYTAIL
#define YYTAIL
#endif
