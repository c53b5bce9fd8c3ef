# Joins the C files that it is given, and the headers of gen/ that they include, into one file.
#
# Headers come first. A type, constant or static name that two files define is renamed by a macro
# in each file that sees one of them. Definitions are found by the layout that clang-format keeps.

function load(path,    line, header, status, i) {
    loaded[path] = ++file_count
    see(path, path)
    while ((status = (getline line <path)) > 0) {
        if (line ~ /^#include "\.\.\/runtime\//) {
            paste(path, substr(line, 14, index(substr(line, 14), "\"") - 1))
        } else if (line ~ /^#include "/) {
            header = "gen/" substr(line, 11, index(substr(line, 11), "\"") - 1)
            if (!(header in loaded))
                load(header)
            for (i = 1; i <= seen_count[header]; i++)
                see(path, seen[header, i])
        } else {
            lines[path, ++line_count[path]] = line
        }
    }
    if (status < 0) {
        print "cannot read " path | "cat >&2"
        exit 1
    }
    close(path)
    find_definitions(path)
    if (path ~ /\.h$/)
        headers[++header_count] = path
}

# A file of runtime/ builds on what its includer has defined, so it stays in its place.
function paste(path, fragment,    line) {
    while ((getline line <fragment) > 0)
        lines[path, ++line_count[path]] = line
    close(fragment)
}

function see(path, other) {
    if (!((path, other) in sees))
        seen[path, ++seen_count[path]] = other
    sees[path, other] = 1
}

function define(path, name, is_local) {
    if (name == "" || (path, name) in defined)
        return
    defined[path, name] = 1
    definitions[name]++
    if (is_local)
        locals[path, ++local_count[path]] = name
}

function last_word(text) {
    sub(/[^A-Za-z0-9_]*$/, "", text)
    sub(/.*[^A-Za-z0-9_]/, "", text)
    return text
}

function find_enumerators(path, text,    count, items, i) {
    sub(/\/\*.*/, "", text)
    sub(/.*[{]/, "", text)
    sub(/[}].*/, "", text)
    count = split(text, items, ",")
    for (i = 1; i <= count; i++)
        if (match(items[i], /^ *[A-Z][A-Z0-9_]* *(=|$)/))
            define(path, last_word(substr(items[i], 1, RLENGTH)), 1)
}

# What a line at file scope declares.
function declared_name(line) {
    sub(/\/\*.*/, "", line)
    gsub(/VECTOR\([^)]*\)/, "", line)
    if (line ~ /^typedef .*[{].*[}]/)
        sub(/.*[}]/, "", line)
    if (match(line, /^[^(]*\(\*[A-Za-z0-9_]+\)/))
        return last_word(substr(line, 1, RLENGTH))
    if (!match(line, /[[(=;]/))
        return ""
    return last_word(substr(line, 1, RSTART - 1))
}

function find_definitions(path,    i, line, in_enum, in_local) {
    for (i = 1; i <= line_count[path]; i++) {
        line = lines[path, i]
        if (line ~ /^(typedef )?enum .*[{]/)
            in_enum = 1
        if (in_enum)
            find_enumerators(path, line)
        if (line ~ /[}]/)
            in_enum = 0
        if (line ~ /^#define / && path ~ /\.c$/ && match(line, /^#define [A-Za-z0-9_]+/))
            macros[path, ++macro_count[path]] = substr(line, 9, RLENGTH - 8)
        if (line ~ /^[A-Za-z_]/)
            in_local = line ~ /^(static|typedef) /
        if (line ~ /^[A-Za-z_}]/ && line !~ /^enum .*[{]/ && !completes_header_type(line))
            define(path, declared_name(line), in_local)
    }
}

# "typedef struct Name {...} Name;" may complete a type that a header declares.
function completes_header_type(line) {
    if (line ~ /^(typedef )?struct [A-Za-z0-9_]+ [{]/) {
        sub(/ [{].*/, "", line)
        open_tag = last_word(line)
        return 1
    }
    return line == "} " open_tag ";" && open_tag in definitions
}

function print_renamings(path, definer,    i, name) {
    for (i = 1; i <= local_count[definer]; i++)
        if (definitions[name = locals[definer, i]] > 1) {
            printf "#define %s %s_%d\n", name, name, loaded[definer]
            macros[path, ++macro_count[path]] = name
        }
}

function print_file(path,    i) {
    printf "\n/* ---- %s ---- */\n", path ~ /^gen\// ? path : "embedded files"
    for (i = 1; i <= seen_count[path]; i++)
        print_renamings(path, seen[path, i])
    for (i = 1; i <= line_count[path]; i++)
        print lines[path, i]
    for (i = 1; i <= macro_count[path]; i++)
        print "#undef " macros[path, i]
}

BEGIN {
    load("gen/system/features.h")
    for (file = 1; file < ARGC; file++)
        load(ARGV[file])
    print "/* pici " version " as one file, made by `make amalgamation`. To build it:"
    print " *"
    print " *     cc -O2 -o pici pici.c"
    print " */"
    for (file = 1; file <= header_count; file++)
        print_file(headers[file])
    for (file = 1; file < ARGC; file++)
        print_file(ARGV[file])
    exit
}
