# pici's own run of a scanner gives the tokens and places that the generated scanner gives.
. "$(dirname "$0")/../lib.sh"

LIST_TOKENS=$BUILD/tests/scanner/list_tokens
have tcc && CC=tcc

generate() {
    "$PICI" -Wnone -o "$1.c" "$1.y"
    $CC -I"$HERE" -o "$1" "$1.c"
}

# agrees NAME FILE
agrees() {
    "./$1" b <"$2" >expected
    "$LIST_TOKENS" "$1.y" <"$2" >actual
    diff expected actual || fail "$1.y differs on $(od -c "$2" | head -n 3)"
}

agrees_on_seeds() {
    $CC -o random_scanner "$HERE/random_scanner.c"
    for seed in $(seq "$1" "$2"); do
        echo "seed $seed"
        ./random_scanner "$seed" bare
        generate random
        agrees random random.txt
        [ -s actual ]
    done
}
check 'random scanners' agrees_on_seeds 1 12
long check 'more random scanners' agrees_on_seeds 13 150

# scanner NAME: the declarations on standard input, in a program that prints tokens.
scanner() {
    {
        printf '%%define api.pure full\n%%locations\n%%code {\n#include "random_actions.h"\n}\n'
        cat
        printf '%%%%\nstart: %%empty;\n%%%%\n#include "random_main.h"\n'
    } >"$1.y"
}

agrees_on_edges() {
    scanner edges <<'END'
%token STOP 0
%pattern FIRST /^[a-z]+/
%pattern HEAD /x+(?=x*y+)/
%pattern WORD /[a-zé]+/
%pattern STOP /!/
%pattern LAST /<<EOF>>/
%skip /[ \n]/
END
    generate edges
    for input in '' 'a xxxyy b\nc' 'a ! b' '\357\273\277a \357\273\277' '\357\273\277' '\357\273' \
        ' é € \342\202 \377' 'a\0b\0' '\0a\0b' '\377\376a\0' '\377\376\0\0' '\0\0\376\377' \
        'a\0\0\0' '\376\377' 'ab\0c'; do
        printf "$input" >input
        agrees edges input
    done
}
check 'byte-order marks, strays, encodings and the end' agrees_on_edges

agrees_on_indentation() {
    scanner lines <<'END'
%code {
#undef yyerror
#define yyerror(at, message) puts(message)
}
%indentation INDENT DEDENT NEWLINE '(' ')'
%pattern WORD /a|a[a \n]*b/
%pattern LAST /<<EOF>>/
%skip /[ \t]+|#[^\r\n]*|\\\n/
END
    generate lines
    for seed in $(seq 1 40); do
        awk -v seed="$seed" 'BEGIN {
            srand(seed)
            count = split("\na,\n a,\n  a,\n    a,\n\ta,\n, ,\t,\f,a,a,b,(,),),#,\\,\r,\r\n", parts, ",")
            printf "%s", seed % 10 == 0 ? "\357\273\277" : ""
            for (i = 0; i < seed * 8 - 8; i++) printf "%s", parts[1 + int(rand() * count)]
        }' >input
        agrees lines input
        cat actual >>all
    done
    contains all 'no enclosing block'
    contains all 'mixes tabs'
}
check 'indentation, on random lines' agrees_on_indentation

lists_actions() {
    printf '%%pattern A /a/ { f(); }\n%%skip /b/ { g(); }\n%%skip /c/ { h(); }\n%%%%\ns: A;\n' >acts.y
    equal "$(printf bbaab | "$LIST_TOKENS" acts.y | grep action | tr '\n' ,)" \
        'action of line 2 at 0,action of line 1 at 2,'
}
check 'each action that would have run is named once' lists_actions

# This takes hours if it is quadratic.
stays_linear() {
    need timeout
    printf '%%pattern A /a|a*b|c|(cc)*d/\n%%%%\ns: A;\n' >long.y
    for letter in a c; do
        head -c 500000 /dev/zero | tr '\0' $letter >input
        equal "$(timeout 60 "$LIST_TOKENS" long.y <input | grep -c token)" 500000
    done
}
check 'backing up is linear' stays_linear
