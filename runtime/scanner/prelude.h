#define YYSCAN_INLINE static YYUNUSED YYINLINE
#define YYSCAN_COLD static YYUNUSED YYNOINLINE

/* The same bytes as another type. */
#ifdef __cplusplus
#define YYSCAN_AS(yytype, yyvalue) reinterpret_cast<yytype>(yyvalue)
#else
#define YYSCAN_AS(yytype, yyvalue) ((yytype)(yyvalue))
#endif
