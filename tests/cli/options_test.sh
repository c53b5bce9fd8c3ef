# Option syntax, warning categories and the options that replace the parser.
. "$(dirname "$0")/lib.sh"

grammar "$WORK/a.y"
while IFS='|' read -r message options; do
    check "refuses '$options'" refuses "$message" $options
done <<'END'
no grammar file|
one grammar at a time|a.y b.y
absent.y: error: cannot read the file: No such file|absent.y
cannot read the file: Is a directory|.
did you mean '--output'?|--ouptut=x a.y
did you mean '--stats'?|-stats a.y
unknown option '-z'|-dz a.y
'--ver' could be --verbose or --version|--ver a.y
-o needs a value|a.y -o
--yacc takes no value|--yacc=1 a.y
did you mean 'precedence'?|-Wprecedense a.y
the choices are: direct, table|--backend=quick a.y
invalid value 'nothing' for --disable-pass|--disable-pass=nothing a.y
invalid value 'x' for -O|-Ox a.y
invalid value 'bogus' for --report|--report=states,bogus a.y
did you mean 'lr.type'?|-Dlr.typ=lalr a.y
needs a number from 1|--limit=states=many a.y
needs a number from 1|--limit=states=99999999999999999999 a.y
-M needs OLD=NEW|-M x a.y
--xml is not supported|--xml a.y
the language 'java' is not supported|-L java a.y
the skeleton 'glr.c' is not supported|-S glr.c a.y
is not the start of a C name|-p 1a a.y
absent.profile: error: cannot read|--profile-use=absent.profile a.y
exclude each other|--profile-generate --profile-use=a.y a.y
needs the direct back end|--profile-generate --backend=table a.y
needs the C library|--profile-generate -Dapi.freestanding a.y
--classify does not go with|--strip --classify a.y
END

helps() {
    "$PICI" --help >help
    for option in $(grep -Eo -e '--[a-z][a-z-]*' help | sort -u); do
        contains "$ROOT/docs/command-line.md" "$option"
        sed 's/\\-/-/g' "$ROOT/docs/pici.1" | grep -q -e "$option" || fail "the man page lacks $option"
    done
    equal "$("$PICI" -V | cut -d ' ' -f 1)" pici
}
try 'each option of --help is in the manual and the man page' helps

takes_any_order() {
    grammar ./-a.y
    "$PICI" --no-l -L C -S yacc.c --style=x.css -o one.c -- -a.y
    "$PICI" ./-a.y -lotwo.c
    lacks one.c '#line'
    lacks two.c '#line'
}
try 'options can be grouped, cut short, and follow the file' takes_any_order

defines() {
    grammar a.y '%define lr.type lalr'
    equal "$(figure lr.type "$PICI" -Dlr.type=lalr a.y 2>&1)" lalr
    equal "$(figure lr.type "$PICI" -Flr.type=slr -F lr.type=lr0 -Wnone a.y)" lr0
    refuses 'already defined' -Dlr.type=ielr a.y
    "$PICI" '-Dapi.prefix={zz}' a.y
    contains a.tab.c zzparse
}
try '-D agrees with the grammar, and -F overrides it' defines

# warns STATUS CATEGORIES OPTION...
warns() {
    status=$1 wanted=$2
    shift 2
    printf '%%pure-parser\n%%%%\nstart: "a" | ;\nisland: "a";\n' >a.y
    exits "$status" "$PICI" "$@" a.y 2>messages
    equal "$(echo $(sed -n 's/.*\[-W\(.*\)\]$/\1/p' messages | sort -u))" "$wanted"
    exits "$status" test -f a.tab.c
}
while IFS='|' read -r status wanted options; do
    try "warnings with '$options'" warns "$status" "$wanted" $options
done <<'END'
0|other|
0||-Wnone -Werror
0|deprecated empty-rule other|-W
0|deprecated other|--warnings=all,no-empty-rule
0|dangling-alias deprecated empty-rule other yacc|-Weverything
0|yacc|-Wno-all -Wyacc
1|error=other|-Werror
0|other|-Werror -Wno-error
0|other|-Wno-error=other -Werror
1|error=deprecated other|-Werror=deprecated
0|other|-Werror=deprecated -Wno-deprecated
END

colors() {
    escape=$(printf '\033')
    fails "$PICI" --color absent.y 2>messages
    contains messages "$escape["
    fails "$PICI" --color=auto absent.y 2>messages
    lacks messages "$escape"
    need script
    TERM=xterm NO_COLOR= script -qc "'$PICI' absent.y" /dev/null >messages || :
    contains messages "$escape["
    TERM=xterm NO_COLOR=1 script -qc "'$PICI' absent.y" /dev/null >messages || :
    contains messages error
    lacks messages "$escape"
}
try 'colours a terminal, unless NO_COLOR is set' colors

updates() {
    printf '%%pure_parser\r\n%%term A\r\n%%%%\r\nstart: A;\r\n' >a.y
    cp a.y original
    "$PICI" --update a.y
    printf '%%define api.pure\r\n%%token A\r\n%%%%\r\nstart: A;\r\n' | cmp - a.y
    "$PICI" -u a.y
    cmp original 'a.y~'
    equal "$(files)" 'a.y a.y~ original'
}
try '--update rewrites old spellings and keeps a backup' updates

names_profile() {
    "$PICI" --profile-generate "$WORK/a.y"
    contains a.tab.c '"a.profile"'
    "$PICI" --profile-generate=other "$WORK/a.y"
    contains a.tab.c '"other"'
}
try 'names the profile' names_profile

counts() {
    printf '%%%%\nsum: sum "+" sum | "n";\n' >a.y
    "$PICI" --stats a.y | tr -s ' ' >stats
    for line in 'tokens 5' 'nonterminals 2' 'rules 3' 'states 6' 'shift/reduce conflicts 1' 'time: total'; do
        contains stats "$line"
    done
    "$PICI" --stats -o /dev/stdout a.y >parser 2>stats
    lacks parser 'time: total'
    contains stats 'time: total'
}
try '--stats counts, and keeps out of the parser' counts

strips_corpus() {
    need_corpus
    for grammar in "$CORPUS"/*.y; do
        "$PICI" --strip -o stripped.y "$grammar"
        "$PICI" -v -o one.c "$grammar"
        "$PICI" -v -o two.c stripped.y
        cmp one.output two.output
    done
}
try '--strip keeps the automaton' strips_corpus
