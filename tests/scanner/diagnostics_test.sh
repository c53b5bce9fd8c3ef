# Mistakes in the scanner's directives.
. "$(dirname "$0")/../lib.sh"

# reports NAME STATUS: the messages for NAME.y are the golden ones.
reports() {
    cp "$HERE/$1.y" .
    exits "$2" "$PICI" -o "$1.c" "$1.y" 2>messages
    golden "scanner/$1.txt" messages
}
check 'one run reports every bad pattern' reports bad_patterns 1
check 'doubtful patterns get warnings' reports doubtful_patterns 0
check 'what other regular expressions read otherwise gets a warning' reports flex_readings 0
check 'an anchor in a fragment is refused' reports fragment_anchor 1

# with_pattern: writes a grammar around the regular expression on standard input.
with_pattern() {
    printf '%%pattern FIRST /x/\n%%pattern T /%s/\n%%%%\nstart: FIRST T;\n' "$(cat)" >big.y
}

is_too_large() {
    printf '%s' "$1" | with_pattern
    fails "$PICI" -o refused.c big.y 2>messages
    contains messages big.y:2:
    contains messages scanner-states
    [ ! -e refused.c ]
}
check 'exponentially many states are refused' is_too_large '[ab]*a[ab]{40}'
check 'nested repetition is refused' is_too_large '((a{1000}){1000}){1000}'
check 'a count beyond any int is refused' is_too_large 'a{99999999999999999999}'

raises_the_limit() {
    printf '%s' 'a{50}' | with_pattern
    fails "$PICI" --limit=scanner-states=40 -o big.c big.y
    "$PICI" --limit=scanner-states=60 -o big.c big.y
}
check 'the limit can be set' raises_the_limit

refuses_push() {
    printf a | with_pattern
    fails "$PICI" -Dapi.push-pull=both -o big.c big.y 2>messages
    contains messages 'push parser'
}
check 'a push parser cannot have patterns' refuses_push

nests_deeply() {
    awk 'BEGIN { for (i = 0; i < 300000; i++) printf "("; printf "a"
                 for (i = 0; i < 300000; i++) printf ")" }' | with_pattern
    "$PICI" -o big.c big.y
}
check 'groups nest without bound' nests_deeply

# fragments COUNT BODY: a chain of fragments, each made of the one before, which BODY calls &.
fragments() {
    awk -v count="$1" -v body="$2" 'BEGIN {
        print "%fragment f0 /a/"
        for (i = 1; i <= count; i++) {
            regex = "{f" i - 1 "}"
            sub(/.*/, body, regex)
            print "%fragment f" i " /" regex "/"
        }
        print "%pattern T /{f" count "}/\n%%\nstart: T;" }' >big.y
}

chains_fragments() {
    fragments 50000 '&'
    "$PICI" -o big.c big.y
    fragments 100 '&&'
    fails "$PICI" -o big.c big.y 2>messages
    contains messages scanner-states
}
check 'a long chain of fragments works, and a doubling one is refused' chains_fragments
