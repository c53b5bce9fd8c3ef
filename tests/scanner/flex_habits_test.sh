# What a user of flex would write in a grammar gets a hint, and what works gets none.
. "$(dirname "$0")/../lib.sh"

# grammar DECLARATIONS ACTION [EPILOGUE]
grammar() {
    cat >g.y <<END
%{
#include <stdio.h>
#define yyerror(...) ((void)0)
%}
%mode M
$1
%pattern N /[0-9]+/ { $2 }
%%
s: N ;
%%
${3:-}
END
}

compiles() {
    "$CC" -Werror=implicit-function-declaration -fsyntax-only g.c
}

# hints TEXT DECLARATIONS ACTION [EPILOGUE]: pici says the text, and the C is indeed wrong.
hints() {
    hints_text=$1
    shift
    grammar "$@"
    "$PICI" -o g.c g.y 2>said
    contains said "$hints_text"
    if compiles; then fail "it compiles: $*"; fi
}

works() {
    grammar "$@"
    "$PICI" -Werror -o g.c g.y 2>said
    compiles
}

quiet() {
    works "$@"
    equal "$(cat said)" ''
}

names() {
    hints 'g.y:7:23: warning: BEGIN is flex' '' 'BEGIN(M);'
    hints 'YYBEGIN(MODE)' '' 'if (yyleng) BEGIN M;'
    hints 'YYBEGIN(INITIAL)' '' 'YYBEGIN(0);'
    hints 'fwrite(yytext' '' 'ECHO;'
    hints 'YYLESS(n)' '' 'REJECT;'
    hints 'YYLESS(n)' '' 'yyless(1);'
    hints 'YYLESS(n)' '' 'unput(1);'
    hints 'YYMORE()' '' 'yymore();'
    hints 'YYPUSH_MODE' '' 'yy_push_state(M);'
    hints 'YYINCLUDE_FILE' '' 'yypop_buffer_state();'
    hints 'return YYEOF' '' 'yyterminate();'
    hints '%mode' '' 'while (input() != 10) {}'
    hints '%locations' '' 'yylineno++;'
    hints 'cannot be changed' '' 'yytext[yyleng - 1] = 0;'
    hints 'yyparse_file' '' '' 'int main(void) { yyin = stdin; return yyparse(); }'
    hints 'only the action of a pattern' '' '' 'void show(void) { printf("%.1s", yytext); }'
}
check "flex's names get hints" names

values() {
    hints 'write $$' '%define api.pure' 'yylval = 1;'
    hints 'write $$' '%define api.pure' '*yylval = 1;'
    hints 'write $$' '%union { int n; }' 'yylval->n = 1;'
    hints 'write @$' '' 'yylloc.first_line = 1;'
    quiet '%locations' 'yylval = yylloc.first_line;'
}
check 'yylval and yylloc get hints where they are missing' values

jumps() {
    hints 'return YYSKIP' '' 'if (yyleng > 1) continue;'
    hints 'no loop to continue' '' 'for (;;) { break; } if (yyleng) { } else continue;'
    hints 'no loop to continue' '' 'switch (yyleng) { case 1: continue; }'
    hints 'no loop to break' '' 'break;'
    quiet '' 'switch (yyleng) { case 1: if (yyleng) { break; } default: break; }'
    quiet '' 'for (int i = 0; i < 2; i++) if (i) { } else if (yyleng) i++; else continue;'
    quiet '' 'do { { continue; } } while (0);'
    quiet '%code {
#define EVER for (;;)
}' 'EVER { if (yyleng) break; continue; }'
}
check 'break and continue get a hint outside loops' jumps

own_names() {
    quiet '%token BEGIN ECHO' 'if (yyleng) return BEGIN; return yyleng ? 0 : ECHO;'
    quiet '%code {
#define BEGIN(mode) YYBEGIN(mode)
#define LENGTH yyleng
static int count, yylineno;
static int input(void) { return count; }
static int first(const char *yytext) { return *yytext; }
}' 'BEGIN(M); yylineno += input() + LENGTH + first("");'
    quiet '%parse-param { int *yyextra }' '*yyextra = 1; /* ECHO; */ puts("BEGIN(M);");'
    quiet '%code { static struct line *line; }
%code requires { struct line { int yylineno; }; }' 'line->yylineno++;'
}
check "the author's own names get none" own_names

hidden_names() {
    echo '#define BEGIN(mode) YYBEGIN(mode)' >own.h
    works '%code {
#include "own.h"
}' 'BEGIN(M);'
    contains said 'note: BEGIN is flex'
    works '%code { extern int yylineno; }' 'yylineno++;'
    works '' '
#if 0
continue;
#endif
'
    "$PICI" -Wno-other -o g.c g.y 2>said
    equal "$(cat said)" ''
}
check 'what a header may declare passes even -Werror' hidden_names

# refuses DECLARATIONS TEXT
refuses() {
    grammar "$1" ''
    fails "$PICI" -o g.c g.y 2>said
    contains said "$2"
}

directives() {
    refuses '%x STRING COMMENT' "g.y:6:1: error: %x is flex's; in a grammar, declare modes with %mode"
    equal "$(grep -c error: said)" 1
    refuses '%s CODE' 'They are exclusive'
    refuses '%option noyywrap prefix="a" yylineno' 'for yylineno, write %locations'
    contains said 'for prefix, write'
    refuses '%top{ int x; }' '%code top'
    refuses 'DIGIT [0-9]+' '%fragment DIGIT /[0-9]+/'
    refuses '%skip [ \t]+' 'between slashes'
    refuses '[0-9]+ { return N; }' '%pattern TOKEN /regex/'
}
check "flex's directives and definitions get hints" directives
