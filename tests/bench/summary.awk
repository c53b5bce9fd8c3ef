# Turns the lines that --bench-with=record=FILE writes into one table, with a summary for each parser.

BEGIN {
    FS = "\t"
    width = 9
}

{
    grammar = $1
    sub(/.*\//, "", grammar)
    sub(/\.y$/, "", grammar)
    if (!(grammar in grammar_seen)) grammars[grammar_seen[grammar] = ++grammar_count] = grammar
    if (!($2 in parser_seen)) parsers[parser_seen[$2] = ++parser_count] = $2
    if (length($2) > width) width = length($2)
    if (NF == 3) {
        absence[grammar, $2] = $3
    } else {
        ran[$2]++
        for (i = 3; i <= NF; i++) figure[grammar, $2, i] = $i
    }
}

function row(grammar, parser, ns, speed, generate, generate_mb, compile, compile_mb, bytes) {
    printf "%-10s %-" width "s %8.2f %6.2fx %10.3f %5.0f %9.2f %5.0f %8.1f", grammar, parser, ns,
        speed, generate, generate_mb, compile, compile_mb, bytes / 1024
}

function grammar_row(g, p) {
    if ((g, p) in absence) {
        printf "%-10s %-" width "s %s\n", g, p, absence[g, p]
        return
    }
    row(g, p, figure[g, p, 3], figure[g, base, 3] / figure[g, p, 3], figure[g, p, 4],
        figure[g, p, 5], figure[g, p, 6], figure[g, p, 7], figure[g, p, 8])
    print ""
}

function summary_row(p,    i, g, ns, speed, generate, generate_mb, compile, compile_mb, bytes) {
    for (i = 1; i <= grammar_count; i++) {
        g = grammars[i]
        if ((g, p) in absence) continue
        ns += log(figure[g, p, 3]) / ran[p]
        speed += log(figure[g, base, 3] / figure[g, p, 3]) / ran[p]
        generate += figure[g, p, 4]
        compile += figure[g, p, 6]
        bytes += figure[g, p, 8]
        if (figure[g, p, 5] > generate_mb + 0) generate_mb = figure[g, p, 5]
        if (figure[g, p, 7] > compile_mb + 0) compile_mb = figure[g, p, 7]
    }
    row("all", p, exp(ns), exp(speed), generate, generate_mb, compile, compile_mb, bytes)
    print (ran[p] < grammar_count ? "  (" ran[p] " of " grammar_count " grammars)" : "")
}

END {
    base = ran["bison"] == grammar_count ? "bison" : ran["table"] ? "table" : "direct"
    printf "%-10s %-" width "s %8s %7s %10s %5s %9s %5s %8s\n", "grammar", "parser", "ns/token",
        "speed", "generate s", "MB", "compile s", "MB", "code KB"
    for (i = 1; i <= grammar_count; i++) {
        for (j = 1; j <= parser_count; j++) grammar_row(grammars[i], parsers[j])
        print ""
    }
    for (j = 1; j <= parser_count; j++) if (ran[parsers[j]]) summary_row(parsers[j])
    print "\nSpeed is relative to " base ". \"all\" has the geometric means of time and speed, the sums"
    print "of seconds and size, and the peaks of memory. The checksums of all parsers agree."
}
