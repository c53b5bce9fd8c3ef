#if !YYFREESTANDING
#if !defined YYMALLOC || !defined YYFREE
#include <stdlib.h>
#endif
#endif
#if YYTRACING && !defined YYFPRINTF
#include <stdio.h>
#endif
#if !defined YY_ && defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#endif
