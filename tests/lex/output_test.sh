# The C of a flex scanner: free of warnings in every form, and fit for what real scanners do to it.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wconversion -Wshadow -Wundef -Wcast-qual -Wwrite-strings -pedantic -Werror'
FOR_C='-Wstrict-prototypes -Wmissing-prototypes -Wdeclaration-after-statement'
FOR_CXX='-x c++ -Wold-style-cast -Wzero-as-null-pointer-constant -Wextra-semi'

cat >rich.l <<'END'
%top{
typedef int YYSTYPE;
typedef int YYLTYPE;
}
%x OTHER
%%
if|of               return 1;
else                |
end                 |
for                 |
while               return 2;
[a-z]+              return 3;
[0-9]+/x+y          yyless(1); BEGIN(OTHER);
[ \t\n]+            ;
<OTHER>[^"]*\"      unput('a'); BEGIN(INITIAL);
<OTHER><<EOF>>      yyterminate();
END

# is_clean COMPILER OPTIONS [RULE]
is_clean() {
    need "${1%% *}"
    { cat rich.l && echo "${3:-}"; } >case.l
    "$PICI" $2 -o case.c --header-file=case.h case.l
    $1 $STRICT -c case.c
    echo '#include "case.h"' >user.c
    $1 $STRICT -c user.c
    if grep -n '[[:blank:]]$' case.c case.h; then fail 'trailing blanks'; fi
    lacks case.c YYOPTION
}
every_form() {
    while IFS='|' read -r options rule; do
        check "no warning from ${1%% *} with '$options'" is_clean "$1" "$options" "$rule"
    done <<'END'
--main|
-R --bison-locations --stack --yylineno -d -Pzz --stdinit|^a+b REJECT; yymore();
-l -Cfr --stack --stdinit|^a+b REJECT;
-R --array --main --always-interactive --noinput -s|#a yymore();
--bison-locations --yylineno --noyywrap --never-interactive|#a return yy_n_chars;
END
}
every_form "$CC -std=c89 $FOR_C"
every_form "g++ -std=c++11 $FOR_CXX -Wuseless-cast"
long every_form "g++ -std=c++98 -Wno-long-long -x c++"
long every_form "gcc -O2 -fsanitize=undefined $FOR_C"
long every_form "clang -O2 -std=c11 $FOR_C"
long every_form "clang++ -std=c++20 $FOR_CXX"

# prints OUTPUT INPUT [COMPILER]: what own.l makes of the input.
prints() {
    need "${3:-$CC}"
    "$PICI" -o own.c own.l
    ${3:-$CC} -Wall -Wextra -Werror -o own own.c
    equal "$(printf "$2" | ./own)" "$1"
}

cat >own.l <<'END'
%option noyywrap reentrant stack
%top{
#define YY_TYPEDEF_YY_SCANNER_T
typedef struct yyguts_t *yyscan_t;
struct Token { explicit Token(int number) : kind(number) {} int kind; };
#define YY_DECL static Token next(yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) { (void)yyscanner; throw message; }
}
%%
a       return Token(1);
b       yy_pop_state(yyscanner);
<<EOF>> return Token(0);
%%
int main()
{
    yyscan_t scanner;
    yylex_init(&scanner);
    try { while (next(scanner).kind) putchar('1'); } catch (const char *text) { puts(text); }
    return yylex_destroy(scanner);
}
END
check 'C++ with a class for tokens, a typed yyscan_t and a block for errors' \
    prints '11start-condition stack underflow' aab g++

cat >own.l <<'END'
%option noyywrap
    static int reads;
%%
%{
#undef YY_INPUT
#define YY_INPUT(to, result, most) ((to)[0] = 'a', result = ++reads <= 3 && (most) > 0)
%}
!   yy_n_chars = (int)(yy_c_buf_p - YY_CURRENT_BUFFER->yy_ch_buf) + 1; yy_c_buf_p[1] = 0;
%%
int main(void)
{
    yylex();
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yyfree(yy_buffer_stack);
    yy_init_globals();
    yy_scan_string("x!yz");
    return yylex();
}
END
check 'a late YY_INPUT, yy_init_globals and a changed yy_n_chars' prints aaaxy ''

cat >own.l <<'END'
%option noyywrap main array
%%
x+      yymore();
y+      yyless(yyleng - 1); printf("[%s]", yytext); input();
z       yyless(1); printf("[%s]", yytext); input();
END
check 'with %array, yyless counts from the start of what yymore has kept' \
    prints '[xxyy]1[x][z]2' 'xxyyy1xxz.2'

cat >own.l <<'END'
%option noyywrap main yylineno
%%
a(?s:.) ;
b\n     ;
c       printf("%d", yylineno);
END
check 'as in flex, neither the default rule nor (?s:.) counts lines' \
    prints "$(printf '1\n12')" 'a\nc\ncb\nc'
