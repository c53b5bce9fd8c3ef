# Each grammar in traps/ does something that a direct-coded parser could get wrong, and prints what
# happens. Every form of pici's parser has to print what Bison's does.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

# prints_the_same GRAMMAR COMPILER FORM
prints_the_same() {
    "$PICI" -Wnone -Dlr.type=lalr $3 -o actual.c "$1"
    $2 -w -I"$HERE/traps" -o actual actual.c || fail "$2 rejects the output of pici $3"
    record actual
    diff expected.out actual.out || fail "pici $3, compiled with $2"
}

ask_bison() {
    need bison
    : >input
    bison -Wnone -o expected.c "$1"
    $CC -w -I"$HERE/traps" -o expected expected.c
    record expected
    [ -s expected.out ]
}

avoids_trap() {
    ask_bison "$1"
    each "$(all_forms "$2")" prints_the_same "$1" "$QUICK"
    prints_the_same "$1" "$(nth "$2" "$COMPILERS")" "$(nth $(($2 / 4)) "$MAIN_FORMS")"
}

avoids_trap_in_turns() {
    ask_bison "$1"
    turn=$2
    for form in $MAIN_FORMS; do
        turn=$((turn + 1))
        prints_the_same "$1" "$(nth $turn "$COMPILERS")" "$form"
    done
}

number=0
for grammar in "$HERE"/traps/*.y; do
    number=$((number + 1))
    name=$(basename "$grammar" .y | tr _ ' ')
    check "$name" avoids_trap "$grammar" $number
    long check "$name, under each compiler" avoids_trap_in_turns "$grammar" $number
done
