# The C++ parser class as a program meets it: its files, its names, its builds and its refusals.
. "$(dirname "$0")/../lib.sh"

CXX=${CXX:-c++}
STRICT='-Wall -Wextra -Wshadow -Wconversion -Wold-style-cast -pedantic -Werror'
EXAMPLES=/usr/share/doc/bison/examples/c++

# writes DECLARATIONS FILES OPTION...
writes() {
    rm -rf case
    mkdir -p case/out
    printf '%s\n%%%%\ns: %%empty;\n' "$1" >case/g.y
    wanted=$2
    shift 2
    (cd case && "$PICI" "$@" g.y && rm g.y)
    equal "$(cd case && find . -type f | cut -c 3- | sort | xargs)" "$wanted"
}

names_files() {
    writes '%language "c++"' 'g.tab.cc g.tab.hh stack.hh' -d
    writes '%skeleton "lalr1.cc" %locations' 'g.tab.c'
    writes '%locations' 'out/location.hh out/p.cpp out/p.hpp out/position.hh out/stack.hh' \
        -L c++ -d -o out/p.cpp
    writes '%language "C++" %locations %require "3.2"' 'g.tab.cc g.tab.hh location.hh' -d
    writes '%language "c++" %locations %define api.location.file "l.h"' 'out/l.h out/p.cc' -o out/p.cc
    writes '%language "c++" %locations %define api.location.file none' \
        'g.tab.cc g.tab.hh stack.hh' -d
    writes '%language "c++"' 'g.tab.c' -L c
}
check 'names its files as Bison does' names_files

# refuses TEXT DECLARATIONS [RULES [OPTION]]
refuses() {
    printf '%%language "c++"\n%s\n%%%%\n%s\n' "$2" "${3:-s: %empty;}" >bad.yy
    fails "$PICI" ${4:-} -o bad.cc bad.yy 2>errors
    contains errors "$1"
    [ ! -e bad.cc ] || fail 'it wrote a parser'
}

refuses_by_name() {
    refuses %pattern '%pattern A /a/' 's: A;'
    refuses %fallback '%token A B %fallback A B' 's: A;'
    for variable in api.tree 'parse.recovery repair' 'parse.recovery panic' 'parse.error rich' \
        'api.push-pull push' api.pure api.freestanding api.token.constructor api.value.automove; do
        refuses "'$variable'" "%define $variable"
    done
    for directive in %sync %hide %keep %literal %no-literal '%insert-cost 2' %mode; do
        refuses "support ${directive% *}" "%token A \"a\" $directive A" 's: A;'
    done
    refuses api.header.include '%define api.header.include {"h"}'
    refuses api.value.union.name '%union u { int i; }'
    refuses 'not the name of a namespace' '%define api.namespace {a::}'
    refuses glr.cc '%skeleton "glr.cc"'
    refuses '%destructor for the values' '%destructor { } <>' "s: 'a'*[list] { \$\$ = \$list[0]; };"
    refuses alloca '' 's: { alloca(1); };'
    refuses 'without a type' '%define api.value.type variant' "s: { \$<int>\$ = 1; } 'a';"
    refuses --profile-generate '' '' --profile-generate
}
check 'refuses what it lacks by name' refuses_by_name

takes_old_spellings() {
    need "$CXX"
    "$PICI" -o old.cc "$HERE/old.yy"
    $CXX $STRICT -o old old.cc
    ./old 2>trace >printed
    equal "$(cat printed)" 'rule 3: word, equal 1'
    contains trace 'from the action'
    cp "$HERE/old.yy" new.yy
    "$PICI" --update new.yy 2>/dev/null
    contains new.yy '%define api.value.type variant'
    "$PICI" -Werror=deprecated -Fdefine_location_comparison=false -o new.cc new.yy
    fails grep 'operator==' new.cc
}
check 'takes the spellings and names of older grammars' takes_old_spellings

large_values_stay_off_the_stack() {
    need "$CXX"
    "$PICI" -o large.cc "$HERE/large.yy"
    $CXX $STRICT -o large large.cc
    equal "$(ulimit -s 256 && ./large)" 1000
}
check 'large values need little of the C stack' large_values_stay_off_the_stack

short_forms_move_values() {
    need "$CXX"
    "$PICI" -o forms.cc "$HERE/forms.yy"
    $CXX $STRICT $SANITIZE -o forms forms.cc
    equal "$(echo '-3+4;;(d2*i3)=1;n7;' | ./forms | xargs)" '1.1 1.4 1 12 given noise 7'
}
check 'short forms hand on values that can only be moved' short_forms_move_values

lists_work() {
    need "$CXX"
    echo '[1,2,3][]!(4 5;;6)(7 8)<1,,3><>' >text
    "$PICI" "$@" -o lists.cc "$HERE/lists.yy"
    $CXX $STRICT $SANITIZE -o lists lists.cc
    ./lists <text >printed
    equal "$(xargs <printed)" '3: 1@2 2@4 3@6 0: loud 3 rows: 9 0 6 1 rows: 15 1 - 3 - 6 parts'
}
check 'lists and options hold variants' lists_work -Dapi.value.type=variant -Dapi.value.automove
long check 'lists and options hold plain values' lists_work -Dapi.value.type=union --layout=split

expands_for_bison() {
    need "$CXX" bison
    "$PICI" --expand "$HERE/forms.yy" >plain.yy
    bison -Wnone -o plain.cc plain.yy
    $CXX -o plain plain.cc
    equal "$(echo '-3+4;;(d2*i3)=1;n7;' | ./plain | xargs)" '1.1 1.4 1 12 given noise 7'
}
long check '--expand gives a grammar for Bison' expands_for_bison

manual_example_runs() {
    need "$CXX"
    awk '/^```/ { if (inside) exit; inside = 1; next } inside' "$ROOT/docs/cxx.md" >words.yy
    "$PICI" -d words.yy
    head -n 1 words.tab.cc | grep -q 'made by pici'
    $CXX -std=c++11 -fno-exceptions -fno-rtti $STRICT -o words words.tab.cc
    equal "$(echo one two three | ./words)" '3 words'
}
check 'the example of the manual runs without exceptions' manual_example_runs

# Without -O2 no call becomes a jump, so only the watch on the C stack keeps it small.
long_input_fits_the_stack() {
    need "$CXX"
    awk '/^```/ { if (inside) exit; inside = 1; next } inside' "$ROOT/docs/cxx.md" >words.yy
    "$PICI" --layout=split -o words.cc words.yy
    $CXX -O0 -o words words.cc
    equal "$(yes word | head -n 300000 | (ulimit -s 256 && ./words))" '300000 words'
}
long check 'a split parser keeps the C stack small' long_input_fits_the_stack

# Two classes in one program, with a prefix, a location type and a plain value each way.
twins_link() {
    need "$CXX" bison
    for generator in bison "$PICI"; do
        "$generator" -Wnone -d -o one.cc "$HERE/one.yy"
        "$generator" -Wnone -d -o two.cc "$HERE/two.yy"
        $CXX -o twins one.cc two.cc
        ./twins >"$(basename "$generator").out"
    done
    contains bison.out 'sum 7'
    diff bison.out pici.out
}
long check 'two parsers share a program and a location class' twins_link

has_no_warnings() {
    need "$1"
    set -- "$1" 11 --layout=split 14 --backend=table 17 -O0 20 --layout=single 2b --layout=split
    compiler=$1 seed=0
    while shift && [ $# -gt 0 ]; do
        seed=$((seed + 1))
        awk -v seed=$seed -f "$HERE/forge.awk"
        "$PICI" -Wnone "$2" -o strict.cc forged.yy
        $compiler -std=c++"$1" $STRICT -Wno-sign-conversion -fsyntax-only -I"$HERE" strict.cc
        shift
    done
}
long check 'gcc has no warning from C++11 to C++23' has_no_warnings g++
long check 'clang has no warning from C++11 to C++23' has_no_warnings clang++

# One example prints addresses, and Bison prints one in place of the name of a second file.
examples_agree() {
    need "$CXX" bison flex make
    [ -d "$EXAMPLES" ] || {
        echo "Bison's examples are absent"
        exit 77
    }
    for generator in bison "$PICI"; do
        folder=$WORK/by-$(basename "$generator")
        cp -R "$EXAMPLES" "$folder"
        for example in simple variant variant-11; do
            (cd "$folder" && "$generator" -o $example.cc $example.yy)
            $CXX -o "$folder/$example" "$folder/$example.cc"
            YYDEBUG=1 "$folder/$example" 2>&1 | sed 's/0x[0-9a-f]*//g' >>"$folder.out"
        done
        (cd "$folder/calc++" && "$generator" -o parser.cc parser.yy && flex -o scanner.cc scanner.ll &&
            cat calc++.cc driver.cc parser.cc >all.cc && $CXX -o calc all.cc scanner.cc)
        for text in 'a := 3 a * (2 + 4)' '1 + ) 2' '1 # 2' 99999999999999999999; do
            echo "$text" | "$folder/calc++/calc" -p - 2>&1 | sed 's/-0x[0-9a-f]*:/--:/' >>"$folder.out"
        done
    done
    contains by-bison.out 'syntax error'
    diff by-bison.out by-pici.out
}
long check "Bison's C++ examples print the same" examples_agree
