# Reads an ACTION/GOTO grid, and prints its cells with the states renumbered in an order that
# depends on the automaton alone, so that two numberings of one table compare equal.
$1 == "State" && NF > 2 {
    columns = NF
    for (i = 2; i <= NF; i++) {
        title[i] = $i
        start[i] = index($0 " ", " " $i " ") + 1
    }
    next
}
NF == 0 { columns = 0 }
columns {
    for (i = 2; i <= columns; i++) {
        rest = substr($0, start[i])
        if (match(rest, /^[^ ]+/))
            cell[$1, title[i]] = substr(rest, 1, RLENGTH)
    }
}
END {
    symbol_count = split(symbols, symbol, " ")
    order[0] = number[0] = 0
    count = 1
    for (n = 0; n < count; n++) {
        for (i = 1; i <= symbol_count; i++) {
            action = cell[order[n], symbol[i]]
            if (action ~ /^s?[0-9]+$/) {
                target = action
                sub(/^s/, "", target)
                if (!(target in number))
                    order[number[target] = count++] = target
                sub(/[0-9]+/, number[target], action)
            }
            if (action != "")
                print n, symbol[i], action
        }
    }
}
