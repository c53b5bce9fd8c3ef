# The automaton against Bison's: state numbers, actions, gotos, default reductions, conflicts, and
# which states read a token. SEEDS=N tries more random grammars.
. "$(dirname "$0")/../lib.sh"

TOOL=$BUILD/tests/lr/lr_tool

# same_automaton FILE DIRECTIVES
same_automaton() {
    { printf '%s\n' "$2"; cat "$1"; } >g.y
    bison -Wnone -v -o g.c g.y
    awk -f "$HERE/bison_facts.awk" g.output g.c | sort >bison.facts
    "$TOOL" dump g.y >pici.raw
    sort pici.raw | diff bison.facts - >difference || fail "$1 with $2: $(head difference) $(head -n 40 g.y)"
}

LALR='%define lr.type lalr'

files() {
    need bison
    for file; do
        same_automaton "$file" "$LALR"
    done
}
check 'LALR on the textbook grammars' files "$ROOT"/tests/textbook/*.y

corpus() {
    need_corpus
    files "$CORPUS"/*.y
}
check 'LALR on the corpus' corpus

ielr_corpus() {
    need_corpus
    for file in "$CORPUS"/*.y; do
        "$TOOL" ielr "$file" || fail "$file"
    done
}
check 'IELR acts like canonical LR(1) on the corpus' ielr_corpus

# random FIRST_SEED DIRECTIVES
random() {
    need bison
    seed=$1
    while [ "$seed" -lt $(($1 + ${SEEDS:-20})) ]; do
        "$TOOL" random "$seed" >"random$seed.y"
        same_automaton "random$seed.y" "$2"
        seed=$((seed + 1))
    done
}
check 'LALR on random grammars' random 0 "$LALR"
check 'consistent default reductions' random 10000 "$LALR %define lr.default-reduction consistent"
check 'accepting default reductions' random 20000 "$LALR %define lr.default-reduction accepting"
check 'unreachable states kept' random 30000 "$LALR %define lr.keep-unreachable-state"

corner() {
    printf '%s\n' "$1" >corner.y
    files corner.y
}
check 'a state that shifts error has no default' corner "%% s: 'a' | 'a' error 'b' ;"
check 'unless precedence removes that shift' corner "%left error 'a' %% s: t error ; t: 'a' | 'a' error ;"
check 'the earlier rule wins a tie for the default' corner "%% s: b 'x' | a 'y' ; a: 'c' ; b: 'c' ;"
check 'a state with only a %nonassoc error' corner \
    "%nonassoc 'a' %% s: t 'a' | 'b' ; t: 'a' | 'a' 'a' ;"
check '%nonassoc beats a later reduction' corner \
    "%nonassoc 'a' %% s: t 'a' | u 'a' | v 'a' | 'c' 'a' ; t: 'c' %prec 'a' ; u: 'c' ; v: 'c' ;"
check 'the end token in a rule' corner "%token END 0 %% s: 'a' | 'a' END 'b' | s END 'c' ;"
