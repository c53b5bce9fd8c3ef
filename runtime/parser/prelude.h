/* Compiler extensions are used where present, and never required. */
#if defined __GNUC__ || defined __clang__
#define YYUNUSED __attribute__((__unused__))
#define YYNOINLINE __attribute__((__noinline__))
#define YYINLINE __inline__ __attribute__((__always_inline__))
#define YYCOLD __attribute__((__cold__, __noinline__))
#define YYLIKELY(yytest) __builtin_expect(!!(yytest), 1)
#define YYUNLIKELY(yytest) __builtin_expect(!!(yytest), 0)
#else
#define YYUNUSED
#define YYNOINLINE
#define YYINLINE inline
#define YYCOLD
#define YYLIKELY(yytest) (yytest)
#define YYUNLIKELY(yytest) (yytest)
#endif

/* For a rare call that returns nothing. Clang would save registers for it on the common path. */
#if defined __clang__ && defined __x86_64__ && !defined _WIN32
#define YYRARE YYCOLD __attribute__((__preserve_most__))
#else
#define YYRARE YYCOLD
#endif

#ifdef __cplusplus
#define YYNULL nullptr
#define YYCAST(yytype, yyvalue) static_cast<yytype>(yyvalue)
#else
#define YYNULL ((void *)0)
#define YYCAST(yytype, yyvalue) ((yytype)(yyvalue))
#endif
/* For an integer that may have the type already, of which a compiler would warn. */
#define YYCONVERT(yytype, yyvalue) YYCAST(yytype, (yyvalue) + 0LL)

#include <stddef.h>

#ifndef YY_
#if defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#define YY_(yystring) dgettext("bison-runtime", yystring)
#else
#define YY_(yystring) yystring
#endif
#endif

/* A few states guard the stack, which has spare slots for the pushes between them. Where the user
 * has a say in its size, every push is checked instead, so that the limit is exact. */
#if YYUNGUARDED_RUN && !defined YYMAXDEPTH && !defined yyoverflow && !YYFREESTANDING
#define YYGUARDED 1
#define YYSPARE_SLOTS (YYUNGUARDED_RUN + 3)
#else
#define YYGUARDED 0
#define YYSPARE_SLOTS 2
#endif

#if YYFREESTANDING
/* There is no heap, so the first stack is the only one. */
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 200
#endif
#undef YYINITDEPTH
#define YYINITDEPTH YYMAXDEPTH
#ifndef YYMALLOC
#define YYMALLOC(yybytes) ((void)(yybytes), YYNULL)
#define YYFREE(yyblock) ((void)(yyblock))
#endif
#else
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#if YYTREE
#define YYMAXDEPTH YYCAST(ptrdiff_t, YYCAST(unsigned, -1) / 2)
#else
#define YYMAXDEPTH 10000
#endif
#endif
#endif
