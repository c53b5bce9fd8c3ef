# Generated IELR parsers act as canonical LR(1) ones, on grammars for which LALR is not enough.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

canonical_record() {
    LR_TYPE=canonical-lr
    pici_build "$QUICK" --backend=table
    record actual
    mv actual.out expected.out
    LR_TYPE=ielr
}

# With LAC and no default reductions, every event is the same, in errors too.
same_events() {
    "$FORGE" exact "$seed"
    canonical_record
    each "$MAIN_FORMS" agrees "$QUICK" ''
    [ $((seed % 4)) != 0 ] || agrees "$(nth $((seed / 4)) "$COMPILERS")" '' --layout=auto
}

# By default the parsers read at other moments, and reduce more before an error. What is left to
# compare is the actions on a good sentence, and how far a bad one gets. 256 is YYerror.
outcomes() {
    awk '$1 == "sentence" { actions = ""; broken = 0 }
         $1 == "read" { position = $3 }
         $1 == "action" { actions = actions " " $2 }
         ($1 == "error:" || ($1 == "read" && $2 == 256)) && !broken++ { print "error at token", position }
         $1 == "end:" && !broken { print $3, actions }' "$1"
}

same_outcome() {
    pici_build "$QUICK" "$1"
    record actual
    outcomes actual.out | diff expected.outcomes -
}

same_outcomes() {
    "$FORGE" calm "$seed"
    canonical_record
    outcomes expected.out >expected.outcomes
    each "$MAIN_FORMS" same_outcome
}

check 'with LAC, every event' for_seeds 16 same_events
check 'by default, the actions and the place of the first error' for_seeds 16 same_outcomes
