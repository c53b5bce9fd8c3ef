# Writes a random C++ grammar to forged.yy, and good and damaged sentences to the file input.
#
#     awk -v seed=N -f forge.awk

function below(n) {
    state = state * 16807 % 2147483647
    return int(state / 7) % n
}

function directive(text) { print text >"forged.yy" }

function choose_features(styles) {
    variant = seed % 4 != 3
    locations = below(3) > 0
    automove = variant && below(2)
    split("simple verbose detailed custom", styles)
    style = styles[1 + below(4)]
    directive("%language \"c++\"\n%define lr.type lalr\n%parse-param {int &calls}")
    directive("%define parse.error " style)
    defines = style == "custom" ? "#define CUSTOM\n" : ""
    feature(variant, "%define api.value.type variant", "VARIANT")
    feature(!variant, "%union { int Small, Large, Plain; }", "PLAIN")
    feature(locations, "%locations", "LOCATIONS")
    feature(automove, "%define api.value.automove", "MOVE_ONLY")
    feature(variant && below(2), "%define api.token.constructor", "TOKEN_CONSTRUCTOR")
    feature(variant && below(2), "%define parse.assert", "ASSERTS")
    feature(below(4) == 0, "%define parse.lac full", "LAC")
    feature(below(3) == 0, "%define parse.trace", "TRACE")
    directive("%code requires {\n" defines "#define YYINITDEPTH 2\n#include \"probe.hh\"")
    directive("typedef probe::Value<1> Small;\ntypedef probe::Value<5> Large;\ntypedef int Plain;\n}")
    directive("%code {\n#ifdef TOKEN_CONSTRUCTOR\nstatic yy::parser::symbol_type yylex();\n#else")
    directive("static int yylex(yy::parser::value_type * AND_AT(yy::parser::location_type *));")
    directive("#endif\n}\n%printer { yyo << probe::number($$); } <*>")
    if (below(2))
        directive("%destructor { probe::say(\"free \" + std::to_string(probe::number($$))); } <Large>")
}

function feature(is_on, text, macro) {
    if (is_on) {
        directive(text)
        defines = defines "#define " macro "\n"
    }
}

function declare(kind, name, number, code) {
    type[name] = types[number % 4]
    directive(kind (type[name] == "" ? "" : " <" type[name] ">") " " name code)
}

function action(result, parts, count, i, sum) {
    sum = ++actions
    for (i = 1; i <= count; i++)
        if (type[parts[i]] != "")
            sum = sum " + probe::number($" i ") % 1000 * " i
    return "{ const int sum = " sum "; " \
        (result == "" ? "" : "$$ = " (variant ? result : "int") "(sum); ") "ACTION(" actions ", sum) }"
}

# The first rule of a nonterminal has only tokens and later nonterminals, so every one is productive.
function write_rule(n, r, parts, count, i, size, text, name) {
    size = below(3) == 0 ? 1 : below(5)
    for (i = 1; i <= size; i++) {
        name = "T" below(tokens)
        if (below(2) && r > 0)
            name = below(6) == 0 ? "error" : "n" below(nonterminals)
        else if (below(2) && n + 1 < nonterminals)
            name = "n" (n + 1 + below(nonterminals - n - 1))
        if (size == 1 && name ~ /^n/ && substr(name, 2) + 0 <= n)
            name = "T" below(tokens)
        if (i == 1 && size > 1 && name ~ /^n/ && substr(name, 2) + 0 <= n && r > 0)
            name = "n" n
        if (i == 2 && parts[1] ~ /^n/)
            name = "T" below(tokens)
        if (i > 1 && below(8) == 0) {
            text = text " <Small>" action("Small", parts, count)
            parts[++count] = "midrule"
        }
        body[n, r] = body[n, r] " " name
        text = text " " name
        parts[++count] = name
    }
    # A plain value that nothing sets could not be printed.
    if (size == 0 || below(3) > 0 || (!variant && type[parts[1]] == ""))
        text = text " " action(type["n" n], parts, count)
    directive("n" n ":" text ";")
}

function derive(name, depth, parts, count, i, text, n) {
    if (name == "error" || name ~ /^T/)
        return sprintf("%c", 97 + (name == "error" ? below(tokens) : substr(name, 2)))
    n = substr(name, 2)
    count = split(body[n, depth > 5 ? 0 : below(rules[n])], parts, " ")
    for (i = 1; i <= count && length(text) < 200; i++)
        text = text derive(parts[i], depth + 1)
    return text
}

BEGIN {
    state = seed * 7919 + 13
    for (i = 0; i < 5; i++)
        below(2)
    split("Small Large Plain", types)
    type["midrule"] = "Small"
    choose_features()
    tokens = 5 + below(6)
    nonterminals = 4 + below(4)
    for (i = 0; i < tokens; i++)
        declare("%token", "T" i, i, " " 300 + i (i % 3 ? "" : " \"token " i "\""))
    for (i = 0; i < nonterminals; i++)
        declare("%nterm", "n" i, below(4), "")
    directive("%left T0\n%nonassoc T1\n%%")
    directive("all: %empty | all n0 T4" (below(3) ? " | all error T4" : "") ";")
    for (n = 0; n < nonterminals; n++) {
        rules[n] = 2 + below(3)
        for (r = 0; r < rules[n]; r++)
            write_rule(n, r)
    }
    directive("%%\n#include \"driver.hh\"")
    for (i = 0; i < 40; i++) {
        line = derive("n0", 0) "e" derive("n0", 0) "e"
        at = below(length(line))
        print (i % 2 ? line : substr(line, 1, at) derive("error") substr(line, at + 1 + below(2))) >"input"
    }
}
