# Corners of Bison's language. Where a case says "as Bison", Bison is run on the same grammar.
. "$(dirname "$0")/../cli/lib.sh"

# verdict STATUS OPTION...: both generators end so on g.y.
verdict() {
    wanted=$1
    shift
    if have bison; then exits "$wanted" bison "$@" -o bison.c g.y; fi
    exits "$wanted" "$PICI" "$@" -o g.c g.y 2>errors
}

compiles() {
    $CC -Werror=implicit-function-declaration -c "${1:-g.c}"
}

names_the_end() {
    cat >g.y <<END
%define api.prefix {calc_}
%define api.token.prefix {T_}
$1
%code { int calc_lex(void); void calc_error(const char *); }
%%
start: %empty;
%%
typedef char holds[$2 ? 1 : -1];
END
    verdict 0 -d
    compiles
}
try 'the end token has the token prefix alone, and also both' \
    names_the_end '' 'T_YYEOF == 0 && T_CALC_EOF == 0 && T_CALC_UNDEF == 257'
try 'the end token has both names as macros' names_the_end %yacc 'T_YYEOF + T_CALC_EOF == 0'
try "the end token's second name gives way to a token" \
    names_the_end '%token CALC_EOF' 'T_YYEOF == 0 && T_CALC_EOF == 258'

takes_code_qualifier() {
    grammar g.y "%code $1 { }"
    verdict "$2"
}
for qualifier in pre-printer post-printer epilogue; do
    try "takes %code $qualifier, as Bison" takes_code_qualifier $qualifier 0
done
try 'refuses %code imports, as Bison' takes_code_qualifier imports 1

# In the code, ~ stands for a line splice.
spliced() {
    printf '%s\n' "$1" | awk -v splice="${2:-}" '{ n = split($0, part, "~"); line = part[1]
        for (i = 2; i <= n; i++) line = line "\\" splice "\n" part[i]; print line }'
}

reads_splices() {
    for blanks in '' ' '; do
        spliced "%{
int yylex(void); void yyerror(const char *);
$1
%}
%%
start: 'w' { int n = 0; $2
  \$\$ = n; };" "$blanks" >g.y
        verdict 0 -Werror
        $CC -w -c g.c
    done
}
try 'a splice in the opener of a comment' reads_splices '/~* %} */' '/~~* } $9 */'
try 'a splice in the closer of a comment' reads_splices '/* *~/' '/* } *~/'
try 'a splice in and after //' reads_splices '/~/ %} ~ %}' '/~/~ } ~ $9'
try 'a splice in a string' reads_splices 'char s[] = "~%}";' 'n = *"\~"}~";'
try 'a splice after an escaped backslash' reads_splices '' "n = '\\~\\~'; n = *\"\\\\~\";"
try 'a splice in a digraph' reads_splices '' 'if (n) <~% n++; } if (n) { n--; %~>'

reads_splices_in_cxx() {
    need g++
    spliced '%{ int yylex(); void yyerror(const char *); %}
%%
start: { $$ = 1~'"'"'~000 + *u8~R~"x(" } $9)x"; };' >g.y
    "$PICI" -Werror -o g.cc g.y
    g++ -std=c++14 -c g.cc
}
try 'a splice in a number and before a raw string' reads_splices_in_cxx

reads_splices_in_parameter() {
    spliced '%parse-param {int *to~tal /~* last */}
%{ int yylex(void); void yyerror(int *, const char *); %}
%%
start: { ++*total; };' >g.y
    "$PICI" -d -o g.c g.y
    contains g.h 'int yyparse (int *total);'
    compiles
}
try 'a splice in a parameter' reads_splices_in_parameter

takes_synonyms() {
    printf "%%binary '<'\n%%term N\n%%%%\ne: N | e '<' e;\n" >g.y
    verdict 0 -Wall -Werror
    verdict 1 -Wyacc -Werror
    contains errors 'POSIX yacc has no %binary'
}
try '%binary and %term are not deprecated, as in Bison' takes_synonyms

typed_by_union() {
    printf '%s\n' '%define api.value.type union' "$1" \
        '%{ int yylex(void); void yyerror(const char *); %}' '%%' 'doc: COUNT { };' >g.y
}

refuses_union_for_yacc() {
    typed_by_union '%yacc %token <long> COUNT'
    verdict 1
    contains errors "g.y:1:24: error: 'api.value.type union' does not go with %yacc"
    typed_by_union '%token <long> COUNT "count"'
    verdict 1 -y
    equal "$(files)" 'errors g.y'
}
try 'refuses a union of types for yacc, as Bison' refuses_union_for_yacc

takes_union_without_clash() {
    typed_by_union '%token COUNT %nterm <long> doc'
    "$PICI" -y g.y
    compiles y.tab.c
    typed_by_union '%token <long> COUNT'
    MAKELEVEL=1 YACC=$PICI "$PICI" g.y
    compiles y.tab.c
}
try 'takes that union where no macro is in its way' takes_union_without_clash

# refers STATUS REFERENCE [MESSAGE]
refers() {
    printf '%%%%\ndoc: .item a a.b { %s; };\n.item: ; a: ; a.b: ;\n' "$2" >g.y
    verdict "$1"
    if [ $# = 3 ]; then contains errors "$3"; else equal "$(cat errors)" ''; fi
}
try 'refuses $.item, as Bison' refers 1 '$.item' 'g.y:2:20: error: a reference cannot start'
try 'refuses @.item, as Bison' refers 1 '@.item' 'write @[.item]'
try 'refuses $<t>.item, as Bison' refers 1 '$<t>.item' 'cannot start with a dot'
try 'refuses $., as Bison' refers 1 '$.' 'cannot start with a dot'
try 'takes $[.item], as Bison' refers 0 '$[.item]'
try 'copies $[1], as Bison' refers 0 '$[1]' "stray '\$'"
try 'warns that $a.b is not $[a.b], as Bison' refers 0 '$a.b' 'write $[a.b]'

takes_reports_back() {
    printf "%%%%\ne: 'n' | e '+' e;\n" >g.y
    verdict 0 --report=all,no-cex
    mv g.output without
    "$PICI" --report=itemsets,lookaheads,solved,sets,table,lalr g.y
    cmp without g.output
    "$PICI" --report=all g.y
    fails cmp -s without g.output
    "$PICI" --report=no-none --report-file=all g.y
    cmp all g.output
    rm g.output
    verdict 0 --report=all,no-all
    verdict 0 --report=no-solved
    [ ! -e g.output ] || fail 'a report was written'
    verdict 1 --report=no-no-cex
}
try '--report takes a word back after no-' takes_reports_back

places_union_name() {
    need gcc
    printf '%s\n' '%code requires { struct taken; }' '' "$1" '%%' 'start: ;' >g.y
    "$PICI" -d -o g.c g.y
    fails gcc -fsyntax-only -x c g.h 2>errors
    grep '^g.y:3:.*taken' errors
    equal "$(grep -c '^g.h:.*error' errors)" 0
    "$PICI" -l -d -o g.c g.y
    lacks g.h '#line'
}
try "the name of a %union has a #line" places_union_name '%union taken { int n; }'
try "api.value.union.name has a #line" places_union_name '%define api.value.union.name taken
%union { int n; }'

write_skeleton() {
    cat >"$1" <<'END'
# Messages (of the compiler) should name the file that the grammar was made from.
m4_define([b4_syncline],
  [b4_sync_start([$1], m4_bpatsubst([$2], [/m4_build/made_[a-z]*\.y], /src/source.y))[]dnl

])
dnl Either place may hold it.
m4_sinclude([skeletons/c-skel.m4])
m4_sinclude(c-skel.m4)
END
}

takes_renaming_skeleton() {
    grammar g.y '%define api.pure'
    write_skeleton lines.m4
    "$PICI" -d -p SQL -o g.c g.y
    mv g.c expected
    verdict 0 -d -p SQL -S "$PWD/lines.m4"
    contains errors "warning: the skeleton '$PWD/lines.m4' is not run"
    cmp expected g.c
    "$PICI" -S ./lines.m4 -Wno-other -Werror g.y
    mkdir below
    grammar below/g.y '%skeleton "../lines.m4"'
    "$PICI" below/g.y 2>errors
    contains errors 'below/g.y:1:11: warning: the skeleton'
}
try 'takes a skeleton that only renames files in #line' takes_renaming_skeleton

refuses_skeleton() {
    grammar g.y
    write_skeleton lines.m4
    sed "$1" lines.m4 >other.m4
    fails cmp -s lines.m4 other.m4
    refuses "the skeleton './other.m4' is not supported" -S ./other.m4 g.y
    equal "$(files)" 'g.y lines.m4 other.m4'
}
try 'refuses a skeleton for C++' refuses_skeleton 's/(c-skel.m4/(lalr1.cc/'
try 'refuses a skeleton that includes nothing' refuses_skeleton '/include/d'
try 'refuses a skeleton that defines another macro' refuses_skeleton 's/b4_syncline/b4_pure_if/'
try 'refuses a skeleton that hides a definition' refuses_skeleton 's/m4_bpatsubst/m4_define/'
try 'refuses a skeleton with text of its own' refuses_skeleton 's/^dnl/int/'
try 'refuses a skeleton that is cut short' refuses_skeleton 's/^])$//'

refuses_absent_skeleton() {
    grammar g.y
    refuses "cannot read './absent.m4'" -S ./absent.m4 g.y
    refuses 'is not supported' -S /dev/zero g.y
}
try 'refuses a skeleton that is no file' refuses_absent_skeleton

takes_more_than_bison() {
    grammar g.y "$1"
    if have bison; then fails bison -Werror -o bison.c g.y; fi
    "$PICI" -Werror g.y
}
try 'takes %token-table with detailed messages' \
    takes_more_than_bison '%token-table %define parse.error detailed'
try 'takes %expect-rr without GLR' takes_more_than_bison '%expect-rr 0'
try 'takes \u in an alias' takes_more_than_bison "$(printf '%%token EURO "\\%s"' u20ac)"

repeats_header() {
    grammar g.y '%{ int yylex(void); void yyerror(const char *); %}'
    "$PICI" -d -o g.c g.y
    rm g.h
    compiles
}
try 'the parser does not need its header' repeats_header
