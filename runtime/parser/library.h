#if !YYFREESTANDING
#if !defined YYMALLOC || !defined YYFREE
#include <stdlib.h>
#endif
#endif
#if YYTRACING && !defined YYFPRINTF
#include <stdio.h>
#endif
