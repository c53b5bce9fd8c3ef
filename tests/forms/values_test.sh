# The values of short forms: what actions see, and that nothing leaks. values.txt has the inputs,
# each with its right result.
. "$(dirname "$0")/../lib.sh"

PLAIN='%define api.value.type {char *}'
MEMBERS='%union { char *text; double number; } %type <text> WORD COMMA item upper'
TYPES='%define api.value.type union %type <char *> WORD COMMA item upper'
STRICT='-Wall -Wextra -pedantic -Werror'

generates() {
    declarations=$1
    shift
    { echo "$declarations"; cat "$HERE/values.y"; } >values.y
    "$PICI" -Wall,no-precedence -Werror "$@" -o values.c values.y
}

runs() {
    sed 's/ =>.*//' "$HERE/values.txt" | ./values >actual || fail "$(cat actual)"
    diff "${1:-$HERE/values.txt}" actual
}

# works COMPILER DECLARATIONS OPTION...
works() {
    compiler=$1
    shift
    need ${compiler%% *}
    generates "$@"
    $compiler -o values values.c
    runs
}
check 'one plain type' works "$CC -std=c99 $STRICT" "$PLAIN"
check 'a %union' works tcc "$MEMBERS"
check 'types as tags' works tcc "$TYPES"
check 'a table parser' works tcc "$MEMBERS" --backend=table
check 'a split parser' works tcc "$TYPES" --layout=split
check 'without the passes' works tcc "$PLAIN" -O0
check 'a push parser' works tcc "$MEMBERS" -Dapi.push-pull=both
check 'with a trace and lookahead correction' works tcc "$MEMBERS" -t -Dparse.lac=full
long check 'under the sanitizers' works "gcc -O1 $STRICT $SANITIZE" "$MEMBERS"
long check 'optimised, with types as tags' works "gcc -O2 $STRICT" "$TYPES"
long check 'split, as C++' works "clang++ -x c++ -std=c++11 $STRICT $SANITIZE" "$TYPES" --layout=split
long check 'with tables, as C++' works "g++ -x c++ $STRICT" "$MEMBERS" --backend=table

# What these make of a mistake differs, so only the good lines are compared.
mends() {
    need tcc
    generates "$MEMBERS %insert-value { \$\$ = word('?'); } WORD COMMA %sync ';'" "$@"
    tcc -o values values.c
    sed 's/ =>.*//' "$HERE/values.txt" | ./values >actual || fail "$(cat actual)"
    equal "$(head -n 17 actual)" "$(head -n 17 "$HERE/values.txt")"
}
check 'repair leaks nothing' mends -Dparse.recovery=repair
check 'panic mode leaks nothing' mends -Dparse.recovery=panic

expansion_works() {
    need tcc
    generates "$1"
    "$PICI" --expand -o plain.y values.y 2>messages
    contains messages 'only pici'
    "$PICI" -Wnone -o values.c plain.y
    tcc -o values values.c
    runs
    need bison
    bison -Wnone -o theirs.c plain.y
}
check 'the expansion does the same, with a plain type' expansion_works "$PLAIN"
check 'the expansion does the same, with a %union' expansion_works "$MEMBERS"
check 'the expansion does the same, with types as tags' expansion_works "$TYPES"
