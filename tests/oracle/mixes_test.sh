# Every mix of features compiles without a warning, as C and as C++, and runs. Every two features
# meet in some mix. SEED=N gives other mixes. Some warnings need the optimiser, which is slow: gcc
# runs it on every third mix, and with OPTIMISE=1 each compiler does on all.
. "$(dirname "$0")/../lib.sh"

FEATURES='simple verbose detailed custom rich
single split table unoptimised
error-rules panic repair
yylex patterns indentation includes
pull push push-pull
values tree freestanding
plain-rules counted lists
no-profile training guided
impure pure
no-locations locations
no-lac lac
no-trace trace
no-parameter parameter
no-hooks hooks
no-prefix prefix
no-fallback fallback
never tree push push-pull custom includes
never freestanding lists rich trace training guided includes
never push patterns indentation includes
never push-pull patterns indentation includes
never rich includes
never table training guided'

STRICT='-Wall -Wextra -pedantic -Wshadow -Wconversion -Wundef -Werror -frounding-math'
CXX20='-x c++ -std=c++20 -Wold-style-cast'
[ -n "${OPTIMISE:-}" ] && DEPTH='-O2 -c' || DEPTH=-fsyntax-only

write_grammar() {
    awk -v mix=" $* " '/^[-a-z! ]+ ~ / {
        for (i = 1; $i != "~"; i++) {
            word = $i
            if (sub(/^!/, "", word) == (index(mix, " " word " ") > 0)) next
        }
        sub(/^[^~]*~ /, "")
    } 1' "$HERE/guests/mixes.y.in" >mix.y
}

compiles_quietly() {
    need gcc g++ clang clang++
    write_grammar "$@"
    form= profile=
    for choice; do
        case $choice in
        single | split) form=--layout=$choice ;;
        table) form=--backend=table ;;
        unoptimised) form=-O0 ;;
        training) profile=--profile-generate=mix.profile ;;
        guided) profile=--profile-use=mix.profile ;;
        esac
    done
    rm -f mix.profile
    if [ "$profile" = --profile-use=mix.profile ]; then
        "$PICI" -Werror $form --profile-generate=mix.profile -o mix.c mix.y
        gcc -o mix mix.c
        ./mix
    fi
    "$PICI" -Werror $form $profile -d -o mix.c mix.y
    clang -std=c99 $STRICT $DEPTH mix.c
    clang++ $CXX20 $STRICT $DEPTH mix.c
    g++ $CXX20 -Wuseless-cast $STRICT $DEPTH mix.c
    gcc -std=c99 $STRICT $level -o mix mix.c
    ./mix
}

echo "$FEATURES" | awk -v seed="${SEED:-1}" -f "$HERE/mixes.awk" >"$SCRATCH/mixes" || exit 1
turn=0
while read -r mix; do
    turn=$((turn + 1)) level=-O0
    if [ $((turn % 3)) = 1 ] || [ -n "${OPTIMISE:-}" ]; then
        level='-O2 -fsanitize=undefined -fno-sanitize-recover=all'
    fi
    long check "$(echo "$mix" | sed 's/ no-[a-z]*//g')" compiles_quietly $mix
done <"$SCRATCH/mixes"
