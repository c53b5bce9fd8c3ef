# Ten million tokens parse within 256 KB of C stack, under every compiler and optimisation level.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

# The grammar counts its tokens.
counts_in_small_stack() {
    $1 -o parser "$2.c"
    equal "$(ulimit -s 256 && ./parser)" 10000000
}

# at_levels COMPILER FLAGS...: each of the flags is one build of the split form, which has the
# calls that could pile up. The other forms take turns.
at_levels() {
    need "$1"
    compiler=$1 turn=0
    shift
    for flags; do
        turn=$((turn + 1))
        counts_in_small_stack "$compiler $flags" split
        counts_in_small_stack "$compiler $flags" "$(nth $turn "$OTHERS")"
    done
}

generate() {
    "$PICI" --layout=split -o split.c "$HERE/guests/long_input.y"
    "$PICI" --layout=single -o single.c "$HERE/guests/long_input.y"
    "$PICI" --backend=table -o table.c "$HERE/guests/long_input.y"
    "$PICI" -O0 -o plain.c "$HERE/guests/long_input.y"
    "$PICI" --layout=split -Dapi.push-pull=both -o push.c "$HERE/guests/long_input.y"
}

OTHERS='single
push
table
plain'
always check 'the parsers are generated' generate
for compiler in gcc clang; do
    check "$compiler at every level" at_levels $compiler -O0 -Og -O1 -O2 -O3 -Os \
        '-O2 -fno-optimize-sibling-calls' '-O2 -fstack-protector-all -fno-omit-frame-pointer'
    long check "$compiler with sanitizers" at_levels $compiler "-O0 $SANITIZE" "-O1 $SANITIZE" \
        "-O2 $SANITIZE"
done
check 'g++' at_levels g++ '-x c++ -O0' '-x c++ -O2'
check 'tcc' at_levels tcc '' -O2 -g -Wall
