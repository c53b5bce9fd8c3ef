# --interpret and --correct.
. "$(dirname "$0")/../lib.sh"

cp "$ROOT"/tests/textbook/*.y "$HERE"/*.y .

# run STATUS GRAMMAR SENTENCE OPTION...
run() {
    status=$1 grammar=$2
    printf '%s\n' "$3" >in
    shift 3
    exits "$status" "$PICI" --interpret "$@" "$grammar" <in >out 2>errors
}

# trace STATUS GRAMMAR SENTENCE STEPS, under every construction that has lookaheads.
trace() {
    for type in slr lalr ielr canonical-lr; do
        run "$1" "$2" "$3" -Dlr.type=$type
        steps=$(sed -n -e 's/.*   shift .*/s/p' -e 's/.*   reduce \([0-9]*\) .*/r\1/p' \
            -e 's/.*   accept$/accept/p' -e 's/.*   error$/error/p' out | tr '\n' ' ')
        equal "$steps" "$4 "
    done
}
check 'the trace of right.y' trace 0 right.y "id '-' id '*' id" \
    's r5 r4 s s r5 s s r5 r4 r3 r2 r1 accept'
check 'the trace of dragon.y' trace 0 dragon.y "id '*' id '+' id" \
    's r6 r4 s s r6 r3 r2 s s r6 r4 r1 accept'
check 'the trace of prefixes.y' trace 0 prefixes.y "INT '*' INT" 's s s r5 r4 r2 accept'
check 'the trace of csx_lite.y' trace 0 csx_lite.y "'{' id '=' id '+' id ';' '}'" \
    's s s s r8 s s r6 s r4 r3 r2 s r1 accept'
check 'the failing trace of csx_lite.y' trace 1 csx_lite.y "'{' id '+' id '=' id ';' '}'" \
    's s error'

several_sentences() {
    printf '{ id = id ; }\r\n{ id + id\n\n{ } $end' >in
    fails "$PICI" --interpret csx_lite.y <in >out
    golden reports/csx_lite.trace out
    equal "$(echo ./*.c)" './*.c'
}
check 'trees and errors, one sentence a line' several_sentences

exact_expectation() {
    run 1 dragon.y 'id id'
    contains out "<stdin>:1:4: syntax error at token 2, id; expected \$end '+' '*'"
    lacks out "')'"
}
check 'expected tokens ignore default reductions' exact_expectation

spellings() {
    run 0 hostile.y "SCRIPT \"</script>\" </script> */ '\\\\' \" '\\'' ENTITY HOLE \"語 é\" PROTO '\\n'"
}
check 'tokens by name, alias and bare text' spellings

unknown_words() {
    run 1 dangling_else.y "$(printf '\nIF THENN')"
    contains errors '<stdin>:2:4: error: THENN is not a token'
    contains errors "did you mean 'THEN'"
    run 1 dragon.y 'id + T'
    contains errors 'T is a nonterminal'
    run 1 dragon.y 'id $end id'
    contains errors 'can only end a sentence'
}
check 'words that are no tokens' unknown_words

endless_parsers() {
    printf '%%start s\n%%%%\nb: a;\ns: a;\na: b | "x";\n' >cycle.y
    run 1 cycle.y x
    contains out 'loops without end'
    printf '%%%%\ns: e s "x" | f;\ne: %%empty;\nf: %%empty;\n' >growth.y
    run 1 growth.y x
    contains out 'loops without end'
}
check 'a parser that loops is stopped' endless_parsers

deep_sentence() {
    run 0 dragon.y "$(awk 'BEGIN { while (i++ < 5000) printf "( "; printf "id"
                                   while (j++ < 5000) printf " )" }')"
    contains out '[depth 15003] id'
    [ "$(wc -c <out)" -lt 20000000 ] || fail 'the trace grows with the square of the input'
}
check 'a deep sentence' deep_sentence

corrections() {
    run 0 csx_lite.y "$(printf '%s\n' '{ id = id ; }' '{ id + id = id ; }' 'IF id ) id = id }' '')" \
        --correct
    golden reports/csx_lite.corrections out
    equal "$(sed -n 's/^distance: //p' out | tr '\n' ' ')" '0 2 3 '
}
check 'corrections' corrections

correction_obeys_precedence() {
    printf '%%token n\n%%nonassoc "<"\n%%%%\ne: e "<" e | n;\n' >compare.y
    run 0 compare.y 'n < n < n' --correct
    contains out 'distance: 2'
    equal "$(tail -n 1 out)" 'sentence: n "<" n'
}
check 'a correction obeys %nonassoc' correction_obeys_precedence

correction_limit() {
    run 1 list.y 'z z z z' --correct --limit=correction-tokens=3
    contains errors 'more than 3'
    run 0 list.y 'z z z' --correct --limit=correction-tokens=3
    run 1 list.y "$(awk 'BEGIN { while (i++ < 5000) printf "z " }')" --correct
}
check 'a correction refuses long input' correction_limit

no_correction() {
    printf '%%token a\n%%%%\ns: error a;\n' >errors.y
    run 1 errors.y a --correct
    contains errors 'no sentence of the language'
}
check 'a language of error rules has no correction' no_correction
