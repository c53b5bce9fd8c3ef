# The seeded, quick form of the fuzzing of generated parsers. All forms of a parser must also go
# through the same history.
. "$(dirname "$0")/../lib.sh"

echo 'int main(void) { return 0; }' >empty.c
$CC $SANITIZE -o empty empty.c 2>/dev/null && ./empty || SANITIZE=

# ordeal MODE SCRIPT [STYLE]: the sed script may switch the grammar's error rules on.
ordeal() {
    sed "$2" "$HERE/ordeal.y" >parser.y
    rm -f expected
    for form in --backend=table --layout=single '--layout=split -Dapi.push-pull=both'; do
        "$PICI" -Wnone -Dparse.recovery="$1" -Dparse.error="${3:-detailed}" $form -o parser.c parser.y
        $CC $SANITIZE -o parser parser.c
        ./parser >history
        [ -f expected ] || cp history expected
        diff expected history
    done
    [ "$(cut -d ' ' -f 2 history | sort -u | wc -l)" -gt 700 ] || fail 'the sentences are alike'
}

RULES='s@/\* RULES \(.*\) \*/@\1@'
check 'error rules' ordeal error-rules "$RULES"
check 'panic mode' ordeal panic "$RULES"
long check 'repair' ordeal repair ''
check 'repair beside error rules' ordeal repair "$RULES"
long check 'rich errors with error rules' ordeal error-rules "$RULES" rich
long check 'rich errors with repair' ordeal repair "$RULES" rich
