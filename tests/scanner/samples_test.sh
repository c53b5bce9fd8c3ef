# Each sample builds without a warning, and prints what its folder says.
. "$(dirname "$0")/../lib.sh"

SAMPLES=$WORK/samples

# The samples' own make rules build them, with pici as it is.
make_here() {
    make -s -C "$ROOT" -o "$PICI" PICI="$PICI" SAMPLE_DIR="$SAMPLES" CC="$CC" "$@"
}

builds() {
    make_here CFLAGS="-Wall -Wextra -Wno-sign-compare -Werror $SANITIZE" LARGE_SAMPLES= samples 2>messages
    equal "$(cat messages)" ''
}
check 'the samples build' builds

# prints SAMPLE INPUT EXPECTED STATUS
prints() {
    [ "$1" != flex ] || need flex
    cd "$ROOT/samples/$1"
    exits "$4" "$SAMPLES/$1" "$2" >"$WORK/output" 2>&1
    [ -z "${UPDATE_GOLDEN:-}" ] || cp "$WORK/output" "$3"
    diff -u "$3" "$WORK/output"
}
check 'the calculator calculates' prints calculator input.txt expected.txt 1
check 'the flex sample flattens settings' prints flex input.txt expected.txt 0
check 'the JSON sample accepts JSON' prints json input.json expected.txt 0
check 'CSX-Lite runs a program' prints csx input.csx expected.txt 0
check 'CSX-Lite finds each mistake' prints csx mistakes.csx expected-mistakes.txt 1
check 'the Lua sample repairs each mistake' prints lua input.lua expected.txt 1
prints_lua_tree() {
    printf 'local s = [=[a]]b]=] -- Long.\nwhile a + 1 < b do f(a, "x") end\n' | "$SAMPLES/lua" --tree >tree
    golden scanner/lua_tree.txt tree
}
check 'the Lua sample prints its tree' prints_lua_tree
check 'the freestanding sample runs commands' prints freestanding input.txt expected.txt 0

# judges SAMPLE STATUS TEXT...: each text, a printf format, gets that exit status.
judges() {
    sample=$1 verdict=$2
    shift 2
    for text; do
        echo "text: $text"
        printf -- "$text" >text
        exits "$verdict" "$SAMPLES/$sample" text
    done
}
check 'the JSON sample accepts edge cases' judges json 0 \
    '-0.0E+0' ' [[],{}] ' '"\\ud83d\\/\177"' '"\360\237\230\200"'
check 'the JSON sample rejects near misses' judges json 1 \
    '' '01' '1.' '[1,]' '{"a"}' '"\t"' '"\\x"' '"\300\200"' '"\355\240\200"' '1\0' 'True' '"a' '1 2'
check 'the Lua sample accepts edge cases' judges lua 0 \
    "$(sed 's/[\\%]/&&/g' "$ROOT/samples/lua/valid.lua")" '' '#!lua\nreturn' \
    'x = [=[ ]] ]==] ]=] --[==[\n]==] .. 0x.8p-1 .. 3e2 // ~1' '--[=x\n--[\n--' \
    'x = "\\z \n \\255\\u{7FFFFFFF}\\x41\\\n"' 'a = f\n(g)"s"{1;2,}:m().y' 'goto a ::a::'
check 'the Lua sample rejects near misses' judges lua 1 \
    'x = 3x' 'x = 1..2' 'x = "\\q"' 'x = "\\256"' 'x = "\\u{80000000}"' 'x = "a\n' 'x = [=[ ]]' \
    '--[[' 'f() = 1' 'x' 'return 1 x = 2' 'x = a != b'

# reads_as SAMPLE FILE COMMAND...: the output is the same when the file has been through the command.
reads_as() {
    sample=$1 file=$ROOT/samples/$1/$2
    shift 2
    "$SAMPLES/$sample" <"$file" >expected 2>&1 || true
    "$@" <"$file" | "$SAMPLES/$sample" >actual 2>&1 || true
    diff expected actual
}

with_mark() {
    printf '\357\273\277'
    cat
}

names_encoding() {
    need iconv
    for encoding in UTF-16 UTF-16LE UTF-16BE UTF-32 UTF-32LE UTF-32BE; do
        iconv -f UTF-8 -t $encoding "$ROOT/samples/$1/$2" >wide
        fails "$SAMPLES/$1" wide 2>messages
        contains messages "the input is in ${encoding%?E};"
        case $encoding in *E) most=2 ;; *) most=1 ;; esac
        [ "$(wc -l <messages)" -le $most ]
    done
}

for pair in 'json input.json' 'lua input.lua' 'csx mistakes.csx'; do
    check "${pair% *} passes over a byte-order mark" reads_as $pair with_mark
    check "${pair% *} names UTF-16 and UTF-32" names_encoding $pair
done
names_latin_1() {
    printf '["caf\351"]' >latin
    fails "$SAMPLES/json" latin 2>messages
    equal "$(cat messages)" 'latin:1:2: this string is not in UTF-8'
}
check 'json names a string in another encoding' names_latin_1
check 'lua finds the same places when lines end in CR' reads_as lua input.lua tr '\n' '\r'
check 'lua takes a first line of # after a byte-order mark' judges lua 0 '\357\273\277#!lua\nreturn #t' '#'

needs_no_library() {
    need nm
    make_here -B CFLAGS="-O2 -nostdinc -isystem $($CC -print-file-name=include)" "$SAMPLES/commands.o"
    equal "$(nm -u "$SAMPLES/commands.o" | grep -v -e board_ -e _GLOBAL_OFFSET)" ''
}
check 'the freestanding parser needs no header or function of libc' needs_no_library

runs_the_demo() {
    make_here demo >output
    diff "$ROOT/samples/csx/expected.txt" output
}
check 'make demo runs a program' runs_the_demo
