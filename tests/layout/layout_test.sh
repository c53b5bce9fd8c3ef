# The code is laid out as docs/architecture.md says.
. "$(dirname "$0")/../lib.sh"

# In the order of the table.
documented_folders() {
    grep -E '^\| `(gen|runtime|templates)/' "$ROOT/docs/architecture.md" | cut -d '|' -f 2 |
        tr -d '` ' | tr , '\n'
}

table_is_complete() {
    documented_folders | sort >documented
    contains documented gen/base
    (cd "$ROOT" && find gen/*/ runtime/*/ templates/*/ -type f) | sed 's|/*[^/]*$||' | sort -u |
        diff - documented
}
check 'the table of folders names each one, and no other' table_is_complete

includes_go_upwards() {
    documented_folders >order
    echo gen >>order
    (cd "$ROOT" && find gen -name '*.[ch]' -exec grep -H '^#include "[a-z]' {} +) >includes
    contains includes 'gen/main.c:#include "cli/'
    awk -F '"' '
        function folder(path) { sub(/\/[^\/]*$/, "", path); return path }
        NR == FNR { rank[$0] = NR; next }
        !(folder("gen/" $2) in rank) || rank[folder("gen/" $2)] > rank[folder($1)]
    ' order includes >wrong
    equal "$(cat wrong)" ''
}
check 'a folder includes only those above it' includes_go_upwards

# Some versions of tsort report a circle and succeed.
has_no_circle() {
    tsort "$1" >/dev/null 2>circles || true
    equal "$(cat circles)" ''
}

headers_form_no_circle() {
    (cd "$ROOT/gen" && find . -name '*.h' -exec grep -H '^#include "' {} +) |
        sed 's|^\./||; s/:#include "/ /; s/".*//' >pairs
    contains pairs 'base/text.h base/arena.h'
    has_no_circle pairs
}
check 'no headers include each other in a circle' headers_form_no_circle

calls_form_no_circle() {
    need nm
    objects=$(cd "$ROOT" && find gen -name '*.c' | sed 's/c$/o/')
    (cd "$BUILD" && nm -A -P -g $objects) >symbols
    awk 'NR == FNR { if ($3 != "U") home[$2] = $1; next }
         $3 == "U" && $2 in home { print $1, home[$2] }' symbols symbols | tr -d : | sort -u >pairs
    contains pairs 'gen/main.o gen/pipeline.o'
    has_no_circle pairs
}
check 'no files call each other in a circle' calls_form_no_circle

only_system_leaves_c() {
    standard='assert|ctype|errno|float|inttypes|limits|math|setjmp|std[a-z]*|string'
    (cd "$ROOT" && find gen -name '*.[ch]' ! -path 'gen/system/*' -exec grep -H '^#include <' {} +) \
        >includes
    contains includes '<string.h>'
    equal "$(grep -v -E "<($standard)\.h>" includes)" ''
}
check 'only gen/system includes a header that is not standard C' only_system_leaves_c

links_lead_somewhere() {
    (cd "$ROOT" && awk '
        /^```/ { in_code = !in_code }
        in_code { next }
        /^#+ / {
            title = tolower($0)
            sub(/^#+ /, "", title); gsub(/[^-a-z0-9_ ]/, "", title); gsub(/ /, "-", title)
            print "heading", FILENAME "#" title
        }
        {
            gsub(/`[^`]*`/, "")
            for (n = split($0, part, /\]\(/); n > 1; n--) {
                sub(/\).*/, "", part[n])
                if (part[n] ~ /^#/) print "link", FILENAME part[n]
                else if (part[n] !~ /:/) print "link", (FILENAME ~ /\// ? "docs/" : "") part[n]
            }
        }' README.md docs/*.md) | sed 's|docs/\.\./||' | sort -u >found
    contains found 'link docs/parser-interface.md#the-frame'
    sed -n 's/^link //p' found | while read -r link; do
        [ -e "$ROOT/$link" ] || grep -qFx "heading $link" found || fail "nothing is at $link"
    done
}
check "the manual's links lead to a file or a heading" links_lead_somewhere
