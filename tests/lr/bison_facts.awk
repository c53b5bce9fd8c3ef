# Reads Bison's report and then its parser, and prints the automaton as `lr_tool dump` does.

function before(phrase,    name) {
    name = substr($0, 5, index($0, phrase) - 5)
    sub(/ +$/, "", name)
    return name
}

function rule_number(    rest) {
    rest = substr($0, index($0, "reduce using rule ") + 18)
    return rest + 0
}

# The report spells out some actions that the default implies.
function end_state(    token) {
    for (token in reduces)
        if (reduces[token] != fallback) print state, token, "reduce", reduces[token]
    for (token in errors)
        if (fallback != -1) print state, token, "error", 0
    if (fallback != -1) print state, "default", fallback
    split("", reduces)
    split("", errors)
    fallback = -1
}

BEGIN { fallback = -1; position = 0 }

FNR == NR && /^State [0-9]+ conflicts:/ {
    for (i = 4; i < NF; i += 2)
        if ($(i + 1) ~ /^shift/) sr += $i; else rr += $i
}
FNR == NR && /^State [0-9]+$/ { end_state(); state = $2; states++ }
FNR == NR && states > 0 {
    if (/^    \$default +accept$/) fallback = 0
    else if (/^    \$default +reduce using rule /) fallback = rule_number()
    else if (/  shift, and go to state [0-9]+$/) print state, before("  shift, and"), "shift", $NF
    else if (/  go to state [0-9]+$/) print state, before("  go to state"), "goto", $NF
    else if (/  error \(nonassociative\)$/) errors[before("  error (nonassoc")] = 1
    else if (/  reduce using rule /) reduces[before("  reduce using rule")] = rule_number()
    else if (/  \[reduce using rule /) {
        token = before("  [reduce using rule")
        # Losing to %nonassoc is no conflict, but a further rule conflicts with this one.
        if (errors_only(token)) beaten[state, token] = 1
        else print state, token, "loses", rule_number()
    }
}

function errors_only(token) {
    return (token in errors) && !((state, token) in beaten)
}

# Which states read a token shows only in the parser's table yypact.
FNR != NR && $1 == "#define" && $2 == "YYPACT_NINF" { gsub(/[()]/, "", $3); no_read = $3 + 0 }
FNR != NR && in_table && /}/ { in_table = 0 }
FNR != NR && in_table && !/{/ {
    gsub(/,/, " ")
    for (i = 1; i <= NF; i++) {
        if ($i + 0 != no_read) print position, "reads"
        position++
    }
}
FNR != NR && / yypact\[\] =$/ { in_table = 1 }

END {
    end_state()
    print "states", states
    print "conflicts", sr + 0, rr + 0
}
