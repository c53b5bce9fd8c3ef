#!/bin/sh
# What a split parser does about code that needs yyparse's frame, and Bison's rarer names. The
# grammars of tests/oracle/traps hold the results to Bison's.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Wno-clobbered -Wno-unknown-warning-option -Werror'

# grammar DECLARATIONS RULES: g.y, which parses "ab".
grammar() {
    printf '%s\n' '%code top {' '#define _GNU_SOURCE 1' '#include <stdio.h>' '#include <string.h>' \
        '#define yyerror(...) puts("error")' 'static const char *rest = "ab";' \
        'static int next(void) { return *rest ? *rest++ : 0; }' '#define yylex(...) next()' '}' \
        "$1" '%%' "$2" '%%' "int main(void) { return yyparse(${3:-}); }" >g.y
}

# prints TEXT OPTIONS...
prints() {
    expected=$1
    shift
    "$PICI" "$@" -o g.c g.y 2>messages
    $CC $STRICT -O2 -Ifar g.c -o g
    equal "$(./g)" "$expected"
}

mkdir far
cat >far/hidden.h <<'END'
#include <alloca.h>
#include <setjmp.h>
#define COPY(text) strdupa(text)
#define ROOM() strcpy(alloca(8), "kept")
#define MARK() (setjmp(place) ? NULL : "kept")
#define GIVE_UP goto yyacceptlab
#define COUNT_UP (count++)
#define WHERE (&count)
static jmp_buf place __attribute__((unused));
END

TEXTS='%define api.value.type {const char *}'

an_include_is_no_use() {
    grammar '%code {
#include <setjmp.h>
#include <alloca.h>
}' "s: 'a' 'b' { puts(\"ok\"); };"
    prints ok --layout=split
    contains g.c 'YYGOTO(yy'
    equal "$(cat messages)" ''
}
check 'including a header does not keep the parser whole' an_include_is_no_use

seen_alloca() {
    cp far/hidden.h near.h
    for use in 'strdupa("kept")' 'COPY("kept")'; do
        grammar "$TEXTS %code {
#include \"near.h\"
}" "s: a 'b' { puts(\$1); }; a: 'a' { \$\$ = $use; };"
        prints kept --layout=split
        contains g.c 'YYGO_TO_FRAME();'
        equal "$(cat messages)" ''
    done
}
check 'an action that calls alloca, also through a header beside it, runs in yyparse' seen_alloca

says_so() {
    grammar '%parse-param {int count}' "s: 'a' 'b' { int *p = &count; printf(\"%d\", *p); };" 4
    prints 4 --layout=split -Werror
    contains messages 'g.y:12:12: note: this code may take the address of count, so the parser is one function'
    lacks g.c 'YYGOTO(yy'
    prints 4
    equal "$(cat messages)" ''
}
check 'a parser that has to be one function says why' says_so

# with_macros ACTION: of a grammar that has the parameters count and box.
with_macros() {
    grammar '%code requires { struct box { int n[1]; }; } %parse-param {int count} {struct box box}
%code {
#define ADDRESS(x) (&(x))
#define SECOND(x, y) ((void)(x), ADDRESS(y))
#define ITEMS(x) (x).n
#define HAS(x, y) ((x) & (y))
#define AGAIN(x) AGAIN(x) AGAIN(x)
static int *kept, other;
}' "s: 'a' { kept = &other; $1; } 'b' { ++*kept; printf(\"%d\", count + *(kept = &other)); };" \
        '4, (struct box){{1}}'
}

wrapped_addresses() {
    for address in '&(count)' '(int *)&((count))' 'ADDRESS(count)' 'SECOND(HAS($1, 0), (count))'; do
        with_macros "kept = $address"
        prints 5 --layout=split
        contains messages 'may take the address of count'
    done
    for address in '(box).n' 'ITEMS(box)'; do
        with_macros "kept = $address"
        prints 4 --layout=split
        contains messages 'may take the address of box'
    done
    for harmless in 'kept = SECOND(count, other)' 'other = HAS(1, count)' 'other = (1) & (count)'; do
        with_macros "$harmless"
        prints 5 --layout=split
        contains g.c 'YYGOTO(yy'
    done
    with_macros 'AGAIN(count)'
    "$PICI" --layout=split -o g.c g.y
}
check "an address is seen through parentheses and a macro's arguments" wrapped_addresses

no_false_addresses() {
    grammar '%code requires { struct box { int n; }; } %parse-param {struct box *box} {int bits}' \
        "s: 'a' 'b' { int *p = &box->n; printf(\"%d\", (*p & bits) && bits); };" '&(struct box){1}, 3'
    prints 1 --layout=split
    contains g.c 'YYGOTO(yy'
}
check 'other uses of & leave it split' no_false_addresses

# stops COMPILER EXPRESSION
stops() {
    need "$1"
    grammar "$TEXTS %code {
#include <hidden.h>
}" "s: a 'b' { puts(\$1); }; a: 'a' { $2; };"
    "$PICI" --layout=split -o g.c g.y
    fails $1 -Ifar -c g.c 2>messages
    contains messages '--layout=single'
    prints "$3" --layout=single
    prints "$3" --backend=table
}
for compiler in gcc clang; do
    check "a hidden alloca stops $compiler" stops $compiler '$$ = ROOM()' kept
    check "a hidden strdupa stops $compiler" stops $compiler '$$ = COPY("kept")' kept
    check "a hidden setjmp stops $compiler" stops $compiler '$$ = MARK()' kept
    check "a hidden goto to a label of yyparse stops $compiler" stops $compiler \
        'puts("left"); GIVE_UP' left
done

hidden_parameter() {
    grammar '%parse-param {int count} %code {
#include <hidden.h>
}' "s: 'a' { COUNT_UP; } 'b' { printf(\"%d\", count); };" 4
    prints 5 --layout=split
    sed -i.old 's/COUNT_UP;/++*WHERE;/' g.y
    "$PICI" --layout=split -o g.c g.y
    fails $CC -Ifar -c g.c
    prints 5 --layout=single
}
check "a hidden change to a parameter lasts, and its hidden address stops the build" hidden_parameter

warns() {
    grammar "%code {
$1
}" "s: 'a' 'b';"
    "$PICI" -o g.c g.y 2>messages
    contains messages "$2"
}
check 'alloca in YYMALLOC is warned of' warns '#define YYMALLOC alloca' 'must not use alloca'
check 'so is a static variable in a macro yylex' warns \
    '#define yylex() ({ static int n; n++; })' 'static variable in the macro yylex'

compiles_in_all_forms() {
    grammar "$1" "s: 'a' 'b' { puts(\"ok\"); };"
    for form in '' -t '--layout=split -t' --backend=table -Dapi.push-pull=both; do
        prints ok $form
    done
}
check 'a macro for a pointer type as YYSTYPE' compiles_in_all_forms '%{
#define YYSTYPE char *
%}'
check 'a YYLLOC_DEFAULT that computes nothing' compiles_in_all_forms '%locations %{
#define YYLLOC_DEFAULT(Out, Span, Count) ((void) (Span))
%}'

printer_hooks() {
    grammar '%code pre-printer { fputs("<", yyo); } %code post-printer { fputs(">", yyo); }
%printer { fputs("x", yyo); } '"'a'"' %initial-action { yydebug = late(); }
%code { static int late(void); } %code epilogue { static int late(void) { return 1; } }' "s: 'a' 'b';"
    prints '' -t 2>trace
    contains trace "Shifting token 'a' (<x>)"
    contains trace "Shifting token 'b' (<>)"
}
check '%code pre-printer, post-printer and epilogue' printer_hooks

# As MariaDB's: in C++, on more than 256 states.
short_states() {
    need g++
    grammar '%{
static short states[400];
static int values[400];
static bool grow(short **old_states, int **old_values, long *size)
{
    *old_states = (short *)memcpy(states, *old_states, (size_t)*size * sizeof(short));
    *old_values = (int *)memcpy(values, *old_values, (size_t)*size * sizeof(int));
    *size = 400;
    return puts("grown") < 0;
}
#define YYINITDEPTH 2
#define yyoverflow(A, B, C, D, E, F) { if (grow(B, D, F)) { yyerror(A); return 2; } }
%}' "s: 'a' 'b' | $(awk "BEGIN { while (n++ < 280) printf \"'c' \" }");"
    for form in --layout=single --layout=split --backend=table; do
        "$PICI" $form -o g.cc g.y
        g++ $STRICT g.cc -o g
        equal "$(./g)" grown
    done
}
check 'a yyoverflow handler that takes short **' short_states

exceptions() {
    need g++
    cat >thrown.y <<'END'
%code requires {
#include <string>
}
%define api.pure full
%define api.value.type {std::string}
%code {
#define yyerror(text)
static int count, lexer_throws;
static int yylex(std::string *value)
{
    *value = "a value too long to be stored in place";
    if (count == 500 && lexer_throws)
        throw 1;
    return count++ < 500 ? 'a' : 0;
}
}
%%
list: %empty { throw 2; } | 'a' list;
%%
int main()
{
    int caught = 0;
    for (lexer_throws = 0; lexer_throws < 2; lexer_throws++, count = 0)
        try { yyparse(); } catch (int thrown) { caught += thrown; }
    return caught != 3;
}
END
    for form in --layout=single --layout=split -Dapi.push-pull=both; do
        "$PICI" $form thrown.y -o thrown.cc
        g++ $STRICT $SANITIZE thrown.cc -o thrown
        ./thrown
    done
}
long check 'an exception from an action or the lexer leaks nothing' exceptions

debugger() {
    need gdb
    grammar '%define api.pure full %locations
%initial-action { yylval = 41; @$.first_line = 7; yynerrs = 3; }' "s: 'a' 'b' {
puts(\"here\"); };"
    for form in --layout=single --layout=split --backend=table; do
        "$PICI" $form -o g.c g.y
        $CC -g g.c -o g
        gdb -batch -nx -ex 'break g.y:14' -ex run -ex 'print yylval' -ex 'print yylloc.first_line' \
            -ex 'print yynerrs' ./g >seen 2>&1
        if grep -q 'ptrace\|Could not trace' seen; then
            echo 'gdb may not trace here'
            exit 77
        fi
        equal "$(sed -n 's/^\$[123] = //p' seen | tr '\n' ' ')" '41 7 3 '
    done
}
long check "gdb prints a pure parser's variables" debugger

# stack_used FLAGS: the bytes of C stack between main and the deepest call of the lexer.
stack_used() {
    $CC -O0 "$@" deep.c -o deep
    ./deep
}

c_stack() {
    cat >deep.y <<'END'
%{
#include <stdio.h>
#define yyerror puts
static size_t lowest = (size_t)-1;
static int yylex(void)
{
    static int count;
    char here;
    lowest = (size_t)&here < lowest ? (size_t)&here : lowest;
    return count++ < 3001 ? "n+(n)-"[(count - 1) % 6] : 0;
}
%}
%%
e: t | e '+' t {} | e '-' t {};
t: 'n' {} | '(' e ')' {} | error {};
%%
int main(void) { char top; return yyparse() || printf("%d", (int)((size_t)&top - lowest)) < 0; }
END
    need gcc
    CC=gcc
    "$PICI" --layout=split deep.y -o deep.c
    echo "$(stack_used) bytes"
    [ "$(stack_used)" -lt 3000 ]
    [ "$(stack_used -DYYCALL_STACK=0)" -lt "$(stack_used)" ]
    [ "$(stack_used -DYYCALL_STACK=20000)" -gt 20000 ]
}
check 'a split parser takes little C stack, and YYCALL_STACK sets how much' c_stack

small_address_space() {
    need avr-gcc simavr
    for form in --layout=split --layout=single --backend=table; do
        "$PICI" $form "$HERE/small_address_space.y" -o small.c
        for level in -Os -O0; do
            avr-gcc -mmcu=atmega328p $level small.c -o small.elf
            timeout 20 simavr -m atmega328p -f 16000000 small.elf >said 2>&1
            contains said accepted
        done
    done
}
long check 'a push parser runs in a 16-bit address space' small_address_space
