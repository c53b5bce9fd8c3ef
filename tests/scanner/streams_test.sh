# No input is lost: between parses, on a signal, on a short read, or after a longjmp.
. "$(dirname "$0")/../lib.sh"

# longjmp leaves the scanner's memory behind.
export ASAN_OPTIONS=detect_leaks=0

builds() {
    "$PICI" -Werror -Wno-conflicts-sr -o statements.c "$HERE/statements.y"
    $CC -Wall -Wextra -Werror $SANITIZE -o by_lines statements.c
    $CC -DYYSCAN_LINE_PART=1 -DYYSCAN_BLOCK=3 -o by_bytes statements.c
}
always check 'the program builds' builds

# reads HOW INPUT EXPECTED: from a file and from a pipe, with large and with tiny reads.
reads() {
    printf "$2" >input
    for program in by_lines by_bytes; do
        equal "$(./$program "$1" <input)" "$3"
        equal "$(cat input | ./$program "$1")" "$3"
    done
}
check 'a parse goes on from the last, and so do its places' reads plain \
    '1+2;\n3+4; 5+6;\n7;\n' '3@1.1 7@2.1 11@2.6 7@3.1 end'
reads_in_turns() {
    printf '1;x2;y' >input
    equal "$(./by_lines getc <input | sed 's/@[0-9.]*//g')" '1 [x] 2 [y] end'
    equal "$(cat input | ./by_lines getc | sed 's/@[0-9.]*//g')" '1 [x] 2 [y] end'
}
check 'the program can read on by itself' reads_in_turns
check 'a token of lookahead is dropped, as with flex' reads plain '=1 2 3;' 'ahead:1 3@1.6 end'
check 'text that the scanner tried and left is kept' reads plain '=1 2..\n3;' \
    'ahead:1 dot dot 3@2.1 end'
check 'a parse goes on after a syntax error' reads plain '1+;\n2;' 'syntax error@1.3 2@2.1 end'
check 'a parse goes on after a longjmp' reads plain '1;!2;!\n!3;' \
    '1@1.1 jumped 2@1.4 jumped jumped 3@2.2 end'
check 'an action can parse the next statement' reads plain '(1;\n2)\n3;' \
    '1@1.2 outer:2@2 3@3.1 end'
check 'signals and short reads lose nothing' reads signal '\357\273\27712+30;\r\n4; 5;\r6;' \
    '42@1.1 4@2.1 5@2.4 6@3.1 end'

reads_a_tree_among_signals() {
    {
        printf '%s\n' '%define api.tree' '%pattern NUMBER /[0-9]+/' '%skip / /'
        sed -n '/^%code top/,/^}/p' "$HERE/statements.y"
        printf '%s\n' '%%' 'numbers: NUMBER* ;' '%%'
        sed -n '/^static void ignore/,/^int main/p' "$HERE/statements.y" | sed '$d'
        echo 'int main(void) { drip_among_signals(); yytree *tree = yytree_read(stdin);
            return yytree_error_count(tree) || yynode_child_count(yytree_root(tree)) != 3; }'
    } >numbers.y
    "$PICI" -o numbers.c numbers.y
    $CC -o numbers numbers.c
    printf '12 3 456' | ./numbers
}
check "nor do they cut a tree's text short" reads_a_tree_among_signals

reads_a_named_file() {
    printf '1+2;3;\n4;' >input
    equal "$(./by_lines file input | sed 's/@[0-9.]*//g')" '3 3 4 end'
    equal "$(cat input | ./by_lines file /dev/stdin | sed 's/@[0-9.]*//g')" '3 3 4 end'
}
check 'any file is left after the last token' reads_a_named_file

# Statements straddle every buffer of the scanner and of the C library.
reads_many() {
    awk 'BEGIN { for (i = 1; i <= 20000; i++) printf "%d+1;%s", i, i % 90 ? "" : "\n" }' >input
    awk 'BEGIN { for (i = 1; i <= 20000; i++) printf "%d ", i + 1; printf "end" }' >expected
    "$1" plain <input | sed 's/@[0-9.]*//g' | cmp - expected
    cat input | "$1" plain | sed 's/@[0-9.]*//g' | cmp - expected
}
check 'a long input is read a statement at a time' reads_many ./by_lines

# repairs INPUT EXPECTED
repairs() {
    printf "$1" >input
    equal "$(./repairing <input | tr '\n' '|')" "$2"
    equal "$(cat input | ./repairing | tr '\n' '|')" "$2"
}

keeps_what_repair_read() {
    "$PICI" -Werror -o repairing.c "$HERE/cases/repaired_statement.y"
    $CC -Wall -Wextra -Werror $SANITIZE -DYYSCAN_BLOCK=3 -o repairing repairing.c
    repairs '=1+2\n=3; =4;\n=5;.' "syntax error, missing ';' before '='|3@1.1|3@2.1|4@2.5|5@3.1|"
    repairs "=1 'a b'+1+1! =2;." "syntax error, missing ';' before NUM|1@1.1|102!|2@1.15|"
    repairs '\357\273\277!=1;=2;.' "syntax error, missing NUM before '!'|0!|1@1.2|2@1.5|"
    awk 'BEGIN { for (i = 1; i <= 9000; i++) printf "=%d%s", i % 10, i % 7 ? ";" : "\n"; print "." }' >input
    awk 'BEGIN { for (i = 1; i <= 9000; i++) print i % 10 }' >expected
    ./repairing <input | sed -n 's/@.*//p' | cmp - expected
    cat input | ./repairing | sed -n 's/@.*//p' | cmp - expected
}
check 'tokens that repair has read ahead go back' keeps_what_repair_read

reads_with_musl() {
    need musl-gcc
    musl-gcc -O1 -o with_musl statements.c
    reads_many ./with_musl
}
long check 'so it is with a C library that takes little back' reads_with_musl

reads_a_terminal() {
    need script timeout
    printf '1+2; 3;\n4;\n' | timeout 20 script -qec './by_lines plain >typed' /dev/null >/dev/null
    equal "$(cat typed)" '3@1.1 3@1.6 4@2.1 end'
}
long check 'a terminal is read a statement at a time' reads_a_terminal
