# Every form of pici's parser does just what Bison's does, on seeded random grammars.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

forge() {
    "$FORGE" "$1" "$seed"
    DESTRUCTORS=$(sed -n '/^%destructor/s/.*/yes/p' forged.y)
    export DESTRUCTORS
}

# All forms go through the quick compiler. The seed picks one for an optimiser or for sanitizers.
matches_bison() {
    forge "$1"
    bison_record
    each "$(all_forms "$seed")" agrees "$QUICK" ''
    form=$(nth $((seed / 4)) "$MAIN_FORMS")
    agrees "$(nth "$seed" "$COMPILERS")" '' "$form"
    if [ "$1" != traced ]; then
        record actual starve
        same_record "pici $form, when an allocation fails"
    fi
}

random_grammars() {
    need bison
    for_seeds "$1" matches_bison "$2"
}

canonical_grammars() {
    LR_TYPE=canonical-lr FORMS=$MAIN_FORMS
    random_grammars "$@"
}

check 'plain yacc grammars' random_grammars 16 plain
check 'locations, destructors, messages, LAC and push parsers' random_grammars 16 rich
check 'traces' random_grammars 8 traced
check 'a small YYMAXDEPTH' random_grammars 4 shallow
check 'canonical LR(1)' canonical_grammars 4 rich

if [ -z "${SEEDS:-}" ]; then
    long check 'more plain yacc grammars' random_grammars '17 48' plain
    long check 'more grammars with features' random_grammars '17 64' rich
    long check 'more traces' random_grammars '9 24' traced
    long check 'more with a small YYMAXDEPTH' random_grammars '5 16' shallow
fi
