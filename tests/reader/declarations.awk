# Writes random1.y, random2.y...: valid grammars whose declarations and rules come in any order.

function draw(n) {
    seed = (seed * 1103 + 12345) % 1000003
    return int(seed / 7) % n
}

function add(line) {
    lines[line_count++] = line
}

function some_symbol(    kind) {
    kind = draw(10)
    if (kind < 3)
        return "n" draw(4)
    if (kind < 6)
        return "T" draw(5)
    if (kind < 8)
        return kind == 6 ? "\"a" draw(5) "\"" : "'" draw(3) "'"
    return kind == 8 ? "{ }" : "{ $<a>$; }"
}

function declare_token(i,    has_token) {
    has_token = draw(4) > 0
    if (has_token)
        add("%token T" i (draw(6) == 0 ? " " 256 + 9 * i : "") (draw(2) ? " \"a" i "\"" : "") ";")
    if (!has_token || draw(3) == 0)
        add("%left " (has_token && draw(2) ? "\"a" i "\"" : "T" i) ";")
    if (draw(3) == 0)
        add(draw(2) ? "%type <a> T" i ";" : "%printer { } T" i ";")
}

function define_nonterminal(i,    text, k) {
    if (draw(3) == 0)
        add(draw(2) ? "%type <a> n" i ";" : "%nterm n" i ";")
    if (i == 0 || draw(5) > 0)
        add("n" i ": T" draw(5) ";")
    for (k = draw(4); k >= 0; k--)
        text = text " " some_symbol()
    add("n" i ":" text ";")
}

BEGIN {
    for (number = 1; number <= count; number++) {
        line_count = 0
        for (i = 0; i < 5; i++)
            declare_token(i)
        for (i = 0; i < 4; i++)
            define_nonterminal(i)
        file = "random" number ".y"
        print "%union { int a; }\n%start n0\n%%" >file
        while (line_count > 0) {
            i = draw(line_count)
            print lines[i] >file
            lines[i] = lines[--line_count]
        }
        close(file)
    }
}
