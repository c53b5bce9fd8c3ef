# %indentation, and several tokens from one action.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wshadow -Wconversion -pedantic -Werror'

# build OPTIONS COMPILER...
build() {
    need "$2"
    "$PICI" -Werror $1 -o blocks.c "$HERE/blocks.y"
    shift
    "$@" -o blocks blocks.c
}
always check 'it compiles without a warning' build '' $CC $STRICT $SANITIZE -DYYSCAN_BLOCK=5 -DYYSCAN_QUEUE=3

# tokens INPUT EXPECTED: a buffer, a file and a pipe give these words for the printf format INPUT.
tokens() {
    printf "$1" >input
    equal "$(./blocks buffer <input 2>&1 | tr '\n' ' ')" "$2 "
    equal "$(./blocks file <input 2>&1 | tr '\n' ' ')" "$2 "
    equal "$(cat input | ./blocks file 2>&1 | tr '\n' ' ')" "$2 "
}

placed() {
    export PLACES=1
    tokens "$@"
}

check 'blocks open and close' tokens 'a\n  b\n    c\n  d\n     e\nf\n' \
    'a $ > b $ > c $ < d $ > e $ < < f $ =0,0'
check 'the end of the input ends the line and the blocks' tokens 'a\n b\n  c' 'a $ > b $ > c $ < < =0,0'
check 'no input is no token' tokens '' '=0,0'
check 'blanks alone are no token' tokens '  \n\t\n # c\n   ' '=0,0'
check 'blank lines and comments do not count' tokens 'a\n\n      # c\n  b # d\n#e\n \n  c\n    ' \
    'a $ > b $ c $ < =0,0'
check 'a line ends at CR LF or CR too' tokens 'a\r\n b \r\n\r\n c\rd\r' 'a $ > b $ c $ < d $ =0,0'
check 'brackets suspend it' tokens 'a (\n  b [\nc\n] @(\n)\n    ) d\n e\n' 'a ( b c ) ) d $ > e $ < =0,0'
check 'an extra closing bracket does not' tokens ')\n a (\n)\n' ') $ > a ( ) $ < =0,0'
check 'a line end within a match is none' tokens 'a \\\n   b {\n } `\n  ` c\nd' 'a b c $ d $ =0,0'
check 'a line has the indentation of its first blanks' tokens 'a\n {\n} b\n c' 'a $ > b $ c $ < =0,0'
check 'the first line may be indented' tokens ' a\nb' '> a $ < b $ =0,0'
check 'also after a byte-order mark' tokens '\357\273\277 a\nb' '> a $ < b $ =0,0'
check 'tabs indent' tokens 'a\n\tb\n\t  c\n\t  \td\n\te\n' 'a $ > b $ > c $ > d $ < < e $ < =0,0'
check 'a form feed starts the count again' tokens 'a\n  \fb\n' 'a $ b $ =0,0'
check 'a dedent to no block is one error' tokens 'a\n    b\n      c\n  d\n  e\n    f\ng' \
    'a $ > b $ > c $ < 4.3:the indentation matches no enclosing block d $ e $ f $ < g $ =0,1'
MIXED='the indentation mixes tabs and spaces, and depends on the width of a tab'
check 'a tab is not eight spaces' tokens 'a\n\tb\n        c\n' "a \$ > b \$ 3.9:$MIXED c \$ < =0,1"
check 'nor is it more than four' tokens 'a\n    b\n\tc\n' "a \$ > b \$ 3.2:$MIXED c \$ < =0,1"
check 'an indent lies at its line, and a dedent after its block' placed 'a\r\n  b\n\n#\nc' \
    'a@1.1-1.2 $@1.2-2.1 >@2.3-2.3 b@2.3-2.4 $@2.4-3.1 <@3.1-3.1 c@5.1-5.2 $@5.2-5.2 =0,0'

goes_on_after_a_block() {
    printf 'once\n  a\n\nb\n' >input
    equal "$(./blocks file <input 2>&1 | tr '\n' ' ')" '$ > a $ < again b $ =0,0 '
    equal "$(cat input | PLACES=1 ./blocks file 2>&1 | grep b)" 'b@4.1-4.2'
    equal "$(./blocks buffer <input 2>&1 | tr '\n' ' ')" '$ > a $ < =0,0 '
}
check 'the token that showed the end of a block is neither lost nor leaked' goes_on_after_a_block

answers_a_dialogue() {
    need timeout
    mkfifo questions answers
    timeout 20 ./blocks file <questions >answers &
    exec 3>questions 4<answers
    echo one >&3
    read -r word <&4
    read -r end <&4
    equal "$word $end" 'one $'
    exec 3>&-
    cat <&4 >rest
}
check 'the end of a line needs no byte of the next' answers_a_dialogue

check 'an action emits tokens before its own' tokens 'a 12345678; <> b' 'a 1 2 3 4 5 6 7 8 ; ( ) b $ =0,0'
check 'each emitted token has its part of the match' placed '1_\n2;<>' \
    '1@1.1-1.2 2@2.1-2.2 ;@2.2-2.3 (@2.3-2.4 )@2.4-2.5 $@2.5-2.5 =0,0'
check 'emitted tokens start and end lines' tokens 'a\n 12;! b' 'a $ > 1 2 ; ; $ b $ < =0,0'
check 'emitted tokens that are never read are destroyed' tokens '1923456;' '1 9 =1,0'

survives_failed_allocations() {
    awk 'BEGIN { for (i = 0; i < 30; i++) printf "%" i + 1 "s\n", "a"; print "1234567812345678;" }' >input
    failures=0
    until ./blocks file $failures <input >output 2>&1 && grep -q '^=0' output; do
        contains output exhausted
        equal "$(tail -n 1 output)" =2,0
        failures=$((failures + 1))
        [ $failures -lt 50 ]
    done
    [ $failures -gt 6 ]
}
check 'each failed allocation is reported, without a leak' survives_failed_allocations

works_with() {
    build "$@"
    tokens 'a\n  123456781234567812; (\n)\n b' \
        'a $ > 1 2 3 4 5 6 7 8 1 2 3 4 5 6 7 8 1 2 ; ( ) $ 4.2:the indentation matches no enclosing block b $ < =0,1'
}
check 'with the table back end, under tcc' works_with --backend=table tcc -Wall -Werror
long check 'in many functions, as C++' works_with --layout=split g++ -x c++ -std=c++11 $STRICT
long check 'with repair, as C99' works_with -Dparse.recovery=repair clang -std=c99 -O2 $STRICT

needs_no_library() {
    cat >bare.y <<'END'
%define api.freestanding
%code { static void yyerror(const char *message) { (void)message; } }
%indentation IN OUT '\n'
%skip /ab/ { YYEMIT('a', 1); YYEMIT('b', 1); }
%%
start: 'a' '\n' IN 'a' 'b' '\n' OUT;
%%
int main(void) { return yyparse_buffer("a\n ab", 5) != 0 || yyparse_buffer("a\nab", 4) != 1; }
END
    "$PICI" -Werror -o bare.c bare.y
    $CC $STRICT -ffreestanding -o bare bare.c
    ./bare
}
check 'without a C library' needs_no_library

# recovers MODE INPUT EXPECTED
recovers() {
    if [ ! -x "$1" ]; then
        [ "$1" = error-rules ] && rule='| error NEWLINE' || rule=
        sed "s/\/\* error rule \*\//$rule/" "$HERE/cases/open_bracket.y" >"$1.y"
        "$PICI" -Werror -Dparse.recovery="$1" -o "$1.c" "$1.y"
        $CC $STRICT -o "$1" "$1.c"
    fi
    equal "$(printf "$2" | "./$1" | tr '\n' '|')" "$3"
}
OPEN='if a:\n  b = (c +\n    d\n\n  e = f\n  g = h\ni = j\n'
WRONG="3.6 syntax error, unexpected end of line, expecting ')' or '+'"
check 'repair closes a bracket at the end of its line' recovers repair "$OPEN" \
    "3.6 syntax error, missing ')' before end of line|2|5|6|1|7|"
check 'an error rule gets past an open bracket' recovers error-rules "$OPEN" "$WRONG|2|5|6|1|7|"
check 'and so does panic mode' recovers panic 'a = b + (c\nd = e\nf = g' "1.11${WRONG#3.6}|1|2|3|"
check 'a bracket that is missed within its line' recovers repair 'if (a:\n  b = c\nd = e\nf = g\n' \
    "1.6 syntax error, missing ')' before ':'|2|1|3|4|"
check 'another error leaves the brackets open' recovers repair 'a = (b + + c\n  + d\n)\ne = f' \
    "1.10 syntax error, missing name before '+'|1|4|"
check 'an extra opening bracket' recovers repair 'a = b(\nc = d\ne = (f\n)\n' \
    "1.6 syntax error, extra '(' before end of line|1|2|3|"
check 'an extra closing bracket' recovers repair 'a = b + )c\nc = (d\n)\n' \
    "1.9 syntax error, extra ')' before name|1|2|"
check 'a bracket that is open at the end' recovers repair 'a = (b\n\n' \
    "1.7 syntax error, missing ')' before end of line|1|"

# says STATUS DECLARATIONS MESSAGE
says() {
    printf "$2"'\n%%%%\ns: %%empty;\n' >said.y
    exits "$1" "$PICI" said.y 2>messages
    contains messages "$3"
}

refuses_mistakes() {
    says 1 '%%indentation I D\n%%skip / /' 'the token for the end of a line'
    says 1 "%%indentation I D N '('\n%%skip / /" "said.y:1:20: error: '(' has no closing bracket"
    says 1 "%%indentation I D N '|' '|'\n%%skip / /" "'|' has two jobs"
    says 1 '%%indentation I I N\n%%skip / /' "'I' has two jobs"
    says 1 '%%indentation I error N\n%%skip / /' "'error' cannot serve"
    says 1 '%%indentation I D N' 'needs the built-in scanner'
    says 1 '%%indentation I D N %%indentation I D N\n%%skip / /' 'only one %indentation'
    says 1 '%%indentation I D N\n%%skip /[ \\n]+/' 'said.y:2:8: error: this pattern skips line ends'
    says 0 '%%indentation I D N\n%%skip /#.*\\n/' 'warning: this pattern skips the end of its line'
}
check 'mistakes in the grammar are named' refuses_mistakes
