# `pici --bench` and `make bench` build, compare and report. Nothing here depends on a time.
. "$(dirname "$0")/../lib.sh"

cat >sums.y <<'END'
%{
#error "the benchmark compiles none of the grammar's own code"
%}
%union { char *text; }
%token <text> NAME "a name"
%token odd.name-1 ARROW "->"
%nonassoc '<'
%left '+' ' '
%precedence NEGATIVE
%%
lines : %empty | lines sum '\n' { print(); } | lines error '\n' ;
sum   : NAME { free($1); } | odd.name-1 | sum '+' sum {} | sum '<' sum {} | sum ' ' sum
      | '+' sum %prec NEGATIVE {} | '(' {} sum "->" { mid(); } ')' {} ;
END

bench() {
    "$PICI" --bench-with=passes=1 --bench-with=cflags=-O0 "$@" >table
}

has_rows() {
    for row; do
        grep -q -e "^$row  *[0-9.]*  *[0-9.]*x " table || fail "no figures for $row: $(cat table)"
    done
}

every_peer() {
    need bison byacc lemon
    mkdir tmp
    TMPDIR=$WORK/tmp bench --bench --bench-with=peers=table,bison,byacc,lemon,reference \
        --bench-with=options=-O0 sums.y
    has_rows direct -O0 table bison byacc lemon reference
    contains table 'accept every sentence'
    equal "$(ls tmp)" ''
    [ ! -e sums.tab.c ]
}

variant() {
    need bison
    bench --bench --bench-with="variant=$1" sums.y
    has_rows direct table bison
}

token_file() {
    printf '%s\r\n' "NAME ' ' \"a name\" '\\n'" '' "'(' odd.name-1 ARROW ')' '\\n'" 'NAME NAME' >tokens
    bench --bench=tokens sums.y
    contains table '3 sentences, 11 tokens'
    contains table 'reject 1 of the sentences'
}

refuses() {
    message=$1
    shift
    fails bench "$@" 2>errors
    contains errors "$message"
}

bad_input() {
    printf 'NAME\n  NAME NAEM\n' >typo
    : >empty
    printf "%%%%\ntop : error ;\n" >hopeless.y
    refuses 'typo:2' --bench=typo sums.y
    refuses 'holds no token' --bench=empty sums.y
    refuses 'cannot read missing' --bench=missing sums.y
    refuses 'found no sentence' --bench hopeless.y
    refuses "unknown peer 'yacc'" --bench --bench-with=peers=yacc sums.y
    refuses 'unknown variant' --bench --bench-with=variant=fast sums.y
    refuses 'passes must be' --bench --bench-with=passes=0 sums.y
    refuses 'expected NAME=VALUE' --bench --bench-with=colour=red sums.y
    refuses 'this command failed' --bench --bench-with=cc=false sums.y
}

# LALR merges two states here, and so rejects half of the language.
disagreement() {
    cat >lr1.y <<'END'
%%
top : 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd' ;
e : 'e' {} ;
f : 'e' {} ;
END
    refuses '-Dlr.type=lalr and direct disagree' --bench --bench-with=peers= \
        --bench-with=options=-Dlr.type=lalr lr1.y
}

reuses_objects() {
    printf '#!/bin/sh\necho "$*" >>"%s/calls"\nexec %s "$@"\n' "$WORK" "$CC" >spy
    chmod +x spy
    for run in first second; do
        : >calls
        bench --bench --bench-with=peers= --bench-with=reuse=kept --bench-with="cc=$WORK/spy" sums.y
        cp calls $run
    done
    contains first '-c pici0_parser.c'
    lacks second '-c pici0_parser.c'
    has_rows direct
}

whole_table() {
    mkdir corpus more
    cp sums.y corpus/one.y
    cp sums.y more/two.y
    cp sums.y more/three.y
    printf '%s\n' "NAME '+' NAME '\\n'" | tee corpus/one.tok >more/two.tok
    CORPUS=corpus GRAMMARS=more PEERS=table ONLY= PASSES=1 BENCH_CFLAGS=-O0 PICI=$PICI \
        sh "$HERE/compare" >table
    has_rows 'one  *direct' 'two  *table' 'all  *direct'
    contains table 'Skipping more/three.y'
}

geometric_mean() {
    printf '%s\t%s\t%s\t1\t5\t2\t9\t1024\n' a direct 1 a bison 2 b direct 1 b bison 8 >figures
    equal "$(awk -f "$HERE/summary.awk" figures | grep '^all  *direct' | xargs)" \
        'all direct 1.00 4.00x 2.000 5 4.00 9 2.0'
}

cxx_by_default() {
    need c++
    printf '%%language "c++"\n%%%%\ns: %%empty | s "a" { } ;\n' >class.yy
    "$PICI" --bench --bench-with=peers=table --bench-with=passes=1 --bench-with=keep=kept class.yy >table
    contains table '-x c++'
    grep -q 'class parser' kept/*.c
}

long check 'all peers agree on made-up sentences' every_peer
for name in impure locations push trace c++; do
    check "the $name variant" variant $name
done
check 'a C++ grammar races as a class' cxx_by_default
check 'a token file' token_file
check 'bad input is refused' bad_input
check 'parsers that disagree are an error' disagreement
check 'unchanged parsers are not compiled again' reuses_objects
check 'make bench prints one table' whole_table
check 'the summary takes geometric means, sums and peaks' geometric_mean

# from_bytes CONTEST: the contenders agree on the samples' inputs, or there is no row.
from_bytes() {
    need bison flex re2c
    BENCH_SECONDS=0 sh "$HERE/scanner/run.sh" "$PICI" "$1" "$1" json "$ROOT/samples/json" >table
    grep -q '^json  *1 .*x .*x .*x$' table
}
long check 'make bench-flex prints its table' from_bytes pair
long check 'make bench-scanner prints its table' from_bytes built_in
