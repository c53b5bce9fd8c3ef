# The HTML report, in headless Chromium. browse.js holds what is done with each grammar's page.
. "$(dirname "$0")/../lib.sh"

CHROMIUM=${CHROMIUM:-chromium}

# browse GRAMMAR [SCRIPT]
browse() {
    need "$CHROMIUM"
    "$PICI" -Wnone --html=page.html -o parser.c "$1"
    {
        cat page.html
        echo '<script>'
        printf '%s\n' "${2:-}"
        sed 's,<\([/!]\),\\x3c\1,g' "$HERE/browse.js"
        echo '</script>'
    } >test.html
    "$CHROMIUM" --headless --no-sandbox --disable-gpu --disable-background-networking \
        --user-data-dir="$WORK/profile" --virtual-time-budget=60000 --window-size="${WIDTH:-1200}",800 \
        --dump-dom "file://$WORK/test.html" >dom 2>/dev/null
    equal "$(grep -o 'verdict: .*' dom)" 'verdict: passed'
}
long check 'search, links and stepping' browse "$ROOT/tests/textbook/dragon.y"
long check 'conflicts' browse "$ROOT/tests/textbook/dangling_else.y"
long check 'hostile names stay text' browse "$HERE/hostile.y"

long check 'the trees of all kinds of conflict' browse "$ROOT/tests/lr/many_conflicts.y"
long check 'patterns, actions and real text' browse "$ROOT/samples/csx/csx.y"
long check 'actions that steer the scanner are named' browse "$ROOT/samples/lua/lua.y"

narrow_window() {
    WIDTH=400
    browse "$ROOT/tests/lr/many_conflicts.y"
    browse "$ROOT/samples/csx/csx.y"
}
long check 'a narrow window' narrow_window

deep_tree() {
    awk 'BEGIN {
        print "%token X\n%%\ns: n0 | X ;\nn300: X ;"
        for (i = 0; i < 300; i++) print "n" i ": n" i + 1 " ;"
    }' >deep.y
    browse deep.y
}
long check 'a huge tree is cut' deep_tree

# scans FILE...: the page finds the tokens that pici does, by the patterns of scanned.y.
scans() {
    echo 'const samples = [' >samples.js
    for file; do
        echo "[\`$(od -An -v -tx1 "$file")\`, \`"
        "$BUILD/tests/scanner/list_tokens" scanned.y <"$file" | grep '^token' || true
        echo '`.slice(1)],'
    done >>samples.js
    contains samples.js token
    browse scanned.y "$(cat samples.js) ];"
}

random_scanners() {
    "$CC" -o random_scanner "$ROOT/tests/scanner/random_scanner.c"
    for seed in ${SEEDS:-1 2 3 4 5 6}; do
        ./random_scanner "$seed" bare
        cp random.y scanned.y
        tr -cd '\n -~' <random.txt | head -c 3000 >text
        scans text
    done
}
long check 'random scanners' random_scanners

scanner_edges() {
    cat >scanned.y <<'END'
%define scanner.case-insensitive
%token STOP 0
%pattern FIRST /^[a-z]+/
%pattern HEAD /x+(?=x*y+)/
%pattern CALL /[a-z]+(?=\()/
%pattern WORD /[a-zA-Zé]+/
%pattern STOP /!/
%pattern LAST /<<EOF>>/
%skip /[ \n]/
%%
start: "while" | "interminably" | '(' ;
END
    count=0
    for text in '' 'a xxxyy b\nc f(' 'a ! b' '\357\273\277a \357\273\277' ' é € \360\237\230\200?' \
        ' While whiles interminably INTERMINABLY'; do
        count=$((count + 1))
        printf "$text" >"text$count"
    done
    scans text[0-9]*
}
long check 'anchors, trails, keywords and strays' scanner_edges

layout_grammar() {
    cat >"$1" <<'END'
%indentation INDENT DEDENT NEWLINE '(' ')'
%fallback NAME "match"
%pattern NAME /\p{L}+/
%skip /[ \t]+|#.*/
%%
lines: line+ ;
line: NAME ('(' NAME* ')')? NEWLINE | "match" NAME ':' NEWLINE INDENT lines DEDENT ;
END
}

indentation() {
    layout_grammar layout.y
    browse layout.y
    layout_grammar scanned.y
    count=0
    for text in '' '\357\273\277 a\nb' 'a\n  b\n\n   # c\n    é\nd\n' 'a\n    b\n  c\n  d\n e' \
        'a\n\tb\n        c\n\fd' 'a (\n  b\n)\n c (\n\n' ')\n a\n  ?'; do
        count=$((count + 1))
        printf "$text" >"lines$count"
    done
    scans lines[0-9]*
}
long check 'indentation and fallback' indentation

large_grammar() {
    need_corpus
    browse "$CORPUS/sql.y"
}
long check 'a large grammar' large_grammar

self_contained() {
    "$PICI" --html -o page.c "$HERE/hostile.y"
    equal "$(grep -c '</script' page.html)" 2
    lacks page.html '<!--'
    contains page.html "default-src 'none'"
}
check 'the page stands alone' self_contained
