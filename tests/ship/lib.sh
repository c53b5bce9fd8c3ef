# Shared by the tests that build pici in other ways.
. "$(dirname "$0")/../lib.sh"

in_root() {
    make -s -C "$ROOT" BUILD="$BUILD" "$@"
}

# wrap NAME COMMAND...: makes the command a program of one word.
wrap() {
    wrap_name=$1
    shift
    printf '#!/bin/sh\nexec%s "$@"\n' "$(printf ' "%s"' "$@")" >"$wrap_name"
    chmod +x "$wrap_name"
}

# outputs_of PROGRAM FOLDER
outputs_of() {
    mkdir "$2"
    for grammar in "$ROOT"/tests/textbook/*.y "$ROOT"/samples/*/*.y "$CORPUS/lua.y"; do
        [ -f "$grammar" ] || continue
        stem=$(basename "$grammar" .y)
        (
            cd "$2"
            "$1" -d --report=all --graph --json --html -Wall "$grammar" || echo failed
            "$1" --backend=table -o "$stem.table.c" "$grammar" || echo failed
            "$1" --layout=split -o "$stem.split.c" "$grammar" || echo failed
        ) >"$2/$stem.messages" 2>&1
    done
    contains "$2/dragon.tab.c" yyparse
}

# writes_the_same PROGRAM
writes_the_same() {
    [ -d "$WORK/expected" ] || outputs_of "$PICI" "$WORK/expected"
    rm -rf "$WORK/actual"
    outputs_of "$1" "$WORK/actual"
    diff -rq "$WORK/expected" "$WORK/actual"
}
