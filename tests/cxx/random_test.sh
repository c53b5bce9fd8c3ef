# Random C++ grammars behave as Bison's parsers do, event for event, and destroy each value once.
# SEEDS='FIRST LAST' chooses the long cases, FORMS the options of pici, and CXX the compiler.
. "$(dirname "$0")/../lib.sh"

CXX=${CXX:-c++}

# The forms take turns.
agrees_with_bison() {
    need bison "$CXX"
    awk -v seed="$1" -f "$HERE/forge.awk"
    bison -Wnone -o expected.cc forged.yy
    $CXX -w -I"$HERE" -o expected expected.cc
    ./expected <input >expected.out
    contains expected.out 'rule '
    case $(($1 % 5)) in
    0 | 3) form=--layout=single ;;
    1 | 4) form=--layout=split ;;
    2) form=--backend=table ;;
    esac
    for form in ${FORMS:-$form}; do
        "$PICI" -Wnone "$form" -o actual.cc forged.yy
        $CXX -Wall -Wextra -Werror $SANITIZE -I"$HERE" -o actual actual.cc
        ./actual with-failing-constructors <input >actual.out
        diff expected.out actual.out
    done
}

check 'seed 1 agrees with Bison' agrees_with_bison 1
set -- ${SEEDS:-2 8}
seed=$1
while [ "$seed" -le "$2" ]; do
    long check "seed $seed agrees with Bison" agrees_with_bison "$seed"
    seed=$((seed + 1))
done
