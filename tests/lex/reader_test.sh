# Faulty flex files get all their messages in one run, and no output.
. "$(dirname "$0")/../lib.sh"

reports_all_errors() {
    cp "$HERE/faults.l" .
    echo old >lex.yy.c
    fails "$PICI" faults.l 2>messages
    golden lex/faults.txt messages
    equal "$(cat lex.yy.c)" old
}
check 'reports every error with its place, and leaves the old scanner' reports_all_errors

warns() {
    cp "$HERE/doubts.l" .
    "$PICI" -o doubts.c doubts.l 2>messages
    golden lex/doubts.txt messages
    contains doubts.c yylex
    equal "$("$PICI" -w doubts.l 2>&1)" ''
    { echo '%option nowarn' && cat doubts.l; } >quiet.l
    equal "$("$PICI" quiet.l 2>&1)" ''
    fails "$PICI" -Werror -o strict.c doubts.l
    [ ! -e strict.c ]
}
check 'warns, unless told not to, and -Werror stops it' warns

# refuses MESSAGE TEXT
refuses() {
    printf "$2" >bad.l
    fails "$PICI" bad.l 2>messages
    contains messages "bad.l:$1"
}
while IFS='|' read -r message text; do
    check "refuses: $message" refuses "$message" "$text"
done <<'END'
1:1: error: expected '%%' and rules|
2:1: error: expected '%%' and rules|a b\n
1:1: error: this '%{' has no closing '%}'|%%{\nint x;\n%%%%\n
1:5: error: this '{' has no closing '}'|%%top{\n%%%%\n
1:1: error: this '/*' has no closing '*/'|/* a\n%%%%\n
2:3: error: this '%{' has no closing '%}'|%%%%\na %%{ x;\n
2:5: error: this '/*' has no closing '*/'|%%%%\na { /* }\n
2:1: error: this '(' has no closing ')'|%%%%\n(?x: a\n
2:10: error: expected a pattern|%%%%\n<INITIAL>
2:2: error: NUL byte|%%%%\na\000 ;\n
2:1: error: more than 100000 scanner states|%%%%\n[ab]*a[ab]{20} ;\n
2:1: error: more than 100000 scanner states|%%%%\n((a{999}){999}){999} ;\n
END

follows_line_marks() {
    printf '#line 40 "origin.l"\nname [a\n%%%%\n{name} ;\n' >marked.l
    fails "$PICI" marked.l 2>messages
    contains messages 'origin.l:40:6: error'
}
check 'takes places from #line' follows_line_marks

names_each_file() {
    printf '%%%%\na ;\n' >first.l
    printf 'b ;\n(c ;\n' >second.l
    fails "$PICI" first.l second.l 2>messages
    contains messages 'second.l:2:1: error'
}
check 'names the file that has the fault, among several' names_each_file

# A cut can fall within any construct.
survives_every_cut() {
    cat "$HERE/faults.l" "$HERE/doubts.l" >whole
    size=$(wc -c <whole)
    while [ $((size -= 3)) -gt 0 ]; do
        dd if=whole of=cut.l bs=$size count=1 2>/dev/null
        fails "$PICI" cut.l 2>messages
        contains messages 'error: '
    done
}
check 'reports an error wherever a faulty file is cut short' survives_every_cut
