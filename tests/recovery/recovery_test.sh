# What panic mode and repair do, under both back ends, pulling and pushing.
. "$(dirname "$0")/../lib.sh"

# build DECLARATIONS RULES OPTION...
build() {
    sed -e "s@/\\* DECLARATIONS \\*/@$1@" -e "s@/\\* RULES \\*/@$2@" "$HERE/statements.y" >parser.y
    shift 2
    rm -f parser-*
    for form in ${FORMS:-direct-pull table-both}; do
        "$PICI" "$@" --backend="${form%-*}" -Dapi.push-pull="${form#*-}" -o parser.c parser.y
        $CC -std=c99 -Wall -Wextra -Wshadow -Wconversion -pedantic -Werror ${DEFINES:-} \
            -o "parser-$form" parser.c
    done
}

# gives INPUT OUTPUT: the output ends with yyparse's result and yynerrs.
gives() {
    for parser in parser-*; do equal "$("./$parser" "$1")" "$2"; done
}

NOISE='???????????????'

repairs() {
    FORMS='direct-pull direct-both table-pull table-both'
    build '' '' -Dparse.recovery=repair
    gives 'v=1+2;' 'v=3 -> 0, 0'
    gives 'v=(1+2;v=4;' "[7: syntax error, missing ')' before ';'] v=3 v=4 -> 0, 1"
    gives 'v=1v=2;' "[4: syntax error, missing ';' before name] v=1 (no semicolon) v=2 -> 0, 1"
    gives 'v=;' "[3: syntax error, missing digit before ';'] v=0 -> 0, 1"
    gives '7v=1;' '[1: syntax error, extra digit before name] [drop 7] v=1 -> 0, 1'
    gives 'v+1;' "[2: syntax error, expected '=' instead of '+'] v=1 -> 0, 1"
    gives '[]' "[2: syntax error, missing '->' before ']'] -> 0, 1"
    gives '{v=1' "[5: syntax error, missing ';' '}' before end of file] v=1 (no semicolon) block 1-5 -> 0, 1"
    gives 'v=1);v=2;v3;' "[4: syntax error, extra ')' before ';'] v=1 v=2 [11: syntax error, missing '=' before digit] v=3 -> 0, 2"
    gives 'v=1~;' 'v=1 -> 0, 0'
    gives "v=1${NOISE}v=2;" '[4: syntax error] v=2 -> 0, 1'
}
check 'repair' repairs

traits() {
    build '%insert-value { $$ = 40; } DIGIT' '' -Dparse.recovery=repair
    gives 'v=1++1;' "[5: syntax error, missing digit before '+'] v=42 -> 0, 1"
    build '%insert-cost 5 DIGIT' '' -Dparse.recovery=repair
    gives 'v=1++1;' "[5: syntax error, extra '+' before digit] v=2 -> 0, 1"
}
check '%insert-value and %insert-cost' traits

counts_brackets() {
    "$PICI" -Dparse.recovery=repair -Dparse.error=$1 -o parser.c "$HERE/brackets.y"
    $CC -std=c99 -Wall -Wextra -Werror -o parser parser.c
    lines='a = 1\nb = 2\nc = 3\nd = 4\ne = 5\nf = 6\ng = 7\n'
    equal "$(printf "x = {1,\n2}\n$lines" | ./parser)" 'depth 0'
    for mistake in 'x = {1, 2' 'x = {{1}, {2' 'x = 1}' 'x = {1 {'; do
        printf "$mistake\n$lines$lines" | ./parser >out
        equal "$(grep -c error out) $(tail -n 1 out)" '1 depth 0'
    done
    "$PICI" -Dparse.recovery=panic -o parser.c "$HERE/brackets.y"
    $CC -o parser parser.c
    equal "$(printf "x = {{1, ;\n$lines" | ./parser | tr '\n' ' ')" 'syntax error depth 0 '
}
check 'a lexer that counts brackets hears of edits' counts_brackets simple
check 'also with rich errors' counts_brackets rich

fallback_to_rules() {
    build '' "| error ';' { printf(\"rule \"); }" -Dparse.recovery=repair -Dparse.error=detailed
    gives 'v=(1;' "[5: syntax error, missing ')' before ';'] v=1 -> 0, 1"
    gives "v${NOISE}5;v=2;" "[2: syntax error, unexpected invalid token, expecting '='] [drop 5] rule v=2 -> 0, 1"
}
check 'repair falls back to error rules' fallback_to_rules

fallback_to_panic() {
    DEFINES=-DYYREPAIR_STEPS=1
    build "%sync ';'" '' -Dparse.recovery=repair
    gives 'v=1+(2;v=3;' '[7: syntax error] v=1 v=3 -> 0, 1'
}
check 'repair out of steps falls back to panic mode' fallback_to_panic

fallback_without_heap() {
    FORMS=direct-pull
    build '' '' -Dparse.recovery=repair -Dapi.freestanding
    gives 'v=1);v=2;' '[4: syntax error] v=1 v=2 -> 0, 1'
}
check 'repair without a heap falls back to panic mode' fallback_without_heap

custom_messages() {
    build '' '' -Dparse.recovery=repair -Dparse.error=custom -Dparse.lac=full
    gives 'v=(1;' "<';'|syntax error, missing ')' before ';'> v=1 -> 0, 1"
    gives "v=1;$NOISE" 'v=1 <invalid token|no repair> -> 0, 1'
}
check 'repair with custom messages and LAC' custom_messages

panics() {
    build "%sync ';' '}'" '' -Dparse.recovery=panic
    gives 'v=1 2 3;v=4;' '[4: syntax error] [drop 2] [drop 3] v=1 v=4 -> 0, 1'
    gives 'v+5;v=6;' '[2: syntax error] [drop 5] v=6 -> 0, 1'
    gives '{v=(}v=7;' '[5: syntax error] block 1-6 v=7 -> 0, 1'
    gives 'v;v;v=8;' '[2: syntax error] [4: syntax error] v=8 -> 0, 2'
    gives 'v=1;{v=' 'v=1 [8: syntax error] -> 0, 1'
}
check 'panic mode' panics

panic_at_a_hopeless_end() {
    build '%start statement' '' -Dparse.recovery=panic
    gives '{v=' '[4: syntax error] -> 1, 1'
}
check 'panic mode fails at an end that no state accepts' panic_at_a_hopeless_end

as_cplusplus() {
    need c++
    for mode in panic repair; do
        "$PICI" -Dparse.recovery=$mode -Dparse.trace -o parser.cc "$HERE/statements.y"
        c++ -std=c++11 -Wall -Wextra -Wshadow -Wconversion -pedantic -Werror -fsyntax-only parser.cc
    done
}
check 'recovery compiles as C++' as_cplusplus
