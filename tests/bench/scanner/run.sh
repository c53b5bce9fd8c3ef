#!/bin/sh
# Bytes to result: pici's built-in scanner against Bison with flex, with flex -Cf and with re2c -b.
# All have the same rules and actions, and each rival's lexer can be inlined into its parser.
#
# run.sh PICI FOLDER LANGUAGE INPUTS [LANGUAGE INPUTS]...
set -e
here=$(cd "$(dirname "$0")" && pwd)
pici=$1 folder=$2
shift 2
compile="${CC:-cc} -O2 -I$here"

for tool in bison flex re2c; do
    command -v $tool >/dev/null || {
        echo "$tool is not installed; run make deps" >&2
        exit 1
    }
done

# grammar LANGUAGE NAME DECLARATIONS EPILOGUE: prints the grammar with its actions.
grammar() {
    echo '%define api.pure full'
    echo '%define api.value.type {unsigned long}'
    echo '%code {'
    echo '#include "contender.h"'
    echo 'static void yyerror(const char *message) { (void)message; }'
    [ "$2" = pici ] || echo 'static int yylex(YYSTYPE *value);'
    echo '}'
    awk -v declarations="$3" '
        /^%%/ { while ((getline line < declarations) > 0) print line }
        NR > 1 {
            while (match($0, / [{][0-9]*[}]/)) {
                used = RLENGTH > 3 ? " + $" substr($0, RSTART + 2, RLENGTH - 3) : ""
                $0 = substr($0, 1, RSTART) "{ NOTE($$ = " ++n used "); }" substr($0, RSTART + RLENGTH)
            }
            print
        }' "$here/$1.y"
    printf '%%%%\n%s\n' "$4"
}

# rival LANGUAGE NAME: compiles Bison's parser with the lexer NAME.lex.c.
rival() {
    grammar "$1" "$2" /dev/null "#include \"$2.lex.c\"" >"$out/$2.y"
    bison -o "$out/$2.c" "$out/$2.y"
    $compile -DENTRY="parse_with_$2" -Dyyparse="$2_parse" -c -o "$out/$2.o" "$out/$2.c"
}

# flex_lexer LANGUAGE NAME OPTIONS. A prefix lets two share a program.
flex_lexer() {
    cat "$here/flex.in" "$here/$1.l" >"$out/$2.l"
    flex $3 -P "$2_" -o "$out/$2.lex.c" "$out/$2.l"
    sed '/^#define yylex /d' "$out/$2.lex.c" | cat - "$here/flex_entry.in" >"$out/edited"
    mv "$out/edited" "$out/$2.lex.c"
}

build() {
    mkdir -p "$out"
    grammar "$1" pici "$here/$1.patterns" \
        'int parse_with_pici(char *text, size_t length) { return yyparse_buffer(text, length); }' \
        >"$out/pici.y"
    "$pici" -o "$out/pici.c" "$out/pici.y"
    $compile -c -o "$out/pici.o" "$out/pici.c"
    flex_lexer "$1" flex ''
    flex_lexer "$1" fast_flex -Cf
    cp "$here/$1.re" "$out/rules.re"
    re2c -b -I "$out" -o "$out/re2c.lex.c" "$here/re2c.in"
    for name in flex fast_flex re2c; do rival "$1" $name; done
    $compile -o "$out/bench" "$here/main.c" "$out/pici.o" "$out/flex.o" "$out/fast_flex.o" "$out/re2c.o"
}

echo 'MB/s, and how many times as fast pici is'
printf '%-6s %5s %8s %7s %14s %14s %14s\n' input files KB pici flex+Bison '-Cf+Bison' re2c+Bison
while [ $# -gt 0 ]; do
    out=$folder/$1
    build "$1"
    find "$2" -type f -name "*.$1" | sort | "$out/bench" "$1" "${BENCH_SECONDS:-3}"
    shift 2
done
