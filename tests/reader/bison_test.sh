# Symbols, token codes and rules have Bison's numbers. The reports of the two show all of them.
. "$(dirname "$0")/../lib.sh"

numbers_of() {
    sed -n '/^Grammar$/,/^State 0$/p' "$1" | sed 's|ε|%empty|' | tr -s ' \n' '\n\n'
}

numbers_agree() {
    need bison
    for grammar; do
        bison -Wnone -v -o bison.c "$grammar"
        "$PICI" -Wnone -v -o pici.c "$grammar"
        numbers_of bison.output >expected
        contains expected Nonterminals,
        numbers_of pici.output | diff expected - || fail "$(cat "$grammar")"
    done
}

for name in numbering useless dropped_values posix; do
    check "numbers $name.y as Bison does" numbers_agree "$HERE/good/$name.y"
done

random_declarations() {
    awk -v count=60 -f "$HERE/declarations.awk"
    numbers_agree random*.y
}
check 'numbers random grammars as Bison does' random_declarations
