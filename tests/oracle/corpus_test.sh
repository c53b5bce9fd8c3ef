# pici's parsers do just what Bison's do on the corpus: its real sentences, and damaged copies.
# GRAMMARS=folder adds the grammars there that have a token stream in the corpus.
. "$(dirname "$0")/../lib.sh"
. "$HERE/oracle.sh"

# matches_bison GRAMMAR KIND
matches_bison() {
    "$FORGE" "$2" "$seed" "$1" tokens
    bison_record digest
    if [ "$2" = plain ]; then
        each "$MAIN_FORMS" agrees "$QUICK" digest
    else
        agrees "$QUICK" digest --layout=auto
        agrees "$QUICK" digest --backend=table
    fi
}

whole_stream() {
    need_corpus
    need bison xz
    xz -dc "$CORPUS/$(basename "$1" .y).tok.xz" >tokens
    for_seeds 1 matches_bison "$1" plain
}

# A tenth of the sentences is enough for the many forms.
sampled_stream() {
    need_corpus
    need bison xz
    xz -dc "$CORPUS/$(basename "$1" .y).tok.xz" | awk 'NR % 10 == 1 && NF < 20000' >tokens
}

with_features() {
    sampled_stream "$1"
    for_seeds 2 matches_bison "$1" rich
}

every_form() {
    sampled_stream "$1"
    "$FORGE" calm 1 "$1" tokens
    bison_record digest
    each "$(all_forms ${#name})" agrees "$QUICK" digest
}

under_sanitizers() {
    need gcc
    sampled_stream "$1"
    "$FORGE" plain 2 "$1" tokens
    bison_record digest
    agrees "gcc -O0 $SANITIZE" digest --layout=auto
    agrees "gcc -O0 $SANITIZE" digest --backend=table
}

for grammar in "$CORPUS"/json.y "$CORPUS"/lua.y "$CORPUS"/c11.y "$CORPUS"/sql.y \
    ${GRAMMARS:+"$GRAMMARS"/*.y}; do
    name=$(basename "$grammar" .y)
    check "$name, every sentence" whole_stream "$grammar"
    check "$name, with Bison's features" with_features "$grammar"
    check "$name, with each pass off" every_form "$grammar"
    long check "$name, under sanitizers" under_sanitizers "$grammar"
done
