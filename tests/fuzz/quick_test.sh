# A short run of each fuzzer, from a fixed seed.
. "$(dirname "$0")/../lib.sh"

survives() {
    need clang
    echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' >probe.c
    clang -fsanitize=fuzzer,address probe.c -o probe 2>/dev/null || need libFuzzer
    make -s -C "$ROOT" BUILD="$BUILD" FUZZERS="$1" FUZZ_OPTIMISE=-O0 fuzz-programs
    sh "$HERE/run" "$BUILD/fuzz-O0/$1_fuzz" "$1" -seed=1 -runs=3000 -max_total_time=10 2>log ||
        fail "$(tail -n 50 log)"
    grep -q '^Done [1-9]' log
}

for target in "$HERE"/*_fuzz.c; do
    name=$(basename "$target" _fuzz.c)
    long check "the $name fuzzer finds nothing" survives "$name"
done
