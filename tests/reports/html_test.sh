# The HTML report, in headless Chromium. browse.js holds what is done with each grammar's page.
. "$(dirname "$0")/../lib.sh"

CHROMIUM=${CHROMIUM:-chromium}

browse() {
    need "$CHROMIUM"
    "$PICI" -Wnone --html=page.html -o parser.c "$1"
    {
        cat page.html
        echo '<script>'
        sed 's,<\([/!]\),\\x3c\1,g' "$HERE/browse.js"
        echo '</script>'
    } >test.html
    "$CHROMIUM" --headless --no-sandbox --disable-gpu --disable-background-networking \
        --user-data-dir="$WORK/profile" --virtual-time-budget=60000 \
        --dump-dom "file://$WORK/test.html" >dom 2>/dev/null
    equal "$(grep -o 'verdict: .*' dom)" 'verdict: passed'
}
long check 'search, links and stepping' browse "$ROOT/tests/textbook/dragon.y"
long check 'conflicts' browse "$ROOT/tests/textbook/dangling_else.y"
long check 'hostile names stay text' browse "$HERE/hostile.y"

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
