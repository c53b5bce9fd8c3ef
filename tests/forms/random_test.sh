# Random nests of short forms give their actions the right values, and leak none.
# SEEDS='FIRST LAST' chooses the seeds.
. "$(dirname "$0")/../lib.sh"

# walks COMPILER FIRST LAST
walks() {
    compiler=$1
    need ${compiler%% *}
    set -- ${SEEDS:-$2 $3}
    seed=$1
    while [ "$seed" -le "${2:-$1}" ]; do
        case $((seed % 7)) in
        0) options=--backend=table ;;
        1) options='--layout=split --locations' ;;
        2) options=-Dparse.recovery=repair ;;
        3) options=-Dapi.push-pull=both ;;
        4) options='--backend=table --locations -Dparse.recovery=panic' ;;
        *) options= ;;
        esac
        { cat "$HERE/random_head.y"; "$BUILD/tests/forms/random_values" "$seed"; } >random.y
        "$PICI" -Wno-other -Werror $options -o random.c random.y || fail "seed $seed is refused"
        $compiler -I"$HERE" -o random random.c || fail "seed $seed does not compile"
        ./random || fail "seed $seed, $options"
        seed=$((seed + 1))
    done
}
check 'random forms' walks tcc 1 63
long check 'more random forms' walks tcc 64 300
long check 'random forms, under the sanitizers' walks "gcc -Wall -Wextra -Werror $SANITIZE" 301 307
long check 'random forms, as C++' walks 'clang++ -x c++ -Wall -Wextra -Werror' 308 314
