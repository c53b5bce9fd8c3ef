#!/bin/sh
# The shape of the output, parameters, and profile-guided output.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -pedantic -Werror'

plain_encoding() {
    cp "$ROOT/tests/textbook/list.y" .
    "$PICI" -O0 -l list.y -o list.c
    sed -n '/^yystate_0:/,/^yyerrlab:/p' list.c >states
    golden emit/list-O0.c states
}
check '-O0 gives one readable block for each state' plain_encoding

no_tables() {
    cp "$ROOT/tests/textbook/csx_lite.y" .
    "$PICI" csx_lite.y -o direct.c
    "$PICI" --backend=table csx_lite.y -o table.c
    contains table.c 'yyaction_value[] '
    sed -n 's/^static const [a-z *]*\(yy[a-z0-9_]*\)\[\].*/\1/p' direct.c | grep -v '^yytokens' >arrays
    equal "$(tr '\n' ' ' <arrays)" 'yytranslate yytname yyr1 yyrule_line '
}
check 'the direct parser has no array but for tokens and the trace' no_tables

only_what_it_needs() {
    "$PICI" "$ROOT/tests/textbook/csx_lite.y" -o small.c
    [ "$(wc -l <small.c)" -lt 850 ] || fail "$(wc -l <small.c) lines"
    [ "$(grep -c '^ *# *if' small.c)" -lt 40 ] || fail "$(grep '^ *# *if' small.c)"
    "$PICI" --layout=split "$ROOT/samples/lua/lua.y" -o large.c
    if grep -E '[[:blank:]]$|yy[0-9]' small.c large.c; then fail 'a trailing blank or a bare number'; fi
}
check 'a small parser is short, and names say what they are' only_what_it_needs

parameters() {
    need "${1%% *}"
    for form in --layout=single --layout=split --backend=table; do
        "$PICI" $form "$HERE/parameters.y" -o parameters.c
        $1 $STRICT parameters.c -o parameters
        equal "$(./parameters)" '4 8 15 Buffer 35 sor'
    done
}
for compiler in gcc clang 'g++ -x c++'; do
    check "parameters of every shape, under $compiler" parameters "$compiler"
done

references() {
    need g++
    cat >references.y <<'END'
%code requires {
#include <string>
#include <vector>
}
%define api.value.type {std::string}
%parse-param { std::vector<const char *> words } { std::string &result }
%code {
#define yyerror(...)
static int yylex() { static int n; yylval = "a value too long to be stored in place"; return n++ < 900 ? 'a' : 0; }
}
%%
top  : list { result = std::to_string($1.size()) + words[900]; } ;
list : %empty { $$ = ""; } | 'a' list { $$ = $1 + $2; words.push_back("!"); } ;
%%
int main() { std::string result; return yyparse({"first"}, result) || result != "34200!"; }
END
    "$PICI" --layout=split references.y -o references.cc
    g++ $STRICT $SANITIZE references.cc -o references
    ./references
}
check 'C++ references, and values with constructors on a growing stack' references

large_first_stack() {
    printf '%s\n' '%{' '#define YYINITDEPTH 9000' 'static int n;' \
        'static int yylex(void) { return n++ < 50 ? 97 : 0; }' '#define yyerror(text)' '%}' '%%' \
        "s: 'a' s {} | 'a' {} | 'b' s {};" '%%' 'int main(void) { return yyparse(); }' >large.y
    "$PICI" --layout=split large.y -o large.c
    $CC -O2 large.c -o large
    ./large
}
check 'a large YYINITDEPTH is not taken for a deep C stack' large_first_stack

cat >sum.y <<'END'
%{
#include <stdio.h>
static int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }
static void yyerror(const char *text) { puts(text); }
%}
%%
lines : %empty | lines sum '\n' { printf("%d\n", $2); } | lines error '\n' { yyerrok; } ;
sum   : term | sum '+' term { $$ = $1 + $3; } | sum '-' term { $$ = $1 - $3; } ;
term  : '1' { $$ = 1; } | '2' { $$ = 2; } | '(' sum ')' { $$ = $2; } ;
%%
int main(void) { return yyparse(); }
END
printf '1-(2+2)\n)\n2+1\n' >unseen
printf '%s\n' -3 'syntax error' 3 >expected

total() {
    awk 'NR > 1 { sum += $1 } END { print sum }' "$1"
}

profile() {
    "$PICI" --profile-generate sum.y -o train.c
    $CC $STRICT train.c -o train
    echo 2+2+2+2 | ./train
    once=$(total sum.profile)
    echo 2+2+2+2 | ./train
    equal "$(total sum.profile)" $((2 * once))
    for layout in single split; do
        "$PICI" -Werror --layout=$layout --profile-use=sum.profile sum.y -o guided.c
        contains guided.c "YYCHANCE(0.99, yychar == '2')"
        $CC $STRICT -O2 -frounding-math guided.c -o guided
        ./guided <unseen | diff - expected
    done
}
check 'a profile adds up, orders the tests, and keeps the behaviour' profile

stale_profile() {
    "$PICI" --profile-generate=old.profile sum.y -o train.c
    $CC train.c -o train
    ./train <unseen
    head -n 3 old.profile >cut.profile
    sed "s/| '2' {/| '3' | '2' {/" sum.y >changed.y
    for pair in 'old.profile changed.y' 'cut.profile sum.y' 'sum.y sum.y'; do
        "$PICI" --profile-use=$pair -o stale.c 2>messages
        contains messages 'warning: the profile was not made with this grammar'
        $CC stale.c -o stale
        ./stale <unseen | diff - expected
    done
}
check 'a stale or damaged profile gives a warning and a correct parser' stale_profile

# Classic grammars include their scanner, and have yy names and YY macros of their own.
neighbours() {
    need flex
    printf '%s\n' '%option noyywrap nounput noinput' '%%' '[a-z] return *yytext;' '.|\n ;' >words.l
    flex words.l
    cat >neighbours.y <<'END'
%define parse.error verbose
%{
#include "lex.yy.c"
#define YYSHIFT(n) (n)
#define YYFAIL 1
#define YYTRACE 2
struct yyparser { int yystart; } yyparser;
int yystart, yyrun, yypop, yyreport, yycode, yyhandle;
static void yyerror(const char *text) { puts(text); }
%}
%%
top : 'a' 'b' { yyrun = YYSHIFT(YYFAIL + YYTRACE); } ;
%%
int main(void) { return yyparse() || yyrun != 3; }
END
    "$PICI" -t neighbours.y -o neighbours.c
    $CC -Wall -Werror neighbours.c -o neighbours
    echo ab | ./neighbours
}
check "the parser's own names leave room for the user's" neighbours

hidden_goto() {
    echo '#define AS_SUM goto sum' >jump.h
    cat >jump.y <<'END'
%code {
#include <stdio.h>
#include "jump.h"
static int yylex(void) { static const char *in = "12-"; yylval = *in - '0'; return *in++; }
#define yyerror puts
}
%%
top : e { printf("%d\n", $1); } | '(' other ')' ;
other : '1' '2' '+' { if ($1) sum: $$ = $1 + $2; } ;
e : '1' '2' '-' { AS_SUM; } ;
%%
int main(void) { return yyparse(); }
END
    for layout in single split; do
        "$PICI" --layout=$layout jump.y -o jump.c
        $CC $STRICT jump.c -o jump
        equal "$(./jump)" 3
    done
}
check "a goto in a header's macro finishes the rule that jumped" hidden_goto

no_false_labels() {
    cat >colons.y <<'END'
%%
top : 'a' top { $$ = $2 ? (int)a : b ? (c) + d : e; switch ($2) { case A: default: ; } }
    | 'b' top { std::cout << x; switch ($2) { case n::B: ; } for (auto i : v) {} } | ;
END
    "$PICI" --layout=split colons.y -o colons.c
    contains colons.c 'YYGOTO(yy'
    lacks colons.c 'YYGO_TO_FRAME();'
}
check 'other colons do not tie actions together' no_false_labels

small_heap() {
    for form in --layout=single --layout=split --backend=table -O0; do
        "$PICI" $form "$HERE/nest.y" -o nest.c
        $CC $STRICT nest.c -o nest
        ./nest
    done
}
check 'the stack, the destructors and the messages on a heap that runs out' small_heap

retired_pass() {
    "$PICI" sum.y -o - >usual.c
    "$PICI" -Werror --disable-pass=token-first sum.y -o - | cmp - usual.c
}
check 'the name of a pass that is gone is still accepted' retired_pass
