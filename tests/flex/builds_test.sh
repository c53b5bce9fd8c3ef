# The recipes of docs/flex.md: each build system makes a working program with pici as both tools.
. "$(dirname "$0")/../lib.sh"

mkdir bin
for name in pici bison yacc flex lex; do ln -s "$PICI" bin/$name; done
PATH=$WORK/bin:$PATH

project() {
    cp -R "$HERE/project" "$1"
    cd "$1"
}

# built PROGRAM SCANNER PARSER
built() {
    contains "$2" pici
    contains "$3" pici
    equal "$(echo '1 + 20 + 300' | "$1")" 321
}

# with_make FOLDER VARIABLE...
with_make() {
    project "$1"
    shift
    printf '%s\n' 'YFLAGS = -d' 'sum: sum.o sum_parser.o' 'sum.o: sum_parser.h' \
        'sum_parser.h: sum_parser.c; cp y.tab.h $@' >Makefile
    make "$@" sum.c sum
    built ./sum sum.c sum_parser.c
}

with_automake() {
    need autoreconf automake
    project automake
    printf '%s\n' 'AC_INIT([sum], [1])' 'AM_INIT_AUTOMAKE([foreign no-dependencies])' AC_PROG_CC \
        AC_PROG_YACC 'AC_PROG_LEX([noyywrap])' 'AC_CONFIG_FILES([Makefile])' AC_OUTPUT >configure.ac
    printf '%s\n' 'AM_YFLAGS = -d' 'BUILT_SOURCES = sum_parser.h' 'bin_PROGRAMS = sum' \
        'sum_SOURCES = sum_parser.y sum.l' >Makefile.am
    autoreconf -i
    ./configure >configured
    contains configured 'lex output file root... lex.yy'
    contains configured 'whether yytext is a pointer... yes'
    make
    built ./sum sum.c sum_parser.c
    rm sum.c sum
    make LEX=pici
    built ./sum sum.c sum_parser.c
}

with_cmake() {
    need cmake
    project cmake
    printf '%s\n' 'cmake_minimum_required(VERSION 3.10)' 'project(sum C)' \
        'find_package(BISON REQUIRED)' 'find_package(FLEX 2.6.4 EXACT REQUIRED)' \
        'bison_target(parser sum_parser.y ${CMAKE_BINARY_DIR}/sum_parser.c)' \
        'flex_target(scanner sum.l ${CMAKE_BINARY_DIR}/sum.c DEFINES_FILE ${CMAKE_BINARY_DIR}/sum.h)' \
        'add_flex_bison_dependency(scanner parser)' \
        'add_executable(sum ${BISON_parser_OUTPUTS} ${FLEX_scanner_OUTPUTS})' >CMakeLists.txt
    cmake -B build -DBISON_EXECUTABLE="$WORK/bin/bison" -DFLEX_EXECUTABLE="$WORK/bin/flex"
    cmake --build build
    built build/sum build/sum.c build/sum_parser.c
    contains build/sum.h yylex
}

with_meson() {
    need meson ninja
    project meson
    printf '%s\n' "project('sum', 'c')" "flex = find_program('flex', version: '>=2.6.4')" \
        "parser = custom_target('parser', input: 'sum_parser.y'," \
        "    output: ['sum_parser.c', 'sum_parser.h']," \
        "    command: [find_program('bison'), '-d', '-o', '@OUTPUT0@', '@INPUT@'])" \
        "scanner = custom_target('scanner', input: 'sum.l', output: 'sum.c'," \
        "    command: [flex, '-o', '@OUTPUT@', '@INPUT@'])" \
        "executable('sum', parser, scanner)" >meson.build
    meson setup build
    meson compile -C build
    built build/sum build/sum.c build/sum_parser.c
}

check 'make with the links' with_make links
check 'make LEX=pici YACC=pici' with_make named LEX=pici YACC=pici
long check 'Automake' with_automake
long check 'CMake' with_cmake
long check 'Meson' with_meson
