# The sample of a language with indentation. PYTHON_FILES names a folder of valid Python 3.11.
. "$(dirname "$0")/../lib.sh"

SAMPLE=$ROOT/samples/python

builds_quickly() {
    "$PICI" -Werror -d --backend=table "$SAMPLE/python.y"
    have tcc && CC=tcc
    $CC -I. -o python python.tab.c "$SAMPLE/outline.c"
}
check 'it builds' builds_quickly

builds_with_make() {
    make -s -C "$ROOT" -o "$PICI" PICI="$PICI" SAMPLE_DIR="$WORK" CC="$CC" \
        CFLAGS="-Wall -Wextra -Werror" "$WORK/python" -B
}
long check 'it builds by its make rule' builds_with_make

# prints INPUT EXPECTED STATUS
prints() {
    cd "$SAMPLE"
    exits "$3" "$WORK/python" "$1" >"$WORK/output" 2>&1
    [ -z "${UPDATE_GOLDEN:-}" ] || cp "$WORK/output" "$2"
    diff -u "$2" "$WORK/output"
}
always check 'it prints an outline' prints input.py expected.txt 0
always check 'it finds each mistake once, and still prints it all' prints mistakes.py expected-mistakes.txt 1

reads_other_layouts() {
    awk '{ printf "%s\r\n", $0 }' "$SAMPLE/input.py" | ./python >output
    diff "$SAMPLE/expected.txt" output
    printf '%s' "$(sed 's/    /	/g' "$SAMPLE/input.py")" | ./python >output
    diff "$SAMPLE/expected.txt" output
}
check 'CR LF, tabs and a last line without its end change nothing' reads_other_layouts

needs_no_compiler() {
    printf 'match case:\n  case 1:\n    match = 2\nx\n' | "$PICI" --parse=- "$SAMPLE/python.y" >tree
    equal "$(tr -s ' \n' ' ' <tree)" "$(printf '%s ' '(module (match (MATCH "match") subject: (NAME "case")' \
        '(case "case" (pattern (NUMBER "1")) (block (assignment (NAME "match") "=" value: (NUMBER "2")))))' \
        '(NAME "x"))')"
    printf 'if a:\n    b\n  c\n' | fails "$PICI" --parse=- "$SAMPLE/python.y" 2>messages
    contains messages '3:3: error: the indentation matches no enclosing block'
}
check 'pici parses with it' needs_no_compiler

reads_real_files() {
    folder=${PYTHON_FILES:-/usr/lib/python3.11}
    [ -d "$folder" ] || {
        echo "$folder is absent"
        exit 77
    }
    for file in "$folder"/*.py; do
        ./python "$file" >>outlines
    done
    contains outlines function
}
long check 'it accepts real files' reads_real_files
