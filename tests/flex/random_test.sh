# Scanners from random flex files do what flex's do, and read no further ahead. SEEDS='first last'
# chooses other seeds, and COMPILER one compiler with its flags.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Werror'

# Both scanners are compiled alike, but for the warnings and the sanitizers.
compiler_for() {
    case $(($1 % 8)) in
    0) echo "$CC $STRICT $SANITIZE" ;;
    1) echo "$CC $STRICT -O2" ;;
    2) echo "g++ -x c++ $STRICT" ;;
    3) echo "clang $STRICT -O1 $SANITIZE" ;;
    4) echo "$CC $STRICT -std=c99 -D_POSIX_C_SOURCE=200809L -DYYSCAN_VECTORS=0" ;;
    *) echo "$CC $STRICT" ;;
    esac
}

# The part of a trace that does not depend on the tables or on where a buffer ends. flex
# miscounts the lines of its rules.
matches() {
    grep -a -v -e '^--(end of buffer or a NUL)' -e '^--scanner backing up' "$1" |
        sed 's/^--accepting rule at line [0-9]*//' | cksum
}

agrees_with_flex() {
    compiler=${COMPILER:-$(compiler_for "$1")}
    need flex timeout "${compiler%% *}"
    options=$("$BUILD/tests/flex/random/maker" "$1")
    flex -w $options -o theirs.c random.l
    if have tcc; then plain=tcc; else plain=$CC; fi
    $plain -w -I. -I"$HERE/random" -o theirs theirs.c
    "$PICI" --lex -w $options -o ours.c random.l
    $compiler -I. -I"$HERE/random" -o ours ours.c
    ways='1 bytes string buffer'
    if grep -q 'WITH_OWN_INPUT 1' steps.h; then ways="0 5 100000 $ways"; fi
    for way in $ways; do
        echo "input: $way"
        # flex's scanner can crash or hang, at a NUL or at the end of the input.
        timeout 5 ./theirs "$way" >expected 2>expected.trace || continue
        timeout 20 ./ours "$way" >actual 2>actual.trace || fail "$(tail -n 40 actual.trace)"
        compared=1
        awk -f "$HERE/random/compare.awk" expected actual
        # flex's trace shows some trailing contexts and not others.
        grep -a -q -e '^fatal: ' -e 'WITH_TRAILS 1' expected steps.h ||
            equal "$(matches actual.trace)" "$(matches expected.trace)"
    done
    [ -n "${compared:-}" ] || {
        echo "flex's scanner crashes"
        exit 77
    }
}

seeds() {
    for seed in $(awk -v first="$1" -v last="$2" 'BEGIN { while (first <= last) print first++ }'); do
        check "agrees with flex on seed $seed" agrees_with_flex "$seed"
    done
}

if [ -n "${SEEDS:-}" ]; then
    seeds $SEEDS
else
    seeds 1 16
    long seeds 17 120
fi
