# Unicode's properties and case folding, against the files of Debian's unicode-data.
. "$(dirname "$0")/../lib.sh"

UCD=${UCD:-/usr/share/unicode}

need_database() {
    version=$(sed -n 's/.*unicode_version.*"\(.*\)".*/\1/p' "$ROOT/gen/scanner/unicode_data.c")
    grep -q -s "CaseFolding-$version" "$UCD/CaseFolding.txt" || {
        echo "$UCD does not hold Unicode $version"
        exit 77
    }
}

table_is_current() {
    need_database
    sh "$ROOT/gen/tools/unicode.sh" "$UCD" >table.c
    cmp table.c "$ROOT/gen/scanner/unicode_data.c"
}
check 'the table is what the script makes of the database' table_is_current

# scanner NAME FLAGS...: the declarations on standard input, in a program that prints each T token.
scanner() {
    name=$1
    shift
    {
        printf '%%code {\n#include <stdio.h>\n#define yyerror puts\n}\n'
        cat
        printf '%%%%\ns: %%empty;\n%%%%\nint main(void) { return yyparse(); }\n'
    } >"$name.y"
    "$PICI" -Werror -o "$name.c" "$name.y"
    $CC -Wall -Wextra -Werror "$@" -o "$name" "$name.c"
}

# Functions of awk: a hexadecimal number, and a character as UTF-8.
FUNCTIONS='
function number(hex,    i, value) {
    for (i = 1; i <= length(hex); i++)
        value = value * 16 + index("0123456789ABCDEF", substr(hex, i, 1)) - 1
    return value
}
function utf8(code,    text, lead, room) {
    if (code < 128) return sprintf("%c", code)
    for (lead = 128; code >= (room = (256 - lead) / 2) || lead == 128; lead += room) {
        text = sprintf("%c", 128 + code % 64) text
        code = int(code / 64)
    }
    return sprintf("%c", lead + code) text
}'

# The table comes from another file than UnicodeData.txt.
knows_each_category() {
    need_database
    for category in Cn $(cut -d';' -f3 "$UCD/UnicodeData.txt" | sort -u | grep -v Cs); do
        printf '%%skip /\\p{%s}/ { puts("%s"); }\n' "$category" "$category"
    done | scanner categories -DYYSCAN_BLOCK=1001
    awk -F';' "$FUNCTIONS"'
        function put(end, category) {
            for (; next_code < end; next_code++) {
                if (category == "Cs" || next_code == 0) continue
                printf "%s", utf8(next_code) >"input"
                print category >"expected"
            }
        }
        $2 !~ /Last>/ { put(number($1), "Cn") }
        { put(number($1) + 1, $3) }
        END { put(1114112, "Cn") }' "$UCD/UnicodeData.txt"
    ./categories <input >actual
    cmp expected actual
    [ "$(wc -l <actual)" -eq 1112063 ]
}
long check 'every character has its general category' knows_each_category

folds_each_pair() {
    need_database
    awk -F'; ' "$FUNCTIONS"'
        $2 == "C" || $2 == "S" {
            if (!seen[$3]++) printf "%%skip /\\u{%s}/iu { puts(\"%s\"); }\n", $1, $3
            printf "%s%s", utf8(number($1)), utf8(number($3)) >"input"
            print $3 "\n" $3 >"expected"
        }' "$UCD/CaseFolding.txt" | scanner folds
    ./folds <input >actual
    diff expected actual
}
long check 'every simple folding holds in both directions' folds_each_pair

names() {
    [ -x names ] || scanner names $SANITIZE -DYYSCAN_BLOCK=7 <<'END'
%token IF "if" IN "in" DO "do" OR "or"
%skip /[\p{XID_Start}_]\p{XID_Continue}*/ { printf("name:%.*s ", (int)yyleng, yytext); }
%skip /\p{Nd}+(?=\p{Sc})/                 { printf("price:%.*s ", (int)yyleng, yytext); }
%skip /\p{White_Space}+/
%skip /(?s:.)/                            { printf("%02x ", (unsigned char)*yytext); }
END
    printf "$1" >input
    equal "$(./names <input)" "$2 "
    equal "$(cat input | ./names)" "$2 "
}
check 'names in any script' names 'größe_1 имя\343\200\200変数x iné' 'name:größe_1 name:имя name:変数x name:iné'
check 'a name ends before what is none' names 'é€é ٣٤$' 'name:é e2 82 ac name:é price:٣٤ 24'
check 'and before a character that is cut short' names 'a\345\244 b\345' 'name:a e5 a4 name:b e5'

stays_small() {
    [ "$(grep -c '^yystate_' names.c)" -lt 150 ]
}
check 'the states within a character get no code' stays_small

# says STATUS PATTERN MESSAGE
says() {
    printf '%%skip %s\n%%%%\ns: %%empty;\n' "$2" >said.y
    exits "$1" "$PICI" said.y 2>messages
    contains messages "$3"
}

names_mistakes() {
    says 1 '/a\p{Leter}/' "said.y:1:9: error: pici knows no category, script or property 'Leter'"
    contains messages "did you mean 'Letter'?"
    says 1 '/\p{L/' "this property has no closing '}'"
    says 1 '/[a-\p{L}]/' 'a range cannot end in a property'
    says 0 '/é/i' 'the flag i ignores only ASCII case; write iu'
    printf '%%skip /[а-яА-Я]€/i\n%%%%\ns: %%empty;\n' >quiet.y
    "$PICI" -Werror quiet.y
}
check 'mistakes are named' names_mistakes
