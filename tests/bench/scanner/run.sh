#!/bin/sh
# Bytes to result, with the same rules and actions for all contenders. There are two contests:
#
#   pair      One .l and one .y file, compiled apart. pici as both tools meets Bison with flex and
#             with flex -Cf, and pici's parser with flex.
#   built_in  pici's built-in scanner meets Bison with flex, with flex -Cf and with re2c -b. Each
#             rival's lexer can be inlined into its parser.
#
# run.sh PICI FOLDER CONTEST LANGUAGE INPUTS [LANGUAGE INPUTS]...
set -e
here=$(cd "$(dirname "$0")" && pwd)
pici=$1 folder=$2 contest=$3
shift 3
compile="${CC:-cc} -O2 -I$here"

tools='bison flex'
[ "$contest" = pair ] || tools="$tools re2c"
for tool in $tools; do
    command -v $tool >/dev/null || {
        echo "$tool is not installed; run make deps-long" >&2
        exit 1
    }
done

# grammar PROTOTYPE DECLARATIONS EPILOGUE: prints the grammar with its actions.
grammar() {
    echo '%define api.pure full'
    echo '%define api.value.type {unsigned long}'
    echo '%code {'
    echo '#include "contender.h"'
    echo 'static void yyerror(const char *message) { (void)message; }'
    echo "$1"
    echo '}'
    awk -v declarations="$2" '
        /^%%/ { while ((getline line < declarations) > 0) print line }
        NR > 1 {
            while (match($0, / [{][0-9]*[}]/)) {
                used = RLENGTH > 3 ? " + $" substr($0, RSTART + 2, RLENGTH - 3) : ""
                $0 = substr($0, 1, RSTART) "{ NOTE($$ = " ++n used "); }" substr($0, RSTART + RLENGTH)
            }
            print
        }' "$here/$language.y"
    printf '%%%%\n%s\n' "$3"
}

# parser NUMBER YACC. A prefix lets the contenders share a program.
parser() {
    "$2" -d -p "c$1_" -o "$out/$1.c" "$out/$1.y"
    $compile -DENTRY="contender_$1" -c -o "$out/$1.o" "$out/$1.c"
}

# lexer NUMBER LEX...
lexer() {
    number=$1
    shift
    {
        printf '%%{\n#include "contender.h"\n#include "%s.h"\n%%}\n' "$number"
        cat "$here/flex.in" "$here/$language.l"
        echo '%%'
        cat "$here/flex_entry.in"
    } >"$out/$number.l"
    "$@" -P "c${number}_" -o "$out/$number.lex.c" "$out/$number.l"
}

# apart NUMBER YACC LEX...
apart() {
    number=$1
    grammar 'int yylex(YYSTYPE *value);' /dev/null '' >"$out/$1.y"
    parser "$1" "$2"
    shift 2
    lexer "$number" "$@"
    $compile -DENTRY="contender_$number" -Dyyparse="c${number}_parse" -c -o "$out/$number.lex.o" \
        "$out/$number.lex.c"
}

# together NUMBER: Bison's parser includes the lexer that has been made.
together() {
    grammar 'static int yylex(YYSTYPE *value);' /dev/null "#include \"$1.lex.c\"" >"$out/$1.y"
    parser "$1" bison
}

pair() {
    apart 1 "$pici" "$pici" --lex
    apart 2 bison flex
    apart 3 bison flex -Cf
    apart 4 "$pici" flex
}

built_in() {
    grammar '' "$here/$language.patterns" \
        'int ENTRY(char *text, size_t length) { return yyparse_buffer(text, length); }' >"$out/1.y"
    parser 1 "$pici"
    lexer 2 flex
    lexer 3 flex -Cf
    cp "$here/$language.re" "$out/rules.re"
    re2c -b -I "$out" -o "$out/4.lex.c" "$here/re2c.in"
    for number in 2 3 4; do together $number; done
}

if [ "$contest" = pair ]; then last=flex+pici; else last=re2c+Bison; fi
echo 'MB/s, and how many times as fast pici is'
printf '%-6s %5s %8s %7s %14s %14s %14s\n' input files KB pici flex+Bison '-Cf+Bison' $last
while [ $# -gt 0 ]; do
    language=$1 out=$folder/$1
    mkdir -p "$out"
    "$contest"
    $compile -o "$out/bench" "$here/main.c" "$out"/*.o
    find "$2" -type f -name "*.$1" | sort | "$out/bench" "$1" "${BENCH_SECONDS:-3}"
    shift 2
done
