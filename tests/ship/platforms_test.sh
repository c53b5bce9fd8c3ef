# pici on other systems: cross-built, and run under an emulator or Wine.
. "$(dirname "$0")/lib.sh"

MINGW=x86_64-w64-mingw32-gcc

# Nothing that is made for the target may be run, so all that is linked must be pici itself.
cross_builds() {
    need "$1"
    make -C "$ROOT" --no-print-directory BUILD="$WORK/cross" CC="$1" CFLAGS='-O0 -Werror' >steps
    equal "$(grep '^  LD' steps)" "  LD    $WORK/cross/$2"
    equal "$(grep -v -E '^  [A-Z]+ +[^ ]+$' steps)" ''
    printf 'int yyparse(void) { return 0; }\n' >empty.c
    "$1" -o with_liby empty.c -Lcross -ly
}

runs_on_arm() {
    need qemu-aarch64
    cross_builds aarch64-linux-gnu-gcc pici
    libraries=$(dirname "$(aarch64-linux-gnu-gcc -print-file-name=ld-linux-aarch64.so.1)")
    wrap emulated qemu-aarch64 -L "$libraries/.." "$WORK/cross/pici"
    writes_the_same "$WORK/emulated"
}
long check 'a cross-build for 64-bit Arm' runs_on_arm

# In the same folder, so that the objects for Arm have to give way.
long check 'a cross-build for Windows' cross_builds $MINGW pici.exe

joins_for_windows() {
    need $MINGW
    in_root amalgamation
    $MINGW -Wall -Wextra -Werror -o joined.exe "$BUILD/pici.c"
}
long check 'the amalgamation for Windows' joins_for_windows

export WINEPREFIX="$SCRATCH/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='

# on_windows COMMAND...: a case in an empty folder, where $EXE is the Windows build.
EXE=$WORK/on_wine
on_windows() {
    need $MINGW wine wineserver
    if [ ! -d "$WINEPREFIX" ]; then
        mkdir "$WINEPREFIX"
        wineserver -p60
        wine wineboot -i >/dev/null 2>&1
        wrap "$EXE" wine "$WORK/cross/pici.exe"
    fi
    cd "$(mktemp -d "$WORK/case.XXXXXX")"
    cp "$ROOT/tests/textbook/dragon.y" a.y
    "$@"
}

long check 'on Windows, the same bytes' on_windows writes_the_same "$EXE"

uses_streams() {
    "$PICI" -o - - <a.y >expected
    printf '\032' | cat a.y - | sed 's/$/\r/; $s/\r$//' | "$EXE" -o - - | cmp - expected
    wine "$WORK/joined.exe" -o - - <a.y | cmp - expected
    "$EXE" -o NUL -v a.y
    "$EXE" -o /dev/null a.y
    equal "$(ls -A | xargs)" 'a.output a.y expected'
    printf "id '+' id\r\n" | "$EXE" --interpret a.y >steps
    contains steps accept
}
long check 'on Windows, streams carry bytes as they are' on_windows uses_streams

takes_backslashes() {
    mkdir in.d out
    printf '%%%%\nstart: { };\n' >in.d/g
    "$EXE" 'in.d\g'
    contains g.tab.c '"in.d\\g"'
    "$EXE" -dv -o 'out\p.c' "Z:$(echo "$PWD" | tr / '\\')\\a.y"
    equal "$(ls -A out | xargs)" 'p.c p.h p.output'
    cp "$WORK/cross/pici.exe" yacc.exe
    wine '.\yacc.exe' a.y
    contains y.tab.c yyparse
}
long check 'on Windows, paths have backslashes and drives' on_windows takes_backslashes

# refuses MESSAGE ARGUMENT...
refuses() {
    message=$1
    shift
    fails "$EXE" "$@" a.y 2>../errors
    contains ../errors "$message"
}

replaces_all_or_none() {
    echo earlier | tee a.tab.c >a.tab.h
    refuses 'refusing to overwrite the grammar' -o A.Y
    refuses 'two outputs' --header=A.TAB.C
    refuses 'No such file' '--header=absent\a.h'
    refuses 'Is a directory' -d --graph=.
    chmod a-w a.tab.h
    refuses 'Permission denied' -d
    chmod u+w a.tab.h
    equal "$(cat a.tab.c a.tab.h | xargs) $(ls -A | xargs)" 'earlier earlier a.tab.c a.tab.h a.y'
    "$EXE" -d a.y
    contains a.tab.h yyparse
    equal "$(ls -A | xargs)" 'a.tab.c a.tab.h a.y'
}
long check 'on Windows, all files are replaced or none' on_windows replaces_all_or_none

spares_held_file() {
    $MINGW -o ../hold.exe "$HERE/hold.c"
    echo earlier | tee a.tab.c >a.tab.h
    fails wine ../hold.exe a.tab.h '..\cross\pici.exe -d a.y' 2>../errors
    contains ../errors "cannot write 'a.tab.h'"
    equal "$(cat a.tab.c a.tab.h | xargs) $(ls -A | xargs)" 'earlier earlier a.tab.c a.tab.h a.y'
}
long check 'on Windows, a file that another program holds costs no other' on_windows spares_held_file

runs_out_of_memory() {
    printf '%%%%\ns:%s;\n' "$(seq 20000 | sed "s/.*/ 'a'/" | tr -d '\n')" >a.y
    refuses '--limit=memory=N' --limit=memory=1
}
long check 'on Windows, the jump out of a full arena' on_windows runs_out_of_memory

# Wine has no compiler, so the race is linked beforehand and the compiler is one that does nothing.
races() {
    "$PICI" --bench --bench-with=peers=table --bench-with=keep=built --bench-with=passes=1 a.y
    $MINGW -O1 -o race.exe built/race.c built/*_parser.c
    mkdir 'a folder'
    mv race.exe 'a folder'
    echo '@exit /b 0' >'a folder/fake.bat'
    "$EXE" --bench --bench-with=cc=fake.bat '--bench-with=keep=a folder' --bench-with=passes=1 a.y >table
    contains table 'The parsers agree, and accept every sentence.'
    grep '^bison  *not installed' table
    refuses 'this command failed' --bench --bench-with=cc=absent
    equal "$(find "$WINEPREFIX" -name 'pici-bench.*')" ''
}
long check 'on Windows, --bench runs its commands' on_windows races

# runs_sample SAMPLE INPUT EXPECTED STATUS
runs_sample() {
    "$EXE" -o sample.c "$ROOT/samples/$1/$1.y"
    $MINGW -O2 -Wall -Werror -o sample.exe sample.c
    cp "$ROOT/samples/$1/$2" .
    exits "$4" wine sample.exe "$2" >output 2>&1
    tr -d '\r' <output | diff -u "$ROOT/samples/$1/$3" -
}
long check 'on Windows, a parser with a scanner runs' \
    on_windows runs_sample csx input.csx expected.txt 0
long check 'on Windows, a parser repairs' on_windows runs_sample lua input.lua expected.txt 1

[ ! -d "$WINEPREFIX" ] || { wineserver -k; wineserver -w; }

# Their headers hide parts of POSIX, and of struct rusage, from a program that names a standard.
names_no_standard() {
    for system in __APPLE__ __FreeBSD__ __NetBSD__ __OpenBSD__; do
        printf '#include "system/features.h"\nleft _XOPEN_SOURCE _POSIX_C_SOURCE\n' >probe.c
        $CC -E -D$system -D_XOPEN_SOURCE=700 -I"$ROOT/gen" probe.c >expanded
        contains expanded 'left _XOPEN_SOURCE _POSIX_C_SOURCE'
    done
    make -n -C "$ROOT" BUILD="$WORK/unmade" V=1 >commands
    contains commands gen/system/posix.c
    lacks commands _SOURCE
}
check 'macOS and the BSDs are asked for no standard' names_no_standard

# MACOS_HEADERS is the usr/include of Apple's SDK, which no package has.
compiles_for_macos() {
    need clang
    in_root amalgamation
    for file in "$ROOT/gen/system/posix.c" "$BUILD/pici.c"; do
        clang --target=arm64-apple-macos11 -nostdlibinc -isystem "$MACOS_HEADERS" -I"$ROOT/gen" \
            -std=c11 -Wall -Wextra -Werror -c -o macos.o "$file"
    done
}
if [ -n "${MACOS_HEADERS:-}" ]; then
    long check "compiles against macOS's headers" compiles_for_macos
fi
