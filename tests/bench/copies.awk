# Ten renamed copies of a grammar that `pici --bench` wrote, each behind a token of its own.
# `renamed` holds the first letters of the names to rename: n for nonterminals, T for tokens.

function copy(line, number,    words, count, i, result) {
    count = split(line, words, " ")
    for (i = 1; i <= count; i++)
        result = result words[i] (words[i] ~ "^[" renamed "][_0-9]" ? "_" number : "") " "
    return result
}

function copies(line,    number) {
    for (number = 0; number < 10; number++) print copy(line, number)
}

$1 == "%token" && $3 == 0 { next }
$1 == "%token" { $0 = $1 " " $2 }
/^%(token|left|right|nonassoc|precedence) / { if (renamed ~ /T/) copies($0); else print }
$1 == "%start" { start = $2; for (i = 0; i < 10; i++) print "%token COPY" i }
$1 == "%%" {
    print
    for (i = 0; i < 10; i++) print "all : COPY" i " " copy(start, i) ";"
}
$2 == ":" { gsub(/[{][^}]*[}]/, "{}"); copies($0) }
