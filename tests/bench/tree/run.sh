#!/bin/sh
# Bytes to a tree, freeing included: pici against the same grammar without a tree, and against two
# peers. The grammars are those of ../scanner, without the actions that make values.
#
# run.sh PICI FOLDER LANGUAGE INPUTS [LANGUAGE INPUTS]...
#
# YYJSON names a folder with yyjson.c, and TREE_SITTER_LUA one with that grammar's parser.c and
# scanner.c. The other peers are installed libraries. A peer that is absent is left out.
set -e
here=$(cd "$(dirname "$0")" && pwd)
shared=$here/../scanner
pici=$1 folder=$2
shift 2
compile="${CC:-cc} -O2 -I$shared"

# parser NUMBER OPTION ENTRY
parser() {
    {
        echo '%define api.pure full'
        [ $1 = 1 ] || echo '%code { static void yyerror(const char *message) { (void)message; } }'
        sed 's/ *{* *\$\$ = TOKEN_VALUE(yytext, yyleng);\( }\)*//' "$shared/$language.patterns"
        sed '1d; s/ {[0-9]*}//g' "$shared/$language.y"
        echo '%%'
        echo '#include "contender.h"'
        echo "$3"
    } >"$out/$1.y"
    "$pici" "$2" -p "c$1_" -o "$out/$1.c" "$out/$1.y"
    $compile -c -o "$out/$1.o" "$out/$1.c"
}

# peer NUMBER NAME FOLDER PACKAGE SOURCE...: the package is pkg-config's.
peer() {
    number=$1 name=$2 from=$3 package=$4
    shift 4
    if [ $# -gt 0 ] && [ ! -f "$from/$1" ] || ! { [ -z "$package" ] || pkg-config --exists "$package"; }; then
        echo "$name is absent, and left out" >&2
        absent=$((absent | 1 << (number - 1)))
        libraries="$libraries -Dcontender_$number=contender_2"
        return
    fi
    for source; do $compile -w -DNDEBUG -I"$from" -c -o "$out/$number-$source.o" "$from/$source"; done
    libraries="$libraries ${package:+$(pkg-config --libs "$package")}"
    $compile -I"${from:-.}" ${package:+$(pkg-config --cflags "$package")} -DENTRY="contender_$number" \
        -x c -c -o "$out/$number.o" "$here/$name.in"
}

json_peers() {
    heads='yyjson cJSON'
    peer 3 yyjson "${YYJSON:-}" '' yyjson.c
    peer 4 cjson '' libcjson
}

lua_peers() {
    heads='tree-sitter luac'
    peer 3 tree_sitter "${TREE_SITTER_LUA:-}" tree-sitter parser.c scanner.c
    peer 4 lua '' lua5.4
}

echo 'MB/s, and how many times as fast pici is with a tree'
while [ $# -gt 0 ]; do
    language=$1 out=$folder/$1 absent=0 libraries=
    rm -rf "$out"
    mkdir -p "$out"
    parser 1 -Dapi.tree "$(cat "$here/tree_entry.in")"
    parser 2 -Dapi.tree=false "$(cat "$here/plain_entry.in")"
    "${language}_peers"
    $compile -DABSENT_CONTENDERS=$absent -o "$out/bench" "$shared/main.c" "$out"/*.o $libraries
    printf '%-6s %5s %8s %7s %14s %14s %14s\n' input files KB tree 'no tree' $heads
    find "$2" -type f -name "*.$1" | sort | "$out/bench" "$1" "${BENCH_SECONDS:-6}"
    shift 2
done

echo
"$pici" -o "$folder/growth.c" "$here/growth.y"
$compile -o "$folder/growth" "$folder/growth.c"
"$folder/growth"
