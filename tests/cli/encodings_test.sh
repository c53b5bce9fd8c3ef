# A grammar gives the same parser however it was saved.
. "$(dirname "$0")/lib.sh"

cat >"$WORK/clean.y" <<'END'
%{
/* naïve 😀 */
#define TWICE(x) \
    ((x) + (x))
%}
%token WORD "mot à mot" // comment
%%
start: WORD { puts("é"); // }
    $$ = TWICE($1); }
  | start '\n' ;
END

# same_parser FILTER...
same_parser() {
    cp "$WORK/clean.y" a.y
    "$PICI" -d a.y
    mv a.tab.c clean.c
    "$@" <"$WORK/clean.y" >a.y
    "$PICI" -d a.y
    cmp clean.c a.tab.c
}

with_crlf() { awk '{ printf "%s\r\n", $0 }'; }
with_mark() { printf '\357\273\277' && cat; }
encoded() { need iconv >&2 && iconv -f UTF-8 -t "$1"; }
marked_and_encoded() { with_crlf | with_mark | encoded "$1"; }
without_last_newline() { printf '%s' "$(cat)"; }
with_dos_end() { cat && printf '\032'; }
with_tabs_and_form_feeds() { sed "s/^%token /%token$(printf '\t')/; s/^%%/$(printf '\f')%%/"; }

try 'CRLF' same_parser with_crlf
try 'CR' same_parser tr '\n' '\r'
try 'a UTF-8 byte-order mark' same_parser with_mark
try 'no final newline' same_parser without_last_newline
try 'a final Ctrl-Z' same_parser with_dos_end
try 'tabs and form feeds' same_parser with_tabs_and_form_feeds
for encoding in UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
    try "$encoding with a mark" same_parser marked_and_encoded $encoding
    try "$encoding without a mark" same_parser encoded $encoding
done

keeps_latin_1() {
    printf '/* caf\351 */\n%%%%\nstart: "\351" { puts("caf\351"); } /* \351 */ missing;\n' >a.y
    refuses 'a.y:3:38: error' a.y
    echo "missing: 'm';" >>a.y
    "$PICI" a.y
    contains a.tab.c "$(printf 'puts("caf\351");')"
}
try 'Latin-1 keeps its bytes, and its columns' keeps_latin_1

names_windows_quotes() {
    printf '%%%%\nstart: \223a\224;\n' >a.y
    refuses 'curly quote (byte 0x93)' a.y
}
try 'names a curly quote of Windows-1252' names_windows_quotes

refuses_binary() {
    refuses 'NUL byte' "$PICI"
    : >empty.y
    refuses "expected '%%' and rules" empty.y
}
try 'refuses a binary file and an empty one' refuses_binary

takes_odd_paths() {
    mkdir 'déjà vu'
    grammar 'déjà vu/ma règle.y'
    "$PICI" -d 'déjà vu/ma règle.y'
    equal "$(files)" 'déjà vu/ma règle.y ma règle.tab.c ma règle.tab.h'
}
try 'paths with spaces and accents' takes_odd_paths
