# Whatever goes wrong, earlier outputs stay whole and no temporary file is left.
. "$(dirname "$0")/lib.sh"

with_earlier_outputs() {
    grammar a.y
    echo earlier | tee a.tab.c >a.tab.h
}

outputs_are_untouched() {
    equal "$(cat a.tab.c a.tab.h | tr '\n' ' ')" 'earlier earlier '
    equal "$(files)" 'a.tab.c a.tab.h a.y'
}

after_error() {
    with_earlier_outputs
    grammar a.y "$1"
    fails "$PICI" -d a.y
    outputs_are_untouched
}
try 'an error in the grammar costs no file' after_error '%bogus'
try 'a wrong %expect costs no file' after_error '%expect 1'

reports_conflicts() {
    grammar a.y '%expect 1'
    fails "$PICI" -v a.y
    equal "$(files)" 'a.output a.y'
}
try 'the report is written in spite of a wrong %expect' reports_conflicts

when_too_large() {
    with_earlier_outputs
    (
        ulimit -f 4
        refuses 'File too large' -d a.y
    )
    outputs_are_untouched
}
try 'a write that fails halfway costs no file' when_too_large

when_device_is_full() {
    [ -c /dev/full ] || need /dev/full
    with_earlier_outputs
    refuses 'No space left' --header=/dev/full a.y
    fails "$PICI" --help >/dev/full
    outputs_are_untouched
}
try 'a full device is an error' when_device_is_full

when_one_cannot_be_written() {
    with_earlier_outputs
    ln -s loop "$WORK/loop"
    refuses "cannot write 'absent/a.h'" --header=absent/a.h a.y
    refuses 'Is a directory' -d --graph=. a.y
    refuses 'symbolic links' -d --graph="$WORK/loop" a.y
    refuses 'two outputs' --header=./a.tab.c a.y
    refuses "cannot write ''" -o '' a.y
    outputs_are_untouched
}
try 'if one output cannot be written, none is' when_one_cannot_be_written

when_folder_is_read_only() {
    with_earlier_outputs
    chmod a-w .
    if [ -w . ]; then
        # The superuser can write anywhere, until it gives up that right.
        need setpriv
        set -- setpriv --bounding-set=-dac_override --inh-caps=-dac_override
        "$@" true || need 'a setpriv that works'
    fi
    fails "$@" "$PICI" -d a.y 2>"$WORK/errors"
    contains "$WORK/errors" 'Permission denied'
    outputs_are_untouched
}
try 'an unwritable folder costs no file' when_folder_is_read_only

protects_grammar() {
    grammar a.y
    cp a.y copy
    ln -s a.y soft
    ln a.y hard
    for path in a.y "$PWD/./a.y" soft hard; do
        refuses 'refusing to overwrite the grammar' -o "$path" a.y
        refuses 'refusing to overwrite the grammar' --header="$path" a.y
    done
    cmp a.y copy
}
try 'no output overwrites the grammar' protects_grammar

follows_links() {
    grammar a.y
    mkdir real links
    echo earlier >real/a.c
    chmod 640 real/a.c
    ln -s ../real/a.c links/a.c
    ln -s ../real/new.h links/a.h
    (umask 022 && "$PICI" -d -o links/a.c a.y)
    test -h links/a.c
    test -h links/a.h
    contains real/a.c yyparse
    equal "$(ls -l real/a.c real/new.h | cut -c 1-10 | tr '\n' ' ')" '-rw-r----- -rw-r--r-- '
}
try 'writes through symbolic links, and keeps modes' follows_links

writes_streams() {
    grammar a.y
    echo first >log
    "$PICI" -o /dev/stdout a.y >>log
    equal "$(head -n 1 log)" first
    contains log yyparse
    "$PICI" -o - - <a.y | grep -c yyparse
    "$PICI" -o /dev/null -v a.y
    mkfifo pipe
    "$PICI" -o pipe a.y &
    grep -c yyparse pipe
    wait $!
    equal "$(files)" 'a.output a.y log pipe'
}
try 'writes to standard output, devices and pipes' writes_streams

runs_in_parallel() {
    grammar a.y
    "$PICI" -d a.y
    mv a.tab.c expected
    for _ in 1 2 3 4 5 6 7 8 9 10 11 12; do
        { "$PICI" -d a.y || touch failed; } &
    done
    wait
    cmp expected a.tab.c
    equal "$(files)" 'a.tab.c a.tab.h a.y expected'
}
try 'parallel runs do not collide' runs_in_parallel

# Builds pici with the calls that sabotage.c wraps.
sabotaged() {
    [ -f "$WORK/sabotaged" ] ||
        $CC -o "$WORK/sabotaged" "$HERE/sabotage.c" "$BUILD/gen/main.o" "$BUILD/libpici.a" \
            -Wl,--wrap=calloc,--wrap=realloc,--wrap=write,--wrap=rename ||
        need 'a linker with --wrap'
}

when_memory_fails() {
    sabotaged
    with_earlier_outputs
    allocation=1
    while ! FAIL_ALLOCATION=$allocation "$WORK/sabotaged" -d a.y 2>"$WORK/errors"; do
        contains "$WORK/errors" 'out of memory'
        outputs_are_untouched
        allocation=$((allocation + 1))
    done
    [ "$allocation" -gt 10 ] || fail 'hardly any allocation failed'
}
try 'no failed allocation costs a file' when_memory_fails

when_rename_fails() {
    sabotaged
    with_earlier_outputs
    for rename in 1 2 3 4; do
        fails env FAIL_RENAME=$rename "$WORK/sabotaged" -dvg a.y
        outputs_are_untouched
    done
}
try 'a rename that fails puts the earlier files back' when_rename_fails

when_signalled() {
    sabotaged
    with_earlier_outputs
    exits 143 env SIGNAL_IN_WRITE=1 "$WORK/sabotaged" -d a.y
    equal "$(files)" 'a.tab.c a.tab.h a.y'
    cat a.tab.c a.tab.h >"$WORK/signalled"
    "$PICI" -d a.y
    cat a.tab.c a.tab.h | cmp - "$WORK/signalled"
}
try 'a signal during a write leaves whole files' when_signalled
