# Programs that were written for a release still build, and print what they did. Each numbered
# folder holds the samples of one release. Never edit them.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wno-sign-compare -Werror'

# builds SAMPLE GRAMMAR [C FILE]...
builds() {
    program=$1 grammar=$2
    shift 2
    "$PICI" -d -o "$grammar.tab.c" "$HERE/$RELEASE/$program/$grammar.y" 2>messages
    equal "$(cat messages)" ''
    $CC $STRICT -I. -I"$HERE/$RELEASE/$program" -o "$program" "$grammar.tab.c" "$@"
}

# prints SAMPLE INPUT EXPECTED STATUS
prints() (
    cd "$HERE/$RELEASE/$1"
    exits "$4" "$WORK/$1" "$2" >"$WORK/output" 2>&1
    diff -u "$3" "$WORK/output"
)

calculator() {
    builds calculator calculator
    prints calculator input.txt expected.txt 1
}

csx() {
    builds csx csx
    prints csx input.csx expected.txt 0
    prints csx mistakes.csx expected-mistakes.txt 1
}

with_flex() {
    need flex
    flex --header-file=settings.lex.h -o settings.lex.c "$HERE/$RELEASE/flex/settings.l"
    builds flex settings settings.lex.c
    prints flex input.txt expected.txt 0
}

freestanding() {
    builds freestanding commands "$HERE/$RELEASE/freestanding/board.c"
    prints freestanding input.txt expected.txt 0
}

json() {
    builds json json
    prints json input.json expected.txt 0
}

lua() {
    builds lua lua
    prints lua input.lua expected.txt 1
    ./lua "$HERE/$RELEASE/lua/valid.lua"
}

RELEASE=1
for sample in calculator csx with_flex freestanding json lua; do
    check "release $RELEASE: $sample" $sample
done
