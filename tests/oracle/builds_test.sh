# The recipes of docs/migrating.md: each build system makes a working program from pici's output.
. "$(dirname "$0")/../lib.sh"

mkdir bin
for name in pici bison yacc; do ln -s "$PICI" bin/$name; done
PATH=$WORK/bin:$PATH

project() {
    mkdir "$1"
    cd "$1"
    cp "$HERE/guests/where.y" where.y
}

# built PROGRAM PARSER
built() {
    contains "$2" pici
    "$1" | grep 'where.y:10$'
}

with_make() {
    project make
    printf 'where: where.o\nwhere.o: where.c\n' >Makefile
    make YACC='pici -y' where.c where
    built ./where where.c
}

# Make's own rule expects y.tab.c.
with_make_and_bare_name() {
    project bare
    printf 'where: where.o\nwhere.o: where.c\n' >Makefile
    make YACC=pici where.c where
    built ./where where.c
}

with_automake() {
    need autoreconf automake
    project automake
    printf '%s\n' 'AC_INIT([where], [1])' 'AM_INIT_AUTOMAKE([foreign no-dependencies])' AC_PROG_CC \
        AC_PROG_YACC 'AC_CONFIG_FILES([Makefile])' AC_OUTPUT >configure.ac
    printf '%s\n' 'AM_YFLAGS = -d' 'bin_PROGRAMS = where' 'where_SOURCES = where.y' >Makefile.am
    autoreconf -i
    ./configure
    make
    built ./where where.c
    rm where.c where.h where
    make YACC='pici -y'
    built ./where where.c
}

with_cmake() {
    need cmake
    project cmake
    printf '%s\n' 'cmake_minimum_required(VERSION 3.10)' 'project(where C)' \
        'find_package(BISON 3.8.2 REQUIRED)' \
        'bison_target(parser where.y ${CMAKE_BINARY_DIR}/where.c)' \
        'add_executable(where ${BISON_parser_OUTPUTS})' >CMakeLists.txt
    cmake -B build -DBISON_EXECUTABLE="$WORK/bin/bison"
    cmake --build build
    built build/where build/where.c
}

with_meson() {
    need meson ninja
    project meson
    printf '%s\n' "project('where', 'c')" "bison = find_program('bison', version: '>=3.8')" \
        "parser = custom_target('parser', input: 'where.y', output: ['where.c', 'where.h']," \
        "    command: [bison, '-d', '-o', '@OUTPUT0@', '@INPUT@'])" \
        "executable('where', parser)" >meson.build
    meson setup build
    meson compile -C build
    built build/where build/where.c
}

check "make YACC='pici -y'" with_make
check 'make YACC=pici' with_make_and_bare_name
long check 'Automake' with_automake
long check 'CMake' with_cmake
long check 'Meson' with_meson
