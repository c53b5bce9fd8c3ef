# The scanner among C's and C++'s own names, types and warnings; aliases; the end of the input.
. "$(dirname "$0")/../lib.sh"

# answers NAME INPUT EXPECTED [OPTIONS...]: for cases/NAME.y, or NAME.y here.
answers() {
    name=$1 input=$2 expected=$3
    shift 3
    [ -f "$name.y" ] || cp "$HERE/cases/$name.y" .
    "$PICI" "$@" -o "$name.c" "$name.y"
    ${COMPILER:-$CC} -Wall -Werror -o "$name" "$name.c"
    printf "$input" >input
    equal "$("./$name" <input | tr '\n' ' ')" "$expected "
    equal "$(cat input | "./$name" | tr '\n' ' ')" "$expected "
}
check 'each parse takes one statement' answers one_statement '1+2;\n3+4; 5+6;\n7;\n' '3 7 11 7'
check 'YYLESS(0) meets the end of the input again' answers dedent_at_end 'a:\n b:\n  c\n' ok -Wnone
check 'anchors and trailing context' answers contexts '#a #b c\n 1..2. if  (if ZXXYY\n#d e' \
    'directive:#a other:# other:b last:c 1.8 indent:  bound:1 real:2. if:if other:if overlap:ZX other:X other:Y other:Y directive:#d other:e'

matches_the_character() {
    answers alias_of_character 1+2 ok
    equal "$(printf '1plus sign2' | ./alias_of_character)" \
        'error: syntax error, unexpected invalid token, expecting plus sign'
}
check 'the alias of a character is only its name' matches_the_character

# with DIRECTIVE: alias_as_keyword.y with that line.
with() {
    { echo "$1" && cat "$HERE/cases/alias_as_keyword.y"; } >stated.y
}

states_aliases() {
    with '%no-literal TYPE_NAME'
    answers stated 'Int type' declared -Werror
    with '%literal TYPE_NAME'
    answers stated 'type x' declared -Werror
    with '%literal NAME %no-literal TYPE_NAME NAME'
    fails "$PICI" stated.y 2>messages
    contains messages "stated.y:1:37: error: 'NAME' is in both %literal and %no-literal"
}
check '%literal and %no-literal say what an alias is' states_aliases

# warns NAME TEXT
warns() {
    "$PICI" -o warned.c "$HERE/cases/$1.y" 2>messages
    contains messages "$2"
}
check 'the alias of a returned token gets a warning' warns alias_as_keyword \
    'an action returns TYPE_NAME, yet its alias "type" is a keyword too'
check 'yytext as a string gets a warning' warns yytext_no_nul 'yytext does not end in a NUL'

# suspects yes|no ACTION...
suspects() {
    verdict=$1
    shift
    for action; do
        printf '%%pattern T /a/ { %s; }\n%%%%\ns: T;\n' "$action" >action.y
        "$PICI" -o action.c action.y 2>messages
        equal "$action: $(grep -q NUL messages && echo yes || echo no)" "$action: $verdict"
    done
}
check 'each way to run past yytext is seen' suspects yes '$$ = atoi(yytext)' \
    'n = yyleng; strcpy(to, yytext + 1)' 'printf("%d %-5s", yyleng, yytext)' 'lookup(t, yytext)' \
    'x = std::string(yytext)' 'strdup((char *)yytext)'
check 'bounded uses of yytext pass' suspects no 'printf("%.*s", (int)yyleng, yytext)' \
    '$$ = yytext' 'f(yytext[0], *yytext)' 'lookup(yytext, yyleng)' 'hex4(yytext + 2)' \
    'memcmp(yytext, "a", 1)' 'puts("atoi(yytext)") /* atoi(yytext) */' 'atoi(YYCSTRING)' \
    'x = std::string(yytext, yyleng)'

check '<errno.h> leaves a token alone' answers token_errno 'loop end loop' 'ok, ELOOP=259'

# Each token is returned by an action, so a name with the library's value would not parse.
keeps_names() {
    names='EOF EINTR EDOM BUFSIZ SEEK_SET SEEK_CUR FILE TMP_MAX L_tmpnam errno index remove'
    {
        echo "%token $names"
        echo '%code { static void yyerror(const char *message) { puts(message); } }'
        for name in $names; do echo "%skip /$name / { return $name; }"; done
        printf '%%%%\nall: %s { puts("ok"); YYACCEPT; };\n' "$names"
        printf '%%%%\nint main(void) { return yyparse() || yyparse(); }\n'
    } >names.y
    answers names "$names $names " 'ok ok' "$@"
}
check 'no header takes the name of a token' keeps_names
check 'nor is a header broken by the macro of one' keeps_names -y -d -Wno-yacc

# keeps_codes OPTION...: without a scanner, which would include most headers first.
keeps_codes() {
    printf '%s\n' '%token EOF EINTR FILE LC_ALL' '%code { int yylex(void); }' \
        '%code { void yyerror(const char *); }' '%%' 's: EOF EINTR FILE LC_ALL;' '%%' \
        'typedef char holds[EOF + EINTR + FILE + LC_ALL == 258 + 259 + 260 + 261 ? 1 : -1];' >codes.y
    "$PICI" -Wnone "$@" -o codes.c codes.y
    $CC -O1 -DYYENABLE_NLS -DENABLE_NLS -Werror=implicit-function-declaration -fsyntax-only codes.c
}
for option in -t --profile-generate -Dapi.tree -Dparse.error=rich; do
    check "the headers of $option and of translation leave tokens alone" keeps_codes $option
done

knows_null_and_eof() {
    printf '%%token NULL\n%%skip /null/ { return NULL; }\n%%%%\ns: NULL;\n' >null.y
    fails "$PICI" null.y 2>messages
    contains messages 'null.y:2:23: error: in C code NULL is the pointer'
    printf '%%pattern EOF /x/\n%%%%\ns: EOF;\n%%%%\nint f(int c) { return c == EOF; }\n' >eof.y
    "$PICI" eof.y 2>messages
    contains messages "eof.y:5:28: warning: EOF is the grammar's token"
}
check 'NULL and EOF cannot silently mean the wrong thing' knows_null_and_eof

constructs() {
    need g++
    COMPILER='g++ -x c++' answers cxx_value 'a * b' '2 names'
}
check 'a C++ value is not zeroed' constructs

survives_exceptions() {
    need g++
    "$PICI" -o throwing.c "$HERE/throwing.y"
    g++ -x c++ $SANITIZE -o throwing throwing.c
    printf 'a * b let ! c ? d' >input
    equal "$(./throwing <input || echo failed)" 'a fresh b fresh pattern c rule d '
    equal "$(cat input | ./throwing || echo failed)" 'a fresh b fresh pattern c rule d '
    equal "$(./throwing <. || echo $?)" 'cannot read the input in a 2'
}
check 'C++ exceptions lose neither memory nor input' survives_exceptions

# is_quiet GRAMMAR COMPILER FLAGS...: nothing in the generated code gets a warning.
is_quiet() {
    need "$2"
    "$PICI" -o quiet.c "$HERE/$1"
    shift
    "$@" -Wall -Wextra -c quiet.c 2>messages
    equal "$(grep '^quiet.c.*warning' messages)" ''
}
long check 'no warning with the undefined-behaviour sanitizer' is_quiet tokens.y \
    gcc -O2 -fsanitize=undefined
long check 'no warning of casts in g++' is_quiet throwing.y \
    g++ -x c++ -std=c++20 -O2 -Wold-style-cast
long check 'no warning of casts in clang++' is_quiet tokens.y \
    clang++ -x c++ -std=c++20 -Wold-style-cast
