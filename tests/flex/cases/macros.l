/* The macros that a user may define, and those that flex does. */
%top{
#include <setjmp.h>
#define YY_READ_BUF_SIZE 3
}
%option noyywrap nodefault
%{
static jmp_buf escape;
static const char *rest = "ab 12 c.d ? e";
static int column;
#define YY_DECL static long scan(const char *title, int *count)
#define YY_INPUT(to, result, most) \
    { result = (int)strlen(rest) < (int)(most) ? (int)strlen(rest) : (int)(most); \
      memcpy(to, rest, (size_t)result); rest += result; }
#define YY_USER_INIT printf("%s starts\n", title)
#define YY_USER_ACTION column += (int)yyleng;
#define YY_BREAK ++*count; break;
#define YY_FATAL_ERROR(message) (puts(message), longjmp(escape, 1))
#define ECHO printf("<%s>\n", yytext)
#define yyterminate() return -1
%}
%%
%{
    const int first_column = column;
%}
[a-z]+  ECHO;
[0-9]+  printf("from %d to %d\n", first_column, column); return 1L << 20;
" "
"."     yyterminate();
%%
int main(void)
{
    static int count;
#if defined FLEX_SCANNER && YY_FLEX_MAJOR_VERSION == 2 && YY_FLEX_MINOR_VERSION == 6
    printf("%d %d %d\n", YY_FLEX_SUBMINOR_VERSION, YY_NULL, YY_END_OF_BUFFER_CHAR);
#endif
    if (setjmp(escape) == 0) {
        for (;;)
            printf("token %ld\n", scan("the scan", &count));
    }
    printf("%d breaks\n", count);
    return yylex_destroy();
}
