# What pici says about conflicts: %expect, warning categories, explanations and --classify.
. "$(dirname "$0")/../lib.sh"

cp "$ROOT"/tests/textbook/*.y .

SR="e: e '+' e | 'n' ;"
RR="s: a | b | b 'y' ; a: 'x' ; b: 'x' ;"
BOTH="t: s | e ; $RR $SR"
# Two reduce/reduce conflicts under LALR, and none under IELR.
MERGED="s: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e' | y 'f' ; x: 'c' ; y: 'c' ;"
# IELR splits a state with a shift/reduce conflict, and so has two where LALR has one.
SPLIT="%left 'a' %% s: 'p' x 'a' | 'q' x 'b' | 'p' x 'c' | 'q' x 'c' ; x: 'a' | 'a' 'a' | 'a' 'c' ;"

# run STATUS GRAMMAR OPTION...: the messages go to `said`.
run() {
    run_status=$1
    printf '%s\n' "$2" >g.y
    shift 2
    exits "$run_status" "$PICI" "$@" g.y 2>said
}

# says STATUS TEXT GRAMMAR OPTION...
says() {
    says_status=$1 says_text=$2
    shift 2
    run "$says_status" "$@"
    contains said "$says_text"
}

silent() {
    run 0 "$@"
    equal "$(cat said)" ''
}

check 'conflicts are warnings' says 0 'warning: 1 shift/reduce conflict [-Wconflicts-sr]' "%% $BOTH"
check 'of two kinds' says 0 'warning: 1 reduce/reduce conflict [-Wconflicts-rr]' "%% $BOTH"
check '-Werror=conflicts-sr' says 1 '[-Werror=conflicts-sr]' "%% $SR" -Werror=conflicts-sr
check '-Wno-conflicts-sr drops the explanation too' silent "%% $SR" -Wno-conflicts-sr
check 'a right %expect' silent "%expect 1 %% $SR"
check 'too low an %expect' says 1 'shift/reduce conflicts: 1 found, 0 expected' "%expect 0 %% $SR"
check 'is explained, even with -Wnone' says 1 'is ambiguous' "%expect 0 %% $SR" -Wnone
check 'too high an %expect' says 1 'shift/reduce conflicts: 1 found, 2 expected' "%expect 2 %% $SR"
check '%expect forbids reduce/reduce conflicts' \
    says 1 'reduce/reduce conflicts: 1 found, 0 expected' "%expect 1 %% $BOTH"
check 'unless %expect-rr allows them' silent "%expect 1 %expect-rr 1 %% $BOTH"
check 'a wrong %expect-rr alone only warns' says 0 '1 found, 2 expected' "%expect-rr 2 %% $RR"
check 'a wrong %expect in a rule' \
    says 1 'conflicts for rule 1: 1 found, 2 expected' "%% e: e '+' e %expect 2 | 'n' ;"
check 'each rule counts its conflict with a shift' silent \
    "%expect 1 %expect-rr 1 %% s: a 'y' | b 'y' | 'x' 'y' | a 'a' | b 'b' ;
     a: 'x' %expect 1 %expect-rr 1 ; b: 'x' %expect 1 %expect-rr 1 ;"

# posing NAME
posing() {
    ln -s "$PICI" "$1"
    PICI=./$1
    run 0 "%% $BOTH" -Wno-other
    equal "$(cat said)" 'g.y: warning: 1 shift/reduce conflict [-Wconflicts-sr]
g.y: warning: 1 reduce/reduce conflict [-Wconflicts-rr]
g.y: note: -Wcounterexamples explains each conflict with an example'
    says 1 '-Wcounterexamples explains' "%expect 0 %% $SR"
    lacks said 'is ambiguous'
    says 0 'is ambiguous' "%% $SR" -Wcounterexamples
    lacks said '-Wcounterexamples explains'
    says 1 '0 found, 1 expected' "%expect 1 %% s: 'a' ;"
    lacks said '-Wcounterexamples'
    silent "%% $SR" -Wnone
}
check 'as bison, it only counts' posing bison
check 'as yacc, it only counts' posing yacc

expected_by_rule() {
    says 0 '2 shift/reduce conflicts' "%% s: e | f ; e: e '+' e %expect 1 | 'n' ; f: f '*' f | 'm' ;"
    contains said "conflict on '*'"
    lacks said "on '+'"
}
check 'a conflict that its rule expects is not explained' expected_by_rule

check 'IELR passes the %expect of LALR' silent "%expect 1 $SPLIT"
check 'and its own' silent "%expect 2 $SPLIT"
check 'and names both' says 0 'LALR, which merges more states, has 1' "$SPLIT"
check 'but not when it is asked for' says 1 '2 found, 1 expected' "%expect 1 $SPLIT" -Dlr.type=ielr
check 'IELR passes the %expect-rr of LALR' silent "%expect-rr 2 %% $MERGED"

check 'a rule that never reduces' \
    says 0 'rule useless in parser due to conflicts: it loses' "%% s: a | b ; a: 'x' ; b: 'x' ;"
UNUSED="%left '+' %left '-' %precedence 'n' %left '!' %% e: e '+' e | '-' e | 'n' | '!' ;"
check 'unused precedence passes by default' silent "$UNUSED" -Werror

unused_precedence() {
    says 0 "useless precedence for 'n'" "$UNUSED" -Wprecedence
    contains said "useless precedence and associativity for '!'"
    contains said "useless associativity for '-', use %precedence"
    lacks said "for '+'"
}
check '-Wprecedence' unused_precedence

# The status and the categories of all warnings, with Bison's for comparison.
verdict() {
    if "$@" -Wprecedence -o g.c g.y 2>said; then echo passes; else echo fails; fi
    sed -n 's/^g\.y:\([0-9]*\)[.:].*\(rule useless in parser\).*/\1 \2/p
            s/.*warning: \(useless .*\) \[-Wprecedence\]/\1/p
            s/.*warning: \(.* conflicts*\) \[-Wconflicts-.*/\1/p
            s/ for rule [0-9]*:/ for a rule:/
            s/.*error: \(.* found\),.*/\1/p' said | sort
}

like_bison() {
    need bison
    seed=0
    while [ "$seed" -lt "${SEEDS:-30}" ]; do
        "$BUILD/tests/lr/lr_tool" random "$seed" >random.y
        case $((seed % 3)) in
        0) cp random.y g.y ;;
        1) sed "1s/^/%expect $((seed % 4)) /" random.y >g.y ;;
        2) sed "\$s/;/%expect $((seed % 2)) ;/" random.y >g.y ;;
        esac
        verdict bison >bison.said
        verdict "$PICI" -Dlr.type=lalr | diff bison.said - || fail "seed $seed"
        seed=$((seed + 1))
    done
}
check "warnings and errors are Bison's on random grammars" like_bison

# explains NAME GRAMMAR OPTION...
explains() {
    explains_name=$1 explains_file=$2
    shift 2
    LC_ALL=C.UTF-8 "$PICI" "$@" "$explains_file" 2>said
    golden "conflicts/$explains_name.txt" said
}

for name in ambiguous dangling_else members negation two_reductions; do
    check "explains $name.y" explains "$name" "$name.y"
done
check 'explains LALR merging' explains not_lalr not_lalr.y -Dlr.type=lalr
check 'explains FOLLOW sets' explains not_slr not_slr.y -Dlr.type=slr
check 'explains LR(0)' explains lr0 right.y -Dlr.type=lr0
check '-Wcounterexamples explains every conflict' explains every ambiguous.y -Wcounterexamples
cp "$HERE/many_conflicts.y" .
check 'sketches the smaller groups' explains many many_conflicts.y
check 'blames a mid-rule action' says 0 'is the mid-rule action on line 1' \
    "%% s: 'a' { } 'b' 'c' | 'a' 'b' 'd' ;"
check 'explains a state that precedence cut off' says 0 'ruled out every way' \
    "%define lr.keep-unreachable-state %left 'a' %% s: x 'a' | 'a' 'a' e ; x: 'a' ; $SR"
check 'explains expected conflicts on request' says 0 'is ambiguous' "%expect 1 %% $SR" -Wcex

one_table() {
    says 0 '%prec UNARY' "$(cat negation.y)" -Wcounterexamples
    equal "$(grep -c '%prec UNARY' said) $(grep -c 'suggested above' said)" '1 5'
}
check 'a table of operators is given once' one_table

# Each of many copies of an ambiguity needs a trial of its own, on the whole grammar.
trials_run_out() {
    awk 'BEGIN {
        print "%token X\n%%"
        for (i = 0; i < 900; i++) print "s: \"k" i "\" e" i " ;\ne" i ": e" i " \"o" i "\" e" i " | X ;"
    }' >copies.y
    "$PICI" -fsyntax-only -Wcounterexamples copies.y 2>said
    contains said 'to shift:   %right "o0"'
    contains said 'The search for a remedy ran out of steps'
}
long check 'the trials of advice are bounded' trials_run_out

plain_locale() {
    says 0 "e '+' e . '+' e" "%% $SR"
    equal "$(tr -d ' -~\n' <said)" ''
}
check 'draws in ASCII unless the locale is UTF-8' plain_locale

# A chain of 20,000 rules and a rule of 10,000 symbols, with a conflict at the bottom of both.
huge_derivation() {
    awk 'BEGIN {
        for (i = 0; i < 10000; i++) tail = tail " T"
        print "%token T X\n%%\ns: n0" tail " | X" tail " ;"
        for (i = 0; i < 20000; i++) print "n" i ": n" i + 1 " ;"
        print "n20000: X ;"
    }' >huge.y
    "$PICI" -o huge.c huge.y 2>said
    contains said 'is ambiguous'
    contains said '(19999 more rules)'
    [ "$(wc -c <said)" -lt 3000 ] || fail 'the explanation is too long'
}
check 'a huge derivation gets a short explanation' huge_derivation

# classifies GRAMMAR CLASS
classifies() {
    "$PICI" --classify "$1.y" >class
    equal "$(head -n 1 class)" "class: $2"
}

for name in list:'LR(0)' right:SLR dragon:SLR prefixes:SLR csx_lite:SLR members_fixed:SLR \
    not_slr:LALR not_lalr:'LR(1)' members:none ambiguous:none dangling_else:none \
    two_reductions:none; do
    check "the class of ${name%:*}.y" classifies "${name%:*}" "${name#*:}"
done

classification() {
    "$PICI" --classify not_lalr.y >class
    golden conflicts/classify.txt class
    "$PICI" --classify --limit=states=14 not_lalr.y >class
    contains class 'class: unknown'
    contains class 'more than 14 states'
    printf "%%left '+' %%%% %s\n" "$SR" >settled.y
    classifies settled 'LR(0), with its precedence declarations'
}
check '--classify counts states and conflicts' classification
check 'too many split states' \
    says 1 'lr.type lalr would need only 14' "$(cat not_lalr.y)" --limit=states=14
