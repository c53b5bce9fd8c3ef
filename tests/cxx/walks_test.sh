# Random nests of short forms give their actions the right variants, and leak none.
# SEEDS='FIRST LAST' chooses the seeds.
. "$(dirname "$0")/../lib.sh"

CXX=${CXX:-c++}

# Every third seed of the generator makes tags that are types.
walks() {
    need "$CXX"
    set -- ${SEEDS:-1 4}
    seed=$1
    while [ "$seed" -le "$2" ]; do
        case $((seed % 3)) in
        0) form=--layout=single ;;
        1) form=--layout=split ;;
        2) form=--backend=table ;;
        esac
        cp "$HERE/walks_head.yy" random.yy
        "$BUILD/tests/forms/random_values" $((3 * seed + 2)) |
            sed '/^%destructor/d; s/type union/type variant/; s/<char \*>/<Text>/g' >>random.yy
        "$PICI" -Wno-other -Werror "$form" -o random.cc random.yy || fail "seed $seed is refused"
        $CXX -Wall -Wextra -Werror $SANITIZE -o random random.cc || fail "seed $seed does not compile"
        ./random || fail "seed $seed, $form"
        seed=$((seed + 1))
    done
}
long check 'random forms with values that can only be moved' walks
