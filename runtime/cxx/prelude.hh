#if YYFORMS
#include <memory>
#endif

#ifndef YY_EXCEPTIONS
#if defined __cpp_exceptions || defined __EXCEPTIONS || defined _CPPUNWIND
#define YY_EXCEPTIONS 1
#else
#define YY_EXCEPTIONS 0
#endif
#endif
#if YY_EXCEPTIONS
#define YYTRY try
#else
#define YYTRY
#endif

#if YYLOCATIONS
#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk].location)
#endif
#if defined YYLLOC_DEFAULT || YYOWN_LOCATION_TYPE
#define YYLOCATES_UNITS 1
#else
#define YYLOCATES_UNITS 0
#endif
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(yycurrent, yyrhs, yycount)                                          \
    do {                                                                                   \
        (yycurrent).begin = (yycount) ? YYRHSLOC(yyrhs, 1).begin : YYRHSLOC(yyrhs, 0).end; \
        (yycurrent).end = YYRHSLOC(yyrhs, yycount).end;                                    \
    } while (false)
#endif
#endif

#if YYTRACING
#define YYWHEN_TRACING(...)       \
    do {                          \
        if (YYUNLIKELY(yydebug_)) \
            __VA_ARGS__;          \
    } while (false)
#else
#define YYWHEN_TRACING(...) static_cast<void>(0)
#endif
#define YYTRACE(yywords) YYWHEN_TRACING(*yycdebug_ << yywords)

#define YYNO_TOKEN (-2)
#define YYERROR_CODE 1
#define YYNO_RULE (-1)
#define YYCONVENTION
