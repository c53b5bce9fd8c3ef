# The built-in scanner finds the same tokens, lengths and places as flex, on random pattern sets.
# SEEDS='first last' chooses others.
. "$(dirname "$0")/../lib.sh"

$CC -o random_scanner "$HERE/random_scanner.c" || exit 1

# The seed also chooses how the scanner is compiled. Tiny blocks put many tokens across two.
agrees_with_flex() {
    need flex timeout
    case $(($1 % 4)) in
    0) flags="$SANITIZE" ;;
    1) flags=-O1 ;;
    2) flags=-DYYSCAN_VECTORS=0 ;;
    3) flags=-DYYSCAN_VECTORS=2 ;;
    esac
    ./random_scanner "$1"
    "$PICI" -Wnone --limit=scanner-states=1000 -o ours.c random.y 2>errors || {
        contains errors 'more than'
        echo 'the automaton is too large to compile quickly'
        exit 77
    }
    # With its tables without equivalence classes, flex 2.6.4 backs up wrongly over a NUL.
    flex -w -Cf -o theirs.c random.l
    $CC -w -I"$HERE" -o theirs theirs.c
    $CC $flags -DYYSCAN_BLOCK=37 -I"$HERE" -o ours ours.c
    timeout 10 ./theirs <random.txt >expected
    contains expected token
    for form in b f l; do
        timeout 10 ./ours $form <random.txt >actual
        diff expected actual
    done
}

for seed in $(awk -v range="${SEEDS:-1 12}" 'BEGIN { split(range, r); for (i = r[1]; i <= r[2]; i++) print i }'); do
    check "agrees with flex on seed $seed" agrees_with_flex "$seed"
done
