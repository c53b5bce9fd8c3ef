# The archive, installing from it, the amalgamation, and the same output from every build.
. "$(dirname "$0")/lib.sh"

installed() {
    (cd "$1" && find . ! -type d | sort | tr '\n' ' ')
}

installs_from_archive() {
    in_root dist DIST_DIR="$WORK"
    tar -xzf pici-*.tar.gz
    name=pici-$("$PICI" --version | cut -d ' ' -f 2)
    make -s -C "$name" BUILD=build CFLAGS=-O0 PREFIX=/opt DESTDIR="$WORK/a stage" install-links
    rm -r "$name"
    equal "$(installed 'a stage/opt')" "./bin/bison ./bin/pici ./bin/yacc ./lib/libpici-fl.a \
./lib/libpici-y.a ./lib/liby.a ./share/bash-completion/completions/pici ./share/man/man1/pici.1 "

    cat >posix.y <<'END'
%{
#include <stdio.h>
int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }
int yyerror(const char *);
%}
%%
nest: | '(' nest ')';
END
    'a stage/opt/bin/yacc' posix.y
    $CC -o posix y.tab.c -L'a stage/opt/lib' -ly
    printf '(())' | ./posix
    printf '(()' | fails ./posix 2>messages
    equal "$(cat messages)" 'syntax error'

    in_root PREFIX=/opt DESTDIR="$WORK/a stage" uninstall
    equal "$(installed 'a stage')" ''
}
long check 'installs from the archive, runs without its sources, and uninstalls' installs_from_archive

spares_bison() {
    mkdir -p shared/bin shared/lib
    echo theirs | tee shared/bin/bison >shared/lib/liby.a
    in_root PREFIX="$WORK/shared" install
    exits 2 in_root PREFIX="$WORK/shared" install-links
    in_root PREFIX="$WORK/shared" uninstall
    equal "$(installed shared)" './bin/bison ./lib/liby.a '
    equal "$(cat shared/bin/bison shared/lib/liby.a | uniq)" theirs
}
check "neither replaces nor removes Bison's files" spares_bison

installs_as_flex() {
    in_root PREFIX="$WORK/lexical" install-lex-links
    equal "$(echo $(ls lexical/bin lexical/lib | grep -v :))" \
        'flex lex pici libfl.a libl.a libpici-fl.a libpici-y.a liby.a'
    printf '%%%%\n[0-9]+ putchar(35);\n' | lexical/bin/lex
    $CC -o digits lex.yy.c -Llexical/lib -ll
    equal "$(echo a12b | ./digits)" 'a#b'
    in_root PREFIX="$WORK/lexical" uninstall
    equal "$(installed lexical)" ''
}
check "installs flex's names only on their own request" installs_as_flex

# builds_the_same COMPILER [FLAG]...
builds_the_same() {
    need "$1"
    printf '#include <errno.h>\nint main(void) { return 0; }\n' >probe.c
    "$@" -o probe probe.c 2>/dev/null || need "the C library for $*"
    in_root amalgamation
    rm -rf single
    mkdir single
    cp "$BUILD/pici.c" single
    (cd single && "$@" -o pici pici.c)
    program=$WORK/single/pici
    if ! ./probe 2>/dev/null; then
        # The kernel runs no 32-bit programs.
        emulator=$(command -v qemu-i386 || command -v qemu-i386-static) || need qemu-i386
        wrap emulated "$emulator" "$program"
        program=$WORK/emulated
    fi
    writes_the_same "$program"
}
long check 'the amalgamation under gcc' builds_the_same gcc -std=c11 -Wall -Wextra -Werror
long check 'the amalgamation under clang' builds_the_same clang -Wall -Wextra -Werror
check 'the amalgamation under tcc' builds_the_same tcc
long check 'the amalgamation against musl' builds_the_same musl-gcc
# Debian's gcc -m32 cannot be installed beside its cross-compilers.
if have i686-linux-gnu-gcc; then set -- i686-linux-gnu-gcc -static; else set -- gcc -m32; fi
long check 'the amalgamation for 32 bits' builds_the_same "$@"

# completes EXPECTED WORD...
completes() {
    need bash
    wanted=$1
    shift
    equal "$(bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _pici "$1"; echo "${COMPREPLY[@]}"' \
        "$ROOT/gen/cli/completion.bash" "$PICI" "$@")" "$wanted"
}
check 'completes an option' completes --backend= --back
check 'completes a value' completes 'direct table' --backend =
check 'completes a list' completes states,solved --report = states,sol
check 'completes a warning' completes -Wno-yacc -Wno-y

runs_the_man_page_example() {
    sed -n '/^\.SH EXAMPLE/,$p' "$ROOT/docs/pici.1" |
        sed 's/\\-/-/g; s/\\(aq/'"'"'/g; s/\\e/\\/g' >example
    sed -n '/^%code top/,/^int main/p' example >sum.y
    sed -n '/^\$ echo/,/^\.fi/p' example | sed '1d; $d' >expected_sum
    contains expected_sum 'syntax error'
    "$PICI" -Wall -Werror -o sum.c sum.y
    $CC -o sum sum.c
    sed -n 's/^\$ echo/echo/p' example | fails sh >actual_sum
    diff expected_sum actual_sum
}
check "the man page's example prints what it says" runs_the_man_page_example
