# The names of output files, and what pici does under other names and under make.
. "$(dirname "$0")/lib.sh"

# writes FILES GRAMMAR DECLARATIONS OPTION...; Bison, where installed, must agree.
writes() {
    wanted=$1 file=$2 declarations=$3
    shift 3
    for program in "$PICI" $(command -v bison); do
        rm -rf ./*
        mkdir in out
        grammar "in/$file" "$declarations"
        "$program" "$@" -Wnone "in/$file"
        rm "in/$file"
        equal "$(files)" "$wanted"
    done
}

while IFS='|' read -r wanted file declarations options; do
    try "names for $file $declarations $options" writes "$wanted" "$file" "$declarations" $options
done <<'END'
a.tab.c|a.y||
a.gv a.output a.tab.c a.tab.h|a.y||-dvg
a.output a.tab.cc a.tab.hh|a.yy||-dv
a.b.tab.cpp a.b.tab.hpp|a.b.ypp||--defines
a.tab.c a.tab.h|a||-H
y.output y.tab.c y.tab.h|a.yy||-dvy
y.tab.c|a.y|%yacc|
y.tab.c|a.y||--fixed-output-files
out/x.cpp out/x.hpp out/x.output|a.y||-dv -o out/x.cpp
out/x.output out/x.tab.c|a.y||--verbose --output=out/x.tab.c
out/x out/x.h|a.y||-doout/x
out/p.output out/p.tab.c out/p.tab.h|a.y||-dvy -b out/p
x.c|a.y||-b p --out x.c
a.tab.c out/h.h r|a.y||--header=out/h.h -v --report-file=r
a.tab.c|a.y||--report-file=r
a.tab.c|a.y||-v -r none
d.c d.h d.output|a.y|%output "d.c" %header %verbose|-o c.c
d.h d.tab.c|a.y|%file-prefix "d" %defines "d.h"|-b c -Hc.h
|a.y||-fsyntax-only -dv
END

own_reports() {
    grammar a.y
    "$PICI" --json --html --nfa a.y
    equal "$(files)" 'a.html a.json a.nfa.gv a.tab.c a.y'
}
try "names pici's own reports" own_reports

as_bison() {
    ln -s "$PICI" bison
    grammar a.y
    equal "$(./bison --version | head -n 1)" 'bison (GNU Bison) 3.8.2'
    ./bison -V | grep -q pici
    equal "$(figure lr.type ./bison a.y)" lalr
    equal "$(figure lr.type ./bison -Dlr.type=ielr a.y)" ielr
    equal "$(figure lr.type "$PICI" a.y)" ielr
    equal "$(files)" 'a.tab.c a.y bison'
}
try 'as bison, it is version 3.8.2 and LALR' as_bison

as_yacc() {
    ln -s "$PICI" yacc
    grammar a.y '%token WORD'
    equal "$(figure lr.type ./yacc -d a.y)" lalr
    contains y.tab.h '#define WORD 258'
    equal "$(figure lr.type "$PICI" -y a.y)" lalr
}
try 'as yacc, it writes y.tab.c and token macros' as_yacc

under_make() {
    grammar a.y '%token WORD'
    printf 'YFLAGS = -d\nb.tab.c: a.y\n\tcp a.y b.y\n\t$(YACC) b.y\n\ttest -f $@\n' >Makefile
    make YACC="$PICI" a.c b.tab.c
    contains a.c yyparse
    contains y.tab.h '#define WORD 258'
    lacks b.tab.c '#define WORD'
}
try 'make YACC=pici serves makefiles for yacc and for Bison' under_make

under_make_with_a_name() {
    grammar a.y
    printf 'x.c: a.y\n\t$(YACC) -d -o $@ a.y\n' >Makefile
    make YACC="$PICI"
    equal "$(files)" 'Makefile a.y x.c x.h'
}
try 'under make, a named output is the only one' under_make_with_a_name

under_ylwrap() {
    grammar a.y
    mkdir ylwrap123
    (cd ylwrap123 && "$PICI" -d ../a.y)
    equal "$(files)" 'a.y ylwrap123/y.tab.c ylwrap123/y.tab.h'
}
try "in Automake's ylwrap, it writes y.tab.c" under_ylwrap

maps_prefixes() {
    grammar a.y
    "$PICI" -M "$PWD=/wrong" --file-prefix-map="$PWD=/mapped" -d -o "$PWD/a.c" "$PWD/a.y"
    contains a.c '"/mapped/a.y"'
    lacks a.c "$PWD"
    lacks a.h "$PWD"
}
try 'maps path prefixes' maps_prefixes
