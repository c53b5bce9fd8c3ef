#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YY_NULLPTR
#define YY_NULLPTR YYNULL
#endif
#ifndef YY_CAST
#define YY_CAST YYCAST
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYUNUSED
#endif
#ifndef YY_USE
#define YY_USE(yyvalue) ((void)(yyvalue))
#endif
#ifndef YYUSE
#define YYUSE(yyvalue) ((void)(yyvalue))
#endif
#ifndef YYSIZEOF
#define YYSIZEOF(yytype) YYCAST(ptrdiff_t, sizeof(yytype))
#endif
#ifndef YYERRCODE
#define YYERRCODE YYUNDEF_CODE
#endif
typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
typedef int yy_state_fast_t;
