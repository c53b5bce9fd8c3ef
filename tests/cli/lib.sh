# Shared by the tests of the command line.
. "$(dirname "$0")/../lib.sh"

# in_new_folder COMMAND...: runs a case in an empty folder.
in_new_folder() {
    cd "$(mktemp -d "$WORK/case.XXXXXX")"
    "$@"
}

try() {
    try_name=$1
    shift
    check "$try_name" in_new_folder "$@"
}

# grammar FILE [DECLARATIONS]
grammar() {
    printf '%s\n%%%%\nstart: "a" | start "b" { };\n' "${2:-}" >"$1"
}

# The files below this folder, on one line.
files() {
    find . ! -type d | sed 's|^\./||' | sort | tr '\n' ' ' | sed 's/ $//'
}

# refuses MESSAGE ARGUMENT...
refuses() {
    refuses_message=$1
    shift
    fails "$PICI" "$@" 2>"$WORK/errors"
    contains "$WORK/errors" "$refuses_message"
}

# figure NAME COMMAND...: one figure of --stats.
figure() {
    figure_name=$1
    shift
    "$@" --stats | sed -n "s|^$figure_name  *||p"
}
