# A flex file gives the same scanner however it was saved.
. "$(dirname "$0")/../lib.sh"

cat >clean <<'END'
%top{
/* naïve 😀 */
}
%option noyywrap
%x OTHER
letter  [a-z]
%{
#define TWICE(x) \
    ((x) + (x))
%}
%%
"é"         |
{letter}+$  return TWICE(yyleng);
<OTHER>{
    (?x: a
         b) {
        BEGIN(INITIAL);
    }
}
\n
%%
int last_line;
END

# same_scanner FILTER...
same_scanner() {
    cp clean a.l
    "$PICI" -t a.l >clean.c
    "$@" <clean >a.l
    "$PICI" -t a.l >saved.c
    cmp clean.c saved.c
}

with_crlf() { awk '{ printf "%s\r\n", $0 }'; }
with_mark() { printf '\357\273\277' && cat; }
encoded() { need iconv >&2 && with_crlf | with_mark | iconv -f UTF-8 -t "$1"; }
with_dos_end() { cat && printf '\032'; }

check 'CRLF' same_scanner with_crlf
check 'CR' same_scanner tr '\n' '\r'
check 'a UTF-8 byte-order mark' same_scanner with_mark
check 'a final Ctrl-Z' same_scanner with_dos_end
for encoding in UTF-16LE UTF-16BE UTF-32LE; do
    check "$encoding" same_scanner encoded $encoding
done

# matches TEXT INPUT OUTPUT
matches() {
    printf "%%option main\n$1" >a.l
    "$PICI" -Werror -o a.c a.l
    $CC -o a a.c
    equal "$(printf "$2" | ./a)" "$3"
}
check 'Latin-1 keeps its bytes' matches '%%%%\n[\340-\351]+ putchar(48 + yyleng);' 'a\351\340b' a2b
check 'blanks at the ends of lines' matches 'x a \t\n%%x B \n%%%% \n{x}b | \nc \t\n%%%% \n' 'abcd' d
check 'a last rule with no action and no newline' matches '%%%%\nb' abc ac
