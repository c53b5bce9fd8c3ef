# awk -f compare.awk FLEX'S PICI'S: the records have the same events, and at none has pici read
# further. flex's may end early, at a limit or a fault that pici does not have.
function reach(line) {
    return match(line, / @[0-9]+$/) ? substr(line, RSTART + 2) + 0 : 0
}
function event(line) {
    sub(/ @[0-9]+$/, "", line)
    return line
}
function differ(message) {
    printf "line %d: %s\n  before: %s\n  flex:   %s\n  pici:   %s\n", FNR, message,
        substr(before, 1, 300), substr($0, 1, 300), substr(ours, 1, 300)
    exit failed = 1
}
BEGIN {
    other = ARGV[2]
    ARGC = 2
}
{
    if ((getline ours < other) <= 0)
        ours = "(the end)"
    if (/^fatal: .*(overflow|too large|end of buffer missed)/) {
        cut = 1
        exit
    }
    if (held != "") {
        $0 = held
        ours = held_ours
        differ("the events differ")
    }
    # Text that was echoed before a fatal error has no end of its own.
    if (event($0) != event(ours)) {
        held = $0 " "
        held_ours = ours
        next
    }
    if (reach(ours) > reach($0))
        differ("pici has read further")
    before = $0
}
END {
    if (!failed && !cut && (held != "" || NR == 0 || (getline ours < other) > 0))
        differ("the records end differently")
    exit failed
}
