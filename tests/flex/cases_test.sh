# Each scanner in cases/ is a program that reads its own text. It prints the same as with flex, and
# compiles without a warning.
. "$(dirname "$0")/../lib.sh"

STRICT='-Wall -Wextra -Werror'

# agrees_with_flex FILE COMPILER...
agrees_with_flex() {
    scanner=$1
    shift
    need flex "$1"
    flex -w -o theirs.c "$scanner"
    $CC -w -o theirs theirs.c
    ./theirs <"$scanner" >expected
    "$PICI" --lex -w -o ours.c "$scanner"
    "$@" $STRICT -o ours ours.c
    ./ours <"$scanner" >actual
    [ -s expected ]
    diff expected actual
}

for file in "$HERE"/cases/*.l; do
    name=$(basename "$file" .l)
    check "$name" agrees_with_flex "$file" $CC $SANITIZE
    long check "$name, optimised" agrees_with_flex "$file" $CC -O2 -pedantic -Wshadow
    long check "$name, as C++" agrees_with_flex "$file" g++ -x c++ -O1 -std=c++11 -pedantic
    long check "$name, with clang" agrees_with_flex "$file" clang -O2 -pedantic -Wshadow
    long check "$name, with tcc" agrees_with_flex "$file" tcc
done
