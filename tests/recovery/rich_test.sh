# Rich errors: what they say, that every form of parser and --parse say the same, and their bounds.
. "$(dirname "$0")/../lib.sh"

echo 'int main(void) { return 0; }' >empty.c
$CC $SANITIZE -o empty empty.c 2>/dev/null && ./empty || SANITIZE=
WARNINGS='-Wall -Wextra -Wshadow -Wconversion -pedantic -Werror'
RULES="s@/\\* RULES \\*/@| error ';'@"

# build NAME SCRIPT FLAGS OPTION...: script.y, after that sed script.
build() {
    name=$1 flags=$3
    sed "$2" "$HERE/script.y" >"$name.y"
    shift 3
    "$PICI" "$@" -o "$name.c" "$name.y"
    $CC -std=c99 $WARNINGS $flags -o "$name" "$name.c"
}

# Each case is a sed script that breaks script.txt, or else a printf format after a '='.
cases() {
    cat <<'END'
s/while/whlie/
s/return/retrun/
s/^function main/fucntion main/
s/^let total/LET total/
s/^let total/var total/
s/3 and/3 adn/
s/3 and/3 \&\&/
9s/end/edn/
s/else/esle/
s/~=/!=/
s/~=/<>/
s/==/=/
s/total = 0/total = 0 @@@/
s/total = 0/total = 1 @@@ 2/
s/ then//
s/10 do/10 then/
s/1, 2, /1 2, /
s/+ 1)/+ )/
s/log(total)/log(total))/
s/log(total)/log(total]/
9d
11d
13d
24d
11d;22d
17s/]//
19d
s/+ 1) + 2/+ ((((1/
s/"done")/"done"/;11d;s/let table/lte table/
s/sum()$/sum + + ( ]/
=x = [[[[[1\ny = 2\n
=function f()\n  if x then\n    y = 1
=x = 1 \033[31m\ty = \001\377 2\n
=x = "\344\270\226\347\225\214\342\200\256" \342\200\213 y = 2\n
=\357\273\277x = = 1\r\ny = 2 3\rz = (\r\n
=x = 1 @@@ 2\nretrun x;\n
=function f()\n  while x do\n    g()\n  retrun x;\nend\n
=let
END
}

broken() {
    case $1 in
    =*) printf "${1#=}" ;;
    *) sed "$1" "$HERE/script.txt" ;;
    esac >input
}

# answers COMMAND...: its output for each case, with `input` as standard input.
answers() {
    cases | while read -r case; do
        printf '%s\n' "== $case"
        broken "$case"
        "$@" <input 2>&1 || true
    done
}

parses() { "$PICI" -Wnone --parse=input "$@" 2>&1 >/dev/null; }

# says MODE SCRIPT
says() {
    build one "$2" '' -Dparse.recovery="$1"
    ./one file <"$HERE/script.txt"
    answers ./one buffer >answers
    golden "recovery/$1${2:+-with-rules}.txt" answers
    answers ./one file | diff answers -
    answers parses -Dparse.recovery="$1" one.y | diff answers -
}
check 'with repair' says repair ''
check 'when the parse ends at the first' says error-rules ''
long check 'with error rules' says error-rules "$RULES"
long check 'in panic mode' says panic ''

same_in_other_forms() {
    for form in --backend=table --layout=split -Dparse.lac=full; do
        build other '' '' -Dparse.recovery=repair $form
        answers ./other file | diff "$ROOT/tests/golden/recovery/repair.txt" -
    done
}
long check 'other forms of parser say the same' same_in_other_forms

gives_data() {
    build data '' -DDATA -Dparse.recovery=repair --backend=table
    equal "$(printf 'x = (1\ny = 2' | ./data file)" \
        "f:1:7 (139) 1:7 found y at 7-8, expected and == ~= < + ), edit 6-6 [)], note 4 to match this '('"
    equal "$(printf 'f() retrun x;' | ./data file)" \
        'f:1:5 (120) 1:5 found x at 11-12, expected = (, edit 4-10 [return]'
}
check 'programs get the data' gives_data

complains() {
    build lexer 's@/\* PATTERNS \*/@%skip /[0-9]+x/ { YYCOMPLAIN("no hexadecimal here"); }@' '' \
        --backend=table -Dparse.recovery=repair
    printf 'x = 1\ny = 0x 2\n' | fails ./lexer file >out
    equal "$(cat out)" 'input:2:5: error: no hexadecimal here
    2 | y = 0x 2
      |     ^~'
}
long check 'an action of a pattern can complain' complains

# copies N: of the valid program.
copies() {
    awk -v n="$1" '{ text = text $0 "\n" } END { while (n-- > 0) printf "%s", text }' "$HERE/script.txt"
}

# The log turns over many times, and a file's window moves on.
looks_back_in_a_long_file() {
    for form in --backend=table --layout=single --layout=split; do
        build long '' '-DYYERROR_HISTORY=400' -Dparse.recovery=repair $form
        { copies 300 && sed 11d "$HERE/script.txt" && copies 2; } >input
        for source in buffer file; do
            fails ./long $source <input >out
            equal "$(grep ^input out)" "input:7511:3: error: expected 'end' before 'return'
input:7504:3: note: to match this 'while'"
        done
        for i in 1 2 3 4 5 6 7 8; do copies $((i * i)) && echo 'whlie 1 do end'; done >input
        cat input | fails ./long file >out
        equal "$(sed -n 's/: error: unexpected .whlie.*//p' out)" \
            "$(grep -n whlie input | sed 's/:.*/:1/; s/^/input:/')"
    done
}
long check 'a mistake far into a long file' looks_back_in_a_long_file

cuts_a_huge_line() {
    awk 'BEGIN { for (i = 0; i < 9000; i++) printf "x = %s ", i == 4000 ? "@ 1" : i }' >input
    fails "$PICI" -Wnone --parse=input "$HERE/script.y" 2>out
    contains out "input:1:34895: error: unexpected '@'"
    [ "$(wc -c <out)" -lt 400 ] || fail 'the line is not cut'
    equal "$(awk 'NR == 2 { print index($0, "@") } NR == 3 { print index($0, "^") }' out | uniq | wc -l)" 1
}
check 'a huge line is cut' cuts_a_huge_line

# mangled SEED FILE: with some runs of bytes dropped, doubled, swapped or made up.
mangled() {
    awk -v seed="$1" '
        function draw(count) { seed = (seed * 1103 + 12345) % 1048573; return seed % count }
        { text = text $0 "\n" }
        END {
            for (n = 1 + draw(1 + seed % 12); n > 0; n--) {
                at = 1 + draw(length(text)); size = 1 + draw(1 + draw(12)); kind = draw(4)
                part = substr(text, at, size)
                if (kind == 0) part = ""
                if (kind == 1) part = part substr(text, 1 + draw(length(text)), size)
                if (kind == 2) part = substr(part, 2) substr(part, 1, 1)
                if (kind == 3) part = part substr("()[]@,;:=\n ", 1 + draw(11), 1 + draw(2))
                text = substr(text, 1, at - 1) part substr(text, at + size)
            }
            printf "%s", text
        }' "$2"
}

# agrees COUNT MODE SCRIPT OPTION...
agrees() {
    count=$1 mode=$2 script=$3
    shift 3
    build fuzzed "$script" "$SANITIZE" -Dparse.recovery="$mode" "$@"
    for seed in $(seq "${FIRST_SEED:-1}" "${LAST_SEED:-$count}"); do
        mangled "$seed" "$HERE/script.txt" >input
        ./fuzzed file <input >own || [ $? = 1 ] || fail "seed $seed"
        parses -Dparse.recovery="$mode" "$@" fuzzed.y | diff own - || fail "seed $seed"
    done
}
check 'on random mistakes --parse agrees with a parser' agrees 30 repair '' --backend=table
long check 'the same in direct code, beside error rules' agrees 100 repair "$RULES"
long check 'the same in panic mode' agrees 40 panic ''
long check 'the same with error rules' agrees 40 error-rules "$RULES"
long check 'the same with no recovery' agrees 40 error-rules ''

# indented OPTION...: a tree's parser for a language with indentation.
indented() {
    "$PICI" -d -o tree.c "$@" "$HERE/indented.y"
    $CC -std=c99 $WARNINGS $SANITIZE -o tree tree.c
    printf 'if a:\n  x = [1,\n    2]\n  while f(x):\n    g(x, (y))\n    z = 1\nelse:\n  h()\ny = 2\nk(y)\n' >valid
    ./tree <valid >/dev/null
}

trees_carry_them() {
    indented -Dparse.recovery=repair --backend=table
    for script in 's/2]/2/' 's/while/whiel/' 's/(y))/(y)/' 's/a:/a/' 's/^    z/   z/' 's/^y/  y/;s/h()/h(/'; do
        sed "$script" valid >input
        echo "== $script"
        ./tree <input 2>&1 || true
    done >answers
    golden recovery/indented.txt answers
    for seed in $(seq "${FIRST_SEED:-1}" "${LAST_SEED:-40}"); do
        mangled "$seed" valid >input
        ./tree <input 2>own >/dev/null || [ $? = 1 ] || fail "seed $seed"
        parses -Dparse.recovery=repair "$HERE/indented.y" | diff own - || fail "seed $seed"
    done
}
long check 'trees carry them, also under %indentation' trees_carry_them

survives_without_memory() {
    build starved '' "$SANITIZE -DYYERROR_HISTORY=100" -Dparse.recovery=repair --backend=table
    { copies 3 && sed '11d;s/while/whlie/;s/sum()$/sum + + ( ]/' "$HERE/script.txt"; } >input
    for failing in $(seq 0 500); do
        ./starved file "$failing" <input >out && fail 'no error' || status=$?
        [ $status = 3 ] && break
        [ $status -le 2 ] && [ -s out ] || fail "allocation $failing"
    done
    [ $status = 3 ] && [ "$failing" -gt 10 ] || fail 'the allocations were not all tried'
}
long check 'each allocation may fail' survives_without_memory

# own_lexer DECLARATIONS OPTION...
own_lexer() {
    sed "s@/\\* DECLARATIONS \\*/@$1@; s@printf(\"\\[%d: %s\\] \".*@puts(message);@" "$HERE/statements.y" >own.y
    shift
    "$PICI" -Dparse.error=rich -Dparse.recovery=repair "$@" -o own.c own.y
    $CC -std=c99 $WARNINGS ${DEFINES:-} -o own own.c
}

without_text() {
    for form in pull both; do
        own_lexer '' -Dapi.push-pull=$form
        equal "$(./own 'v=(1;')" "<input>:1:5: error: expected ')' before ';'
<input>:1:3: note: to match this '('
v=1 -> 0, 1"
    done
}
check 'a lexer of your own gives lines and columns' without_text

with_text() {
    DEFINES='-DYYINPUT_TEXT="v=1+?2;" -DYYINPUT_LENGTH=7 -DYYTOKEN_START=yylloc.first_column-1 -DYYTOKEN_END=yylloc.first_column'
    own_lexer '' --backend=table
    equal "$(./own 'v=1+?2;')" "<input>:1:5: error: unexpected '?'
    1 | v=1+?2;
      |     ^ remove this
v=3 -> 0, 1"
}
long check 'and may give the text' with_text

compiles_elsewhere() {
    need c++ clang
    for mode in error-rules panic repair; do
        "$PICI" -Dparse.recovery=$mode -Dparse.trace -p own_ -o parser.cc "$HERE/script.y"
        c++ -std=c++11 $WARNINGS -fsyntax-only parser.cc
        "$PICI" -Dparse.recovery=$mode -o tree.c "$HERE/indented.y"
        clang -x c++ $WARNINGS -fsyntax-only tree.c
        "$PICI" -Dparse.error=rich -Dparse.recovery=$mode -Dapi.push-pull=both -o push.c "$HERE/statements.y"
        clang $WARNINGS -fsyntax-only push.c
    done
}
long check 'they compile as C++ and under clang' compiles_elsewhere

# The benchmark must be able to say no.
scores() {
    echo "$ROOT/samples/lua/valid.lua" >list
    printf '#!/bin/sh\ncmp -s "$1" "$2" || echo "f:1:1: error: no idea"\n' >clueless
    chmod +x clueless
    "$BUILD/tests/recovery/mistakes" lua ./clueless 3 broken <list >table
    equal "$(awk 'END { print $NF }' table)" 0.0%
    "$PICI" --backend=table -o lua.c "$ROOT/samples/lua/lua.y"
    $CC -o lua lua.c
    "$BUILD/tests/recovery/mistakes" lua ./lua 20 broken <list >table
    [ "$(awk 'END { print int($NF) }' table)" -ge 80 ] || fail "$(cat table)"
}
long check 'the Lua sample names the right fix' scores

# refused DECLARATIONS MESSAGE
refused() {
    printf '%s\n%%%%\ns: t | "x"; t: s "y";\n' "$1" >bad.y
    fails "$PICI" -fsyntax-only bad.y 2>messages
    contains messages "$2"
}

bad_directives() {
    refused '%describe s' 'description in double quotes'
    refused '%describe s "a" s "b"' 'already has a description'
    refused '%describe u "a"' "1:11: error: 'u' is undefined"
    refused '%hint "h" s "x"' "with a '.'"
    refused '%hint "" . "x"' 'this text is empty'
    refused '%hint "h" . t' "'t' is not a token"
    refused '%on-insert { $$ = 1; } "x"' 'has no value or location'
    refused '%define parse.error rich %define api.freestanding' 'rich errors need a heap'
}
check 'bad directives are refused' bad_directives
