# Trees of random grammars: against the derivation, against --parse, and among the parser's forms.
# SEEDS='FIRST LAST' chooses other seeds.
. "$(dirname "$0")/../lib.sh"

GOOD='good0 good1 good2 good3 good4 good5 good6 good7'
BAD='bad0 bad1 bad2 bad3 bad4 bad5 bad6 bad7'

# build GRAMMAR OPTION...
build() {
    grammar=$1
    shift
    "$PICI" -Wnone "$@" -d -o tree.c "$grammar"
    $compiler -I. -o show tree.c "$HERE/show_tree.c"
}

# Broken input gives status 1; 3 is a tree that contradicts itself.
show_broken() {
    ./show json $BAD >"$1" || [ $? = 1 ]
}

try_seed() {
    "$BUILD/tests/tree/random_tree" "$1"
    # The derivation is the tree only where there is no other.
    "$PICI" -Wnone -Werror=conflicts-sr -Werror=conflicts-rr -fsyntax-only kept.y 2>/dev/null || return 0
    "$PICI" -Wnone -Werror=conflicts-sr -Werror=conflicts-rr -fsyntax-only random.y 2>/dev/null || return 0
    tried=$((tried + 1))
    echo "seed $1"
    set -- --backend=table --layout=split -O0 -Dparse.lac=full --debug
    shift $((tried % 5))
    form=$1
    set -- error-rules repair panic
    shift $((tried % 3))
    recovery=-Dparse.recovery=$1

    build kept.y "$form"
    ./show spans $GOOD >actual
    cat good?.spans | diff - actual

    for sentence in $GOOD; do "$PICI" -Wnone --parse="$sentence" --parse-format=json random.y; done >expected
    build random.y "$recovery"
    ./show json $GOOD | diff expected -
    show_broken broken
    for sentence in $BAD; do
        status=0
        ./show json "$sentence" >/dev/null || status=$?
        exits "$status" "$PICI" --parse="$sentence" random.y >/dev/null 2>&1
    done
    build random.y "$recovery" "$form"
    ./show json $GOOD | diff expected -
    show_broken broken-too
    # LAC finds errors before the reductions that others make.
    if [ "$form" != -Dparse.lac=full ]; then diff broken broken-too; fi
}

# random_trees COMPILER FIRST LAST
random_trees() {
    compiler=$1
    need "${compiler%% *}"
    set -- ${SEEDS:-$2 $3}
    tried=0
    for seed in $(seq "$1" "$2"); do try_seed "$seed"; done
    [ $((tried * 10)) -gt $(($2 - $1)) ] || fail "only $tried grammars had no conflict"
}
check 'trees equal the derivation and those of --parse' random_trees tcc 1 50
long check 'the same under sanitizers' random_trees "gcc -O1 -Wall -Wextra -Werror $SANITIZE" 101 112
long check 'the same on more seeds' random_trees tcc 201 400
