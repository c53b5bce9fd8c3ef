# Short forms as a user meets them: in programs, in messages and as plain yacc.
. "$(dirname "$0")/../lib.sh"

calculates() {
    printf '%s' 'n1!2!;1+2*3;9-2-3;-2+3;~~2*3;(1+2)*|1-5|;7%4*2;h3;o;o4;m1;m12;' | ./calculator >actual
    equal "$(tr '\n' / <actual)" '11 21 at 5-6/7/4/1/-12/12/6/1.5/0/4/2 0/2 2/'
}

inlines() {
    "$PICI" -Wall,no-midrule-values -Werror "$@" -o calculator.c "$HERE/calculator.y"
    $CC -Wall -Wextra -Werror -o calculator calculator.c
    calculates
    lacks calculator.c yyform
}
check 'inlined operators and actions' inlines
check 'the same with tables' inlines --backend=table

bison_builds_the_expansion() {
    need bison
    "$PICI" -Werror --expand -o plain.y "$HERE/calculator.y"
    bison -Werror=conflicts-sr,error=conflicts-rr -o calculator.c plain.y
    $CC -o calculator calculator.c
    calculates
}
check 'Bison makes the same calculator of the expansion' bison_builds_the_expansion

prints_the_expansion() {
    cat >words.y <<'END'
/* Comments stay. */
%define parse.recovery repair
%define parse.error detailed
%pattern NAME /[a-z]+/
%skip /[ \n]/ { /* Two
  lines. */ }
%rule %inline mark: '!' | '?' ;
%%
text: NAME { begin(); } mark (',' NAME)*[rest] ;   /* So does this. */
%sync ',';
other: text | text '.' ;
%%
int epilogue;
END
    "$PICI" -Wnone --expand words.y >plain.y
    golden forms/expanded.txt plain.y
    "$PICI" -Wnone -fsyntax-only plain.y
    need bison
    bison -Wnone -o plain.c plain.y
}
check '--expand leaves only what Bison reads' prints_the_expansion

expansion_keeps_a_plain_grammar() {
    need_corpus
    need bison
    for grammar in "$CORPUS"/c11.y "$CORPUS"/lua*.y; do
        "$PICI" -Wnone --expand -o plain.y "$grammar"
        "$PICI" -Wnone --strip "$grammar" >expected
        "$PICI" -Wnone --strip plain.y | diff expected -
        bison -Wnone -o plain.c plain.y
    done
}
check '--expand keeps a plain grammar as it is' expansion_keeps_a_plain_grammar

costs_nothing_unused() {
    echo "%% s: ('a' 'b'?)* separated_list(',', 'c') { ran(); } ;" >short.y
    "$PICI" -o short.c short.y
    lacks short.c yyform
    lacks short.c YYFORM
}
check 'forms that no action uses have no code' costs_nothing_unused

# program DECLARATIONS RULES INPUT: runs a parser whose tokens are the input's characters.
program() {
    cat >program.y <<END
%code { #include <stdio.h>
#include <string.h>
static int yylex(void) { int c = getchar(); memcpy(&yylval, &c, sizeof c); return c == EOF ? 0 : c; }
static void yyerror(const char *message) { puts(message); } }
$1
%%
$2
%%
int main(void) { return yyparse(); }
END
    "$PICI" -Werror -o program.c program.y
    $CC -Wall -Wextra -Werror -o program program.c
    printf '%s' "$3" | ./program
}

long_lists_need_no_stack() {
    input=$(awk 'BEGIN { for (i = 0; i < 50000; i++) printf "a,"; printf "b" }')
    equal "$(program '%code top { #define YYMAXDEPTH 10
        }' "s: separated_list(',', 'a' | 'b') { printf(\"%d %c\", (int)\$1.count, \$1[50000]); } ;" \
        "$input")" '50001 b'
}
check 'a long list needs no stack' long_lists_need_no_stack

without_a_heap() {
    equal "$(program '%define api.freestanding' \
        "s: 'a'* 'b'? { printf(\"%d %d %c\", (int)\$1.count, \$2.present, \$2); } ;" aaab)" '3 1 b'
    lacks program.c malloc
}
check 'counts and options need no heap' without_a_heap

with_a_prefix() {
    equal "$(program '%define api.prefix {my}' \
        "s: 'a'+ { printf(\"%c\", \$1 /* ] */ [\$1.count - sizeof \"]\" + 1]); } ;" aaa)" a
}
check 'with a prefix, and brackets in comments and strings' with_a_prefix

reaches_below() {
    equal "$(program '' "s: type name ; type: preceded(':', 'i' | 'f') ;
        name: 'n' { printf(\"%c\", \$0); } ;" :fn)" f
}
check '$0 sees the value of a form' reaches_below

long_chain() {
    chain=$(awk 'BEGIN { for (i = 0; i < 1200; i++) print "r" i ": r" i + 1 " ;" }')
    equal "$(program '' "s: r0 '.'? { printf(\"%c\", \$1); } ; $chain r1200: 'a' ;" a)" a
}
check 'a long chain of plain rules still hands its value on' long_chain

speaks_once() {
    echo "%rule maybe(X): | X { \$2; } ; %% s: maybe('a') maybe('b') maybe('c') ;" >thrice.y
    fails "$PICI" -Wempty-rule thrice.y 2>messages
    equal "$(grep -c -e error: -e warning: messages)" 2
    echo "%rule maybe(X): | X ; %% s: maybe('a') maybe('b') ;" >twice.y
    "$PICI" -Wempty-rule --update twice.y
    equal "$(cat twice.y)" "%rule maybe(X): %empty  | X ; %% s: maybe('a') maybe('b') ;"
}
check 'a mistake in a %rule is told and mended once' speaks_once

dangling_else() {
    equal "$(program "%precedence 't' %precedence 'e'" "s: 'x' { \$\$ = 0; }
        | 'i' 't' s ('e' s)?[other] { printf(\"%d\", \$other.present); } ;" ititxex)" 10
}
check 'precedence settles a dangling else' dangling_else

present_without_a_value() {
    equal "$(program '%token A 65 B 66' "s: t+ ;
        t: (A B | %empty)[pair] '.' { printf(\"%d\", \$pair.present); } ;" AB..AB.)" 101
}
check 'a group without one value can still be tested' present_without_a_value

rules_call_each_other() {
    equal "$(program "%union { int c; } %token <c> 'a'
        %rule inner(X) <c>: X | outer(X) ; %rule outer(X) <c>: '(' inner(X) ')' ;" \
        "s: inner('a') { putchar(\$1); } ;" '((a))')" a
}
check 'rules with a type can hand values to each other' rules_call_each_other

last_separator() {
    equal "$(program '' "s: t+ ;
        t: '[' separated_list(',', 'a' | 'b')[all] ','? ']' {
               printf(\"%d%c \", (int)\$all.count, \$all.count > 1 ? \$all[1] : '-'); }
         | '(' separated_list(',', 'a' | 'b') (',' '.')? ')' {
               printf(\"%d%d \", (int)\$2.count, \$3.present); } ;" '[a,b,][][a](a,a,.)(b)')" \
        '2b 0- 1- 21 10 '
}
check 'a separator can follow its list' last_separator

places_compiler_errors() {
    cat >lines.y <<'END'
%code { int yylex(void); void yyerror(const char *); }
%destructor { in_destructor; } 'b'
%rule %inline op: '+' { in_inlined; } ;
%%
s: 'b'* op
   { in_action; } ;
END
    "$PICI" -o lines.c lines.y
    if $CC -c lines.c 2>messages; then fail 'it compiles'; fi
    grep -q 'lines.y:2:.*in_destructor' messages
    grep -q 'lines.y:3:.*in_inlined' messages
    grep -q 'lines.y:6:.*in_action' messages
}
check 'the compiler blames the right lines' places_compiler_errors

objects() {
    need g++
    "$PICI" "$@" -o objects.cc "$HERE/objects.y"
    g++ -Wall -Wextra -Werror $SANITIZE -o objects objects.cc
    equal "$(printf '(abcde)()(f)' | ./objects)" 'a2 b3 c4 d5 e6 f11 100'
    printf '(a)!z' | ./objects >actual
    equal "$(cat actual)" 'a2 threw z'
    printf '(a)(bc' | { ./objects >actual 2>&1 || true; }
    equal "$(cat actual)" 'syntax error'
}
long check 'values with constructors' objects
long check 'the same, split' objects --layout=split

# refuses MESSAGE AWK-STATEMENTS
refuses() {
    awk "BEGIN { $2 }" >huge.y
    fails "$PICI" -fsyntax-only huge.y 2>messages
    contains messages "$1"
    [ "$(wc -l <messages)" -lt 20 ]
}
check 'inlining that doubles at each step meets the limit' refuses 'limit=expansion' \
    'printf "%%token A\n%%%%\ns:"; for (i = 0; i < 60; i++) printf " ioption(A)"'
check 'a rule that never ends meets a limit' refuses 'never ends' \
    'print "%token A %rule f(X): X | f(X X) ; %% s: f(A) ;"'
check 'parentheses have a deepest level' refuses 'nest more than 100' \
    'printf "%%%%\ns: "; for (i = 0; i < 100000; i++) printf "("'
check 'so have inlined rules' refuses 'nest more than 100' \
    'for (i = 0; i < 5000; i++) print "%inline r" i ": r" i + 1 " ;"; print "%% s: r0; r5000: ;"'
check 'and lists whose items are used' refuses 'nest too deeply' \
    'printf "%%token A\n%%%%\ns: A"; for (i = 0; i < 31; i++) printf "+"; print "{ $1[0]; }"'
