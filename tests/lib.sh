# What every shell test starts with:
#
#     . "$(dirname "$0")/../lib.sh"
#
#     writes_header() {
#         "$PICI" -d "$ROOT/tests/textbook/dragon.y"
#         contains dragon.tab.h yyparse
#     }
#     check 'writes a header' writes_header
#
# The test runs in $WORK, a fresh folder that goes away with it (KEEP=1 keeps it). It reports one
# line for each case, which tests/run counts. ONLY=text runs the cases whose name holds the text.
#
# `long check ...` leaves a case to `make test-long`. That is for a case that is slow, or needs more
# than the compilers, Check and the oracles.

HERE=$(cd "$(dirname "$0")" && pwd)
ROOT=$(cd "$HERE/../.." && pwd)
BUILD=${BUILD:-$ROOT/build}
PICI=${PICI:-$BUILD/pici}
CORPUS=${CORPUS:-$ROOT/../shared/corpus}
CC=${CC:-cc}
SANITIZE='-fsanitize=address,undefined -fno-sanitize-recover=all'
export LC_ALL=C
unset MAKEFLAGS MAKELEVEL MFLAGS POSIXLY_CORRECT

SCRATCH=$(mktemp -d "${TMPDIR:-/tmp}/pici-test.XXXXXX") || exit 1
WORK=$SCRATCH/work
mkdir "$WORK" && cd "$WORK" || exit 1

leave_test() {
    leave_status=$?
    [ -e "$SCRATCH/failed" ] && leave_status=1
    cd / || exit 1
    if [ -n "${KEEP:-}" ]; then
        echo "# kept $WORK"
    else
        chmod -R u+rwx "$SCRATCH"
        rm -rf "$SCRATCH"
    fi
    exit "$leave_status"
}
trap leave_test EXIT
trap 'exit 1' HUP INT TERM

# check NAME COMMAND...: one case. The command runs in a subshell under `set -e`, and its output
# is shown only if it fails. `set -e` overlooks `! command` and `a && b`: use `fails`, `lacks` and
# separate lines. Do not call check itself from an `if` or beside && or ||, which turn `set -e` off.
check() {
    check_name=$1
    shift
    case $check_name in *"${ONLY:-}"*) ;; *) return 0 ;; esac
    case ${TIER:-$case_tier} in "$case_tier") ;; *)
        printf 'other %s\n' "$check_name"
        return 0
        ;;
    esac
    (
        set -e
        "$@"
    ) >"$SCRATCH/log" 2>&1 </dev/null
    case $? in
    0) printf 'ok %s\n' "$check_name" ;;
    77) skip "$check_name" "$(tail -n 1 "$SCRATCH/log")" ;;
    *)
        printf 'not ok %s\n' "$check_name"
        head -n 60 "$SCRATCH/log" | sed 's/^/#   /'
        : >"$SCRATCH/failed"
        ;;
    esac
}

# long COMMAND...: the cases that the command checks are long ones.
case_tier=quick
long() {
    case_tier=long
    "$@"
    case_tier=quick
}

# `always check ...`: a case that makes what cases of both sets need.
always() {
    case_tier=${TIER:-quick}
    "$@"
    case_tier=quick
}

# skip NAME REASON
skip() {
    printf 'skip %s (%s)\n' "$1" "$2"
}

have() {
    command -v "$1" >/dev/null 2>&1
}

# The rest is for use inside a case.

# Skips the case unless all the named programs are installed.
need() {
    for need_tool; do
        have "$need_tool" || {
            echo "$need_tool is not installed"
            exit 77
        }
    done
}

need_corpus() {
    [ -d "$CORPUS" ] || {
        echo 'the corpus is absent'
        exit 77
    }
}

fail() {
    printf '%s\n' "$*" >&2
    exit 1
}

# exits STATUS COMMAND...
exits() {
    exits_wanted=$1 exits_status=0
    shift
    "$@" || exits_status=$?
    [ "$exits_status" = "$exits_wanted" ] || fail "exit status $exits_status, not $exits_wanted: $*"
}

# The command reports an error: it neither succeeds nor crashes.
fails() {
    exits 1 "$@"
}

# equal ACTUAL EXPECTED
equal() {
    [ "$1" = "$2" ] || fail "got '$1', expected '$2'"
}

# contains FILE TEXT, and its opposite. The text is no pattern.
contains() {
    grep -F -q -e "$2" "$1" || fail "$1 lacks '$2': $(head -n 20 "$1")"
}

lacks() {
    [ -f "$1" ] || fail "$1 is missing"
    if grep -F -n -e "$2" "$1"; then fail "$1 holds '$2'"; fi
}

# golden TOPIC/NAME FILE: the file equals tests/golden/TOPIC/NAME, which `make update-golden` writes.
golden() {
    if [ -n "${UPDATE_GOLDEN:-}" ]; then
        mkdir -p "$(dirname "$ROOT/tests/golden/$1")"
        cp "$2" "$ROOT/tests/golden/$1"
    fi
    diff -u "$ROOT/tests/golden/$1" "$2" || exit 1
}
