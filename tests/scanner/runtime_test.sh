# What generated scanners do: entry points, actions, modes, locations, files and failures.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wshadow -Wconversion -pedantic -Werror'

# build NAME [CFLAGS...]: compiles NAME.y, here or in the test's folder.
build() {
    name=$1
    shift
    [ -f "$name.y" ] || cp "$HERE/$name.y" .
    "$PICI" -Werror -o "$name.c" "$name.y"
    $CC $STRICT "$@" -o "$name" "$name.c"
}

# tokens INPUT EXPECTED: both entry points give the words of EXPECTED for the printf format INPUT.
tokens() {
    printf "$1" >input
    equal "$(./tokens buffer <input | tr '\n' ' ')" "$2 "
    equal "$(./tokens file <input | tr '\n' ' ')" "$2 "
    equal "$(cat input | ./tokens file | tr '\n' ' ')" "$2 "
}

check 'a scanner compiles without a warning' build tokens $SANITIZE -DYYSCAN_BLOCK=5

check 'the longest match wins, then the literal' tokens 'let lets le LeT <<=<' \
    'let name:lets name:le let << = < =0'
check 'no input is no token' tokens '' '=0'
check 'a NUL is a byte like any other' tokens 'a\0b #\0c\nd' 'name:a nul name:b name:d =0'
check 'classes and literals take UTF-8' tokens 'αβγ→é' 'name:αβγ arrow name:é =0'
check 'a stray character is one error, and recovery goes on' tokens 'a\n €; b \377; c' \
    'name:a error@2.2-2.3 name:b error@2.7-2.8 name:c =0'
check 'columns count characters' tokens 'αβ\t12\n\n  345' 'name:αβ 12@1.4-1.6 345@3.3-3.6 =0'
check 'a line ends at LF, CR LF or CR' tokens '/*\r*/1/*\r\n*/2/*\n\r*/3' '1@2.3-2.4 2@3.3-3.4 3@5.3-5.4 =0'
check 'a byte of Latin-1 is a column' tokens '/*\260\351\260 \240\240*/1 `\351\260\342\202\254`' \
    '1@1.11-1.12 7-quoted@1.13-1.18 =0'
check 'a byte-order mark is passed over at the start only' tokens '\357\273\2771 \357\273\277;' \
    '1@1.1-1.2 error@1.3-1.4 =0'
check 'a byte-order mark alone is no token' tokens '\357\273\277' '=0'
check 'comments nest' tokens 'a /* /* b */ c */ d' 'name:a name:d =0'
check 'the end of input has a pattern' tokens 'a /* /* b */' 'name:a unfinished@1.13-1.13 =1'
check 'strings accumulate' tokens '"a\\tb" ""' 'text:a	b text: =0'
check 'YYMORE joins text and location' tokens ' `a\nbc` d' '6-quoted@1.2-2.4 name:d =0'
check 'YYLESS gives text back' tokens '1..2' '1@1.1-1.2 .. 2@1.4-1.5 =0'
check 'an action returns another token or none' tokens '@let @skip x' 'let name:x =0'
check 'an action ends the input' tokens 'a @end $$$' 'name:a =0'
check "a literal's own pattern runs" tokens '=' '= =0'
check 'a pure parser can start within its own action' tokens 'a (b "c"\n1) 2' \
    'name:a name:b text:c 1@2.1-2.2 2@2.4-2.5 =0'
check 'the actions of rules change the mode' tokens 'raw let 12;let' 'raw:7 let =0'

keeps_pointers() {
    cat >kept.y <<'END'
%define api.value.type {const char *}
%code {
#include <stdlib.h>
static const char input[] = "ab  cd";
#define yyerror(message) ((void)(message), abort())
}
%pattern WORD /[a-z]+/ { $$ = yytext; }
%skip / /
%%
start: WORD WORD { if ($1 != input || $2 != input + 4) YYABORT; } | %empty ;
%%
int main(void) { return yyparse_buffer(input, 6) || yyparse_buffer(NULL, 0); }
END
    build kept $SANITIZE
    ./kept
}
check 'yytext points into the buffer, in an impure parser too' keeps_pointers

# 600 keywords of 2 to 19 letters. Each is tried in both cases, cut short and drawn out.
finds_keywords() {
    awk 'BEGIN { for (i = 0; i < 600; i++) print "k" substr("eyword_of_some_", 1, i % 16) i }' >words
    {
        echo '%define scanner.case-insensitive'
        sed 's/.*/%token T& "&"/' words
        cat <<'END'
%code {
#include <stdio.h>
#define yyerror puts
}
%pattern NAME /[a-z_0-9]+/i
%skip /\n/
%%
words: %empty | words NAME { puts("name"); }
END
        sed 's/.*/| words "&" { puts("&"); }/' words
        printf '%%%%\nint main(void) { return yyparse(); }\n'
    } >keywords.y
    "$PICI" --backend=table -o keywords.c keywords.y
    $CC $STRICT -o keywords keywords.c
    awk '{ print; print toupper($0); print $0 "0"; print substr($0, 2); sub(/_/, "o"); print }' words >input
    awk 'NR == FNR { known[$0]; next } { print tolower($0) in known ? tolower($0) : "name" }' \
        words input >expected
    ./keywords <input >actual
    diff expected actual
}
check 'hundreds of keywords are told from names' finds_keywords

# repeat TEXT COUNT
repeat() {
    awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

goes_beyond_direct_code() {
    sed 's|^%pattern.*|%pattern TOKEN /a(a{2000})?/|' "$HERE/linear.y" >deep.y
    build deep
    lacks deep.c yystate_1900:
    equal "$(repeat a 4005 | ./deep | cut -d, -f1)" '5 tokens'
}
check 'states beyond the direct code work' goes_beyond_direct_code

compiles_with() {
    need "$1"
    "$PICI" -o other.c "$HERE/tokens.y"
    "$@" -o other other.c
    equal "$(echo 'let "a" /**/ αβ' | ./other file | tr '\n' ' ')" 'let text:a name:αβ =0 '
}
check 'compiles as C99 with gcc' compiles_with gcc -std=c99 -O2 $STRICT
check 'compiles as C99 with clang' compiles_with clang -std=c99 -O2 $STRICT
check 'compiles as C++11 with g++' compiles_with g++ -x c++ -std=c++11 $STRICT
check 'compiles as C++20 with clang++' compiles_with clang++ -x c++ -std=c++20 $STRICT
check 'compiles with tcc' compiles_with tcc -Wall -Werror

survives_failed_allocations() {
    awk 'BEGIN { for (i = 0; i < 40; i++) printf "/*"; for (i = 0; i < 40; i++) printf "*/"
                 printf "\""; for (i = 0; i < 300; i++) printf "a\\t"; printf "\" "
                 for (i = 0; i < 2000; i++) printf "b"; print "" }' >input
    failures=0
    until ./tokens file $failures <input >output && grep -q '^=0' output; do
        contains output exhausted
        contains output =2
        lacks output error@
        failures=$((failures + 1))
        [ $failures -lt 50 ]
    done
    [ $failures -gt 5 ]
}
check 'each failed allocation is reported, without a leak' survives_failed_allocations

reports_read_errors() {
    equal "$(./tokens file <. | tr '\n' ' ')" 'unreadable =2 '
}
check 'a failed read is reported' reports_read_errors

# The answer to one line is needed before the next is sent, so reading ahead would hang.
answers_a_dialogue() {
    need timeout
    mkfifo questions answers
    timeout 20 ./tokens file <questions >answers &
    exec 3>questions 4<answers
    for word in one two; do
        echo $word >&3
        read -r answer <&4
        equal "$answer" name:$word
    done
    exec 3>&-
    cat <&4 >rest
    contains rest =0
}
check 'a pipe is answered line by line' answers_a_dialogue

stays_bounded() {
    build linear -O1
    repeat 'ab ab ab ab ab ab ab ab ab ab ' 200000 >input
    equal "$(./linear <input)" '2000000 tokens, small window'
    equal "$(cat input | ./linear)" '2000000 tokens, small window'
}
check 'a long file needs little memory' stays_bounded

# Each of these takes hours if it is quadratic.
stays_linear() {
    need timeout
    repeat "$1" 1000000 >input
    equal "$(timeout 60 ./linear <input | cut -d, -f1)" "$2 tokens"
    equal "$(cat input | timeout 60 ./linear | cut -d, -f1)" "$2 tokens"
}
check 'backing up is linear' stays_linear a 1000000
check 'backing up is linear with runs out of step' stays_linear c 1000000
check 'backing up is linear after stray bytes' stays_linear '<' 1000000
check 'a token of many lines is linear' stays_linear '\n' 1
