# What the differential tests share. Source it after ../lib.sh.

FORGE=$BUILD/tests/oracle/forge

# The compiler for the bulk of the work, and those that each get a turn.
if have tcc; then QUICK=tcc; else QUICK=$CC; fi
thorough_compilers() {
    if have gcc; then printf '%s\n' 'gcc -O2' "gcc -O1 $SANITIZE"; fi
    if have clang; then printf '%s\n' 'clang -O2' "clang -O0 $SANITIZE"; fi
    have gcc || have clang || echo "$CC -O2"
}
COMPILERS=$(thorough_compilers)

# The ways in which pici can write a parser, one a line. FORMS=... replaces those of all_forms.
MAIN_FORMS='--layout=single
--layout=split
--backend=table
-O0'
PASSES=$("$FORGE" passes)

# all_forms NUMBER: with each pass off too. The number decides which layout goes with which pass.
all_forms() {
    if [ -n "${FORMS:-}" ]; then
        echo "$FORMS"
        return
    fi
    echo "$MAIN_FORMS"
    forms_turn=$1
    for pass in $PASSES; do
        forms_turn=$((forms_turn + 1))
        [ $((forms_turn % 2)) = 0 ] && layout=single || layout=split
        echo "--layout=$layout --disable-pass=$pass"
    done
}

# nth NUMBER LINES: the lines repeat without end, and count from 0.
nth() {
    printf '%s\n' "$2" | awk -v n="$1" '{ line[NR - 1] = $0 } END { print line[n % NR] }'
}

# each LINES COMMAND...: runs the command with each line as its last argument.
each() {
    each_lines=$1
    shift
    printf '%s\n' "$each_lines" | while read -r each_line; do "$@" "$each_line" </dev/null; done
}

# link_probe COMPILER NAME: NAME.c becomes the program NAME.
link_probe() {
    probe="$WORK/probe $1.o"
    [ -f "$probe" ] || $1 -D_XOPEN_SOURCE=700 -c -o "$probe" "$HERE/probe.c"
    $1 -w -I"$HERE" -o "$2" "$2.c" "$probe"
}

# record NAME [MODE]: runs the program on `input`. A parser that loops cannot fill the disk.
record() {
    (
        ulimit -t 60
        ulimit -f 400000
        "./$1" ${2:+"$2"} <input >"$1.out"
    ) || fail "./$1 ${2:-} ended with status $? after: $(grep -a '^sentence' "$1.out" | tail -n 1)"
}

# bison_record [MODE]: what Bison's parser for forged.y does becomes expected.out.
bison_record() {
    bison -Wnone ${LR_TYPE:+"-Dlr.type=$LR_TYPE"} -o bison.c forged.y
    # Bison 3.8.2 pops the rule's symbol a second time if the parse fails right after YYBACKUP.
    sed 's/goto yybackup; *\\$/yylen = 0; &/' bison.c >expected.c
    link_probe "$QUICK" expected
    record expected "$@"
}

# pici_build COMPILER FORM
pici_build() {
    "$PICI" -Wnone "-Dlr.type=${LR_TYPE:-lalr}" $2 -o actual.c forged.y || fail "pici $2 failed"
    link_probe "$1" actual || fail "$1 rejects the output of pici $2"
}

# same_record WHAT: actual.out agrees with expected.out.
same_record() {
    cmp -s expected.out actual.out || awk -f "$HERE/compare.awk" expected.out actual.out ||
        fail "differs from the oracle: $1"
}

# agrees COMPILER MODE FORM
agrees() {
    pici_build "$1" "$3"
    record actual "$2"
    same_record "pici $3, compiled with $1 $2"
}

# for_seeds COUNT COMMAND...: runs the command with $seed from 1 to COUNT. COUNT can also be
# 'first last', and SEEDS replaces it.
for_seeds() {
    case $1 in *' '*) seed=${SEEDS:-$1} ;; *) seed=${SEEDS:-1 $1} ;; esac
    last_seed=${seed#* } seed=${seed% *} bad_seeds=
    shift
    while [ "$seed" -le "$last_seed" ]; do
        # A plain `( ... ) || ...` would turn `set -e` off inside.
        set +e
        (
            set -e
            "$@"
        ) >seed.log 2>&1
        seed_status=$?
        set -e
        if [ $seed_status != 0 ]; then
            [ -n "$bad_seeds" ] || cp seed.log first.log
            bad_seeds="$bad_seeds $seed"
        fi
        seed=$((seed + 1))
    done
    [ -z "$bad_seeds" ] || fail "failed seeds:$bad_seeds. Rerun one with SEEDS=N KEEP=1. The first:
$(cat first.log)"
}
