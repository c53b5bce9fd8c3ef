# The stack of inputs.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wshadow -Wconversion -pedantic -Werror'

printf 'b\n #two c' >one
printf '\357\273\277d ?\n' >two
printf 'e (' >open
printf 'f\n  )' >close
printf 'g { h' >comment
printf '\n #loop' >loop
printf 'x stop y' >stops
printf 'x & y' >nests
printf '\377\376a\0' >wide
: >empty

# build OPTIONS COMPILER...
build() {
    need "$2"
    "$PICI" -Werror $1 -o includes.c "$HERE/includes.y"
    shift
    "$@" -o includes includes.c
}
check 'it compiles without a warning' build '' $CC $STRICT $SANITIZE -DYYSCAN_BLOCK=3

# words INPUT EXPECTED: a buffer, a file and a pipe give these words for the printf format INPUT.
words() {
    printf "$1" >input
    equal "$(./includes buffer <input 2>&1 | tr '\n' ' ')" "$2 "
    equal "$(./includes file <input 2>&1 | tr '\n' ' ')" "$2 "
    equal "$(cat input | ./includes file 2>&1 | tr '\n' ' ')" "$2 "
}

NESTED='a@top:1.1 b@one:1.1 d@two:1.1 depth 2 in two c@one:2.7 z@top:2.6 depth 0 in top =0'
check 'each word has its own file and line' words 'a\n#one z ?' "$NESTED"
check 'an include may be last, or empty' words '#empty #empty a #two' 'a@top:1.15 d@two:1.1 depth 1 in two =0'
check 'no token spans two inputs' words '!a!b' '!@top:1.1 a@one:1.1 z@two:2.2 b@top:1.4 =0'
check 'a text may be empty' words '!!' '!@top:1.1 z@two:2.2 =0'
check 'a stream has the name that it is given' words '@two' 'd@stream:1.1 depth 1 in stream =0'
check 'a rule includes' words 'use two; a' 'd@two:1.1 depth 1 in two a@top:1.10 =0'
check 'a rule lies in the file where it starts' words '#open #close' 'e@open:1.1 f@close:1.1 group@open:1.3 =0'
check 'a syntax error names its file' words '#close a' 'f@close:1.1 syntax error@close:2.3 =1'
check 'each input has an end' words '#comment a {' 'g@comment:1.1 open@comment:1.6 a@top:1.10 open@top:1.13 =0'
check 'a missing file ends the parse' words 'a\n #none b' \
    'a@top:1.1 cannot include none: No such file or directory@top:2.2 =1'
check 'so does a file that includes itself' words '#loop a' \
    'cannot include loop: includes are nested too deeply@loop:2.2 =1'
check 'and one that cannot be read' words '#. a' 'cannot read the input@.:1.1 =2'
check 'and one in UTF-16' words '#wide a' 'the input is in UTF-16; save it as UTF-8@wide:1.1 =1'

leaves_the_file_in_place() {
    equal "$(echo '#stops a b' | ./includes rest 2>&1 | tr '\n' ' ')" 'x@stops:1.1 =0 rest a b  '
}
check 'a parse that ends within an include leaves the first input after it' leaves_the_file_in_place

nests_a_parse() {
    equal "$(printf '#nests a\nb' | ./includes file 2>&1 | tr '\n' ' ')" \
        'x@nests:1.1 b@top:1.1 inner 0 y@nests:1.5 a@top:1.8 =0 '
}
check 'an action within an include may parse standard input' nests_a_parse

closes_its_files() {
    awk 'BEGIN { for (i = 0; i < 300; i++) print "#one" }' >input
    equal "$(ulimit -n 20 && ./includes file <input 2>&1 | tail -n 1)" =0
}
check 'files are closed' closes_its_files

survives_failed_allocations() {
    printf '#one !a! #none' >input
    failures=0
    until ./includes file $failures <input >output 2>&1 && grep -q '^=1' output; do
        contains output exhausted
        equal "$(tail -n 1 output)" =2
        failures=$((failures + 1))
        [ $failures -lt 50 ]
    done
    [ $failures -gt 10 ]
}
check 'each failed allocation is reported, without a leak' survives_failed_allocations

works_with() {
    build "$@"
    words 'a\n#one z ?' "$NESTED"
    words '#open #close' 'e@open:1.1 f@close:1.1 group@open:1.3 =0'
}
check 'with tables and repair, under tcc' works_with '--backend=table -Dparse.recovery=repair' tcc -Wall -Werror
long check 'in many functions, as C++' works_with --layout=split g++ -x c++ -std=c++11 -O2 $STRICT
long check 'as C99 with clang' works_with '' clang -std=c99 -O2 $STRICT

# refuses DECLARATIONS MESSAGE
refuses() {
    printf '%s\n%%%%\ns: %%empty;\n' "$1" >said.y
    fails "$PICI" said.y 2>messages
    contains messages "$2"
}

refuses_by_name() {
    depth='%define scanner.include-depth'
    refuses "$depth 0 %skip / /" "said.y:1:31: error: 'scanner.include-depth' takes a number from 1"
    refuses "$depth many %skip / /" 'takes a number'
    refuses "$depth 9" 'it belongs to the built-in scanner'
    refuses "$depth 9 %define api.tree %skip / /" "does not go with 'api.tree'"
    refuses "$depth 9 %define api.freestanding %skip / /" "does not go with 'api.freestanding'"
    refuses "$depth 9 %indentation I D N %skip / /" 'does not go with %indentation'
    refuses '%skip /a/ { YYINCLUDE_FILE("a"); }' "YYINCLUDE_FILE needs '%define scanner.include-depth N'"
}
check 'what cannot work is refused' refuses_by_name
