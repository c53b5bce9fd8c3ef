# The output is a good guest: it compiles without a warning in any build, beside any other code.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

STRICT='-Wall -Wextra -pedantic -Wshadow -Wconversion -Werror'
GUESTS=$HERE/guests

# for_forms GRAMMAR COMMAND...: runs the command on parser.c in each main form.
for_forms() {
    forms_grammar=$1
    shift
    for form in $MAIN_FORMS; do
        "$PICI" -Wnone $form -d -o parser.c $OPTIONS "$forms_grammar"
        "$@" || fail "pici $form $OPTIONS: $*"
    done
}

# builds_and_prints COMPILER TEXT
builds_and_prints() {
    $1 $STRICT -o parser parser.c && equal "$(./parser)" "$2"
}

clean_under() {
    for compiler; do
        $compiler $STRICT -c -o parser.o parser.c || return 1
    done
}

# Each line is a mix of features for guests/features.y.
FEATURES='-Dapi.pure=false
-Dapi.pure=full --locations -Dparse.error=verbose
-Dapi.pure=false --locations -Dparse.error=detailed -Dparse.lac=full -Dparse.trace -k
-Dapi.pure=full -Dapi.push-pull=both -Dparse.error=detailed -Dparse.lac=full --locations -t
-Dapi.pure=false -Dapi.push-pull=push -y
-Dapi.pure=full -Dparse.error=custom --locations'

# every_standard C_COMPILER CXX_COMPILER: the standards take turns over features and forms.
every_standard() {
    need "$1" "$2"
    standards="$1 -std=c99 -O2
$2 -x c++ -std=c++11 -O2
$1 -std=c11 -O0
$1 -std=c17 -Os
$2 -x c++ -std=c++17 -O0
$1 -std=c2x -O3
$2 -x c++ -std=c++20 -O1"
    turn=0
    each "$FEATURES" standards_with
}

standards_with() {
    OPTIONS=$1
    for_forms "$GUESTS/features.y" next_standards
}

next_standards() {
    turn=$((turn + 2))
    flags="-DPURE=$(echo "$OPTIONS" | grep -c pure=full) -DPLACES=$(echo "$OPTIONS" | grep -c locations)"
    flags="$flags -DCUSTOM=$(echo "$OPTIONS" | grep -c custom)"
    clean_under "$(nth $turn "$standards") $flags" "$(nth $((turn + 1)) "$standards") $flags"
}

no_warning() {
    need gcc clang g++
    for_forms "$GUESTS/$1" clean_under 'gcc -O2' 'clang -O2' 'g++ -x c++'
}

# Real projects build with these under -Werror, and Bison's output passes them.
picky_builds() {
    need gcc g++
    picky='-Wredundant-decls -Wcast-qual -Wcast-align -Wpointer-arith -Wwrite-strings -Wundef -Wvla'
    picky="$picky -Wmissing-declarations -Wformat=2 -Wlogical-op -DPURE=1 -DPLACES=1 -DCUSTOM=0"
    OPTIONS='-Dapi.pure=full --locations -Dparse.error=verbose -t'
    for_forms "$GUESTS/features.y" clean_under "g++ -x c++ $picky -Wold-style-cast -Wuseless-cast" \
        "gcc $picky -Wstrict-prototypes -Wmissing-prototypes -Wnested-externs -Wbad-function-cast"
}

foreign_literals() {
    need g++
    for_forms "$GUESTS/literals.y" builds_and_prints 'g++ -x c++ -std=c++14' 'a " } b 1000000 $1 %% {'
}

deep_in_cxx() {
    need g++ clang++
    for_forms "$GUESTS/deep.y" builds_and_prints 'g++ -x c++ -O2' 5000
    for_forms "$GUESTS/deep.y" builds_and_prints "clang++ -x c++ $SANITIZE" 5000
}

odd_paths() {
    for name in 'back\slash' 'qu"ote' 'sp ace' "it's" 'tri??=graph' '9*' 'new
line'; do
        mkdir "$name"
        cp "$GUESTS/where.y" "$name/$name.y"
        "$PICI" --header="$name/$name.h" -o "$name/$name.c" "$name/$name.y"
        cp "$name/$name.h" header.h
        echo '#include "header.h"
#include "header.h"
int token = WORD;' >user.c
        $CC -std=c99 $STRICT -o parser "$name/$name.c" user.c
        equal "$(./parser)" "$name/$name.y:10"
    done
}

two_parsers() {
    need gcc
    for form in $MAIN_FORMS; do
        for features in '' '--locations -Dparse.error=verbose -t' -Dapi.push-pull=both \
            '-Dparse.error=rich -Dparse.recovery=repair -Dparse.lac=full'; do
            "$PICI" $form $features -d -Dapi.prefix='{one}' -Dapi.value.type='{double}' \
                -Dapi.token.prefix='{ONE_}' -o one.c "$GUESTS/twin.y"
            "$PICI" $form $features -d -Dapi.prefix='{two}' -Dapi.value.type='{char}' \
                -Dapi.token.prefix='{TWO_}' -o two.c "$GUESTS/twin.y"
            gcc -O2 -flto -Wall -Werror -I. -o twins one.c two.c -x c "$GUESTS/twins.c.in"
            equal "$(./twins)" '2.5 5'
        done
    done
}

# It works, or pici gives one error and no output.
token_like_prefix() {
    for token in YBerror YBEOF YBUNDEF YBEMPTY YBSTYPE YBparse YBlval; do
        cat >clash.y <<END
%define api.prefix {YB}
%code { int YBlex(void); void YBerror(const char *); }
%token $token
%%
top : $token ;
END
        rm -f clash.c
        if "$PICI" -o clash.c clash.y 2>errors; then
            $CC -c clash.c || fail "the compiler rejects a token named $token"
        else
            equal "$(grep -c 'error:' errors)" 1
            contains errors "$token"
            [ ! -e clash.c ]
        fi
    done
}

# PHP, awk and Graphviz read or edit the output with line tools.
edited_output() {
    for form in $MAIN_FORMS; do
        "$PICI" $form -d -p zend -o parser.c "$GUESTS/where.y"
        grep -q '^int zendparse' parser.c
        grep -q '^int zendparse' parser.h
        grep -q '^#ifndef YYTOKENTYPE' parser.h
        "$PICI" $form -d -o parser.c "$GUESTS/where.y"
        equal "$(awk '$1 == "WORD" && $2 == "=" { print $3 + 0 }' parser.h)" 258
        "$PICI" $form -y -d -o parser.c "$GUESTS/where.y"
        grep -q '^#define WORD 258' parser.h
        "$PICI" $form -o parser.c "$GUESTS/where.y"
        sed 's/yy/aag/g' parser.c >renamed.c
        $CC $STRICT -o parser renamed.c
        ./parser
    done
}

exports_only_its_interface() {
    need nm
    for form in $MAIN_FORMS; do
        "$PICI" $form -Dparse.error=verbose -Dparse.lac=full -o parser.c "$GUESTS/bare.y"
        $CC -c parser.c
        equal "$(nm -gP parser.o | awk '$2 != "U" { sub(/^_/, "", $1); print $1 }' | sort | xargs)" \
            'yychar yylval yynerrs yyparse'
    done
}

OPTIONS=
check 'no warning from gcc and g++, C99 to C2x and C++11 to C++20' every_standard gcc g++
long check 'no warning from clang and clang++, C99 to C2x and C++11 to C++20' every_standard clang clang++
check 'no warning under the further options of real builds' picky_builds
check 'a grammar with no error, yynerrs or value leaves nothing unused' no_warning bare.y
check 'an action that conflicts cut off still uses its helper' no_warning unreachable.y
check 'raw strings and digit separators are copied as they are' foreign_literals
check "as C++, with the user's YYSTYPE, the stack grows" deep_in_cxx
check '#line and include guards survive odd paths' odd_paths
long check 'two parsers in one program, with -flto' two_parsers
check 'a token named like a prefixed name' token_like_prefix
check 'builds that edit the output find what they look for' edited_output
check 'only the interface has external linkage' exports_only_its_interface
