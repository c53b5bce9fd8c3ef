/* A command console for a device with no C library and no heap. The parser needs only the
 * functions of board.h, and a few hundred bytes of stack. */

%define api.freestanding
%define api.pure full
%define api.value.type {unsigned}
%define scanner.case-insensitive
%define api.prefix {console_}

%code top {
#define YYMAXDEPTH 24
}

%code {
#include "board.h"

static void yyerror(const char *message)
{
    board_complain(message);
}

/* Numbers wrap around, as registers do. */
static unsigned to_number(const char *text, size_t length, unsigned base)
{
    unsigned value = 0;
    for (size_t i = 0; i < length; i++)
        value = value * base + (unsigned)(text[i] <= '9' ? text[i] - '0' : (text[i] | 32) - 'a' + 10);
    return value;
}
}

%token NUMBER

%pattern NUMBER /[0-9]+/        { $$ = to_number(yytext, yyleng, 10); }
%pattern NUMBER /0x[0-9a-f]+/i  { $$ = to_number(yytext + 2, yyleng - 2, 16); }
%skip /[ \t\r\n]+|#.*/

%left '|'
%left '&'
%precedence '~'

%%

line: %empty | commands ;

commands: command | commands ';' command ;

command:
    "set" NUMBER '=' value      { board_write($2, $4); }
  | "show" value                { board_show($2); }
  ;

value:
    NUMBER
  | '[' value ']'               { $$ = board_read($2); }
  | '(' value ')'               { $$ = $2; }
  | '~' value                   { $$ = ~$2; }
  | value '&' value             { $$ = $1 & $3; }
  | value '|' value             { $$ = $1 | $3; }
  ;
