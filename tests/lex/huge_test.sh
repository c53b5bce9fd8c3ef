# A scanner with too many states for direct code alone does what flex's does, and reads as far.
. "$(dirname "$0")/../lib.sh"

# The first rule alone has 2,048 states. Input comes a byte at a time.
cat >huge.l <<'END'
%option noyywrap main yylineno
%x OTHER
%{
static int count;
#define YY_INPUT(to, result, most) result = (int)fread(to, 1, 1, yyin), count++
#define YY_USER_ACTION printf("%d %d %d %s\n", yy_act, yylineno, count, yytext);
%}
%%
<*>[ab]*a[ab]{10}c  BEGIN(!YY_START); SOMETIMES
^[ab]{3}/[ab]*\n    ;
<*>[ab]{1,7}|c|\n   ;
END
awk 'BEGIN {
    for (i = 0; i < 20000; i++) {
        seed = (seed * 75 + 74) % 65537
        printf "%s", seed % 23 == 0 ? "c" : seed % 31 == 0 ? "\n" : seed % 7 < 4 ? "a" : "b"
    }
}' >input

# agrees_with_flex STATEMENT OPTION...
agrees_with_flex() {
    need flex
    sed "s/SOMETIMES/$1/" huge.l >case.l
    shift
    flex "$@" -o theirs.c case.l
    "$PICI" "$@" -o ours.c case.l
    contains ours.c yydeep
    $CC -w -o theirs theirs.c
    $CC -Wall -Wextra -Werror $SANITIZE -o ours ours.c
    ./theirs <input >expected
    ./ours <input >actual
    [ "$(grep -c '^1 ' actual)" -gt 50 ]
    cmp expected actual
}
check 'agrees with flex' agrees_with_flex ''
long check 'agrees with flex in batch mode' agrees_with_flex '' -B
check 'agrees with flex under REJECT' agrees_with_flex 'if (yyleng % 2) REJECT;'
