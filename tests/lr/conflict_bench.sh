# `make bench-conflicts`: the processor time that explaining conflicts takes, beside Bison's.
#
#     conflict_bench.sh PICI GRAMMAR...
set -e
pici=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# seconds RUNS COMMAND...: the mean of user plus system time.
seconds() {
    (
        runs=$1
        shift
        run=0
        while [ "$run" -lt "$runs" ]; do
            "$@" -o "$work/parser.c" 2>"$work/messages" || { cat "$work/messages" >&2; exit 1; }
            run=$((run + 1))
        done
        times >"$work/times"
        awk -F '[ms ]' -v runs="$runs" \
            'NR == 2 { printf "%.3f", ($1 * 60 + $2 + $4 * 60 + $5) / runs }' "$work/times"
    )
}

row='%-20s %12s %12s %12s %12s\n'
printf "$row" seconds 'pici -Wnone' pici 'pici -Wcex' 'bison -Wcex'
for grammar; do
    quiet=$(seconds 20 "$pici" -Wnone "$grammar")
    usual=$(seconds 20 "$pici" "$grammar")
    every=$(seconds 10 "$pici" -Wcounterexamples "$grammar")
    bison=$(seconds 1 bison -Wcounterexamples "$grammar")
    printf "$row" "${grammar##*/}" "$quiet" "$usual" "$every" "$bison"
done
