/* A syntax checker for Lua 5.4. It has no error rules: the parser finds each mistake, shows how to
 * put it right, and goes on. */

%define api.pure full
%define parse.error rich
%define parse.recovery repair
%locations
%parse-param {struct checker *checker}

%code requires {
struct checker;
}

%code {
#include <ctype.h>
#include <stdio.h>

struct checker {
    const char *path;
    int mistakes;
    size_t bracket_length; /* Of the long bracket that is open. */
};

#define YYFILE_NAME checker->path

static void yyerror(const YYLTYPE *place, struct checker *checker, const char *message)
{
    (void)place;
    fprintf(stderr, "%s\n", message);
    checker->mistakes++;
}

/* Whether no decimal escape of a well-formed string is above \255. */
static int escapes_fit(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (text[i] != '\\')
            continue;
        int value = 0;
        for (size_t j = ++i; j < i + 3 && isdigit((unsigned char)text[j]); j++)
            value = value * 10 + (text[j] - '0');
        if (value > 255)
            return 0;
    }
    return 1;
}
}

%token NAME "name" NUMBER "number" STRING "string"

%fragment hex     /[[:xdigit:]]/
%fragment decimal /([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?/i
%fragment binary  /0x({hex}+\.?{hex}*|\.{hex}+)(p[+-]?[0-9]+)?/i
%fragment newline /\n\r?|\r\n?/
%fragment code    /[0-9]|x{hex}{2}|u\{0*[0-7]?{hex}{1,7}\}/
%fragment escape  /\\([abfnrtv\\"']|{newline}|z[[:space:]]*|{code})/
%fragment double  /\"([^"\\\r\n]|{escape}|\\.)*/
%fragment single  /'([^'\\\r\n]|{escape}|\\.)*/

%skip /[[:space:]]+/
%pattern NAME /[[:alpha:]_][[:alnum:]_]*/

/* On a tie the earlier pattern wins, so each later one takes only what is malformed. */
%pattern NUMBER /{decimal}|{binary}/
%pattern NUMBER /({decimal}|{binary})[[:alnum:]_.]+/ { YYCOMPLAIN("malformed number"); }

%pattern STRING /\"([^"\\\r\n]|{escape})*\"|'([^'\\\r\n]|{escape})*'/ {
    if (!escapes_fit(yytext, yyleng))
        YYCOMPLAIN("decimal escape too large");
}
%pattern STRING /{double}\"|{single}'/ { YYCOMPLAIN("invalid escape sequence"); }
%pattern STRING /{double}|{single}/    { YYCOMPLAIN("unfinished string"); }

/* A long bracket such as [==[ is closed by one of the same length, which takes a mode. */
%mode LONG_STRING LONG_COMMENT

%skip /--([^[\r\n][^\r\n]*|\[=*([^=[\r\n][^\r\n]*)?)?/
%skip /--\[=*\[/ {
    checker->bracket_length = yyleng - 2;
    YYBEGIN(LONG_COMMENT);
    YYMORE();
}
%skip /\[=*\[/ {
    checker->bracket_length = yyleng;
    YYBEGIN(LONG_STRING);
    YYMORE();
}
%skip <LONG_STRING, LONG_COMMENT> /[^\]]+|\]=*/ { YYMORE(); }
%pattern <LONG_STRING, LONG_COMMENT> STRING /\]=*\]/ {
    const int is_comment = YYMODE == YYMODE_LONG_COMMENT;
    size_t length = 2;
    while (yytext[yyleng - length] == '=')
        length++;
    if (length != checker->bracket_length) {
        YYLESS(yyleng - 1);
        YYMORE();
        return YYSKIP;
    }
    YYBEGIN(INITIAL);
    if (is_comment)
        return YYSKIP;
}
%pattern <LONG_STRING> STRING /<<EOF>>/ {
    YYCOMPLAIN("unfinished long string");
}
%skip <LONG_COMMENT> /<<EOF>>/ {
    YYCOMPLAIN("unfinished long comment");
}

/* Lua ignores a first line that starts with '#'. */
%mode FIRST_LINE
%pattern '#' /#/ {
    if (@$.first_line == 1 && @$.first_column == 1) {
        YYBEGIN(FIRST_LINE);
        return YYSKIP;
    }
}
%skip <FIRST_LINE> /[^\r\n]+|[\r\n]/ { YYBEGIN(INITIAL); }

%describe expression "an expression" statement "a statement" NAME "a name"
%hint "one cannot assign to a call" statements call . '='
%hint "Lua has no compound assignment; write 'x = x + 1'" statements variable . '+' '='

%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%precedence UNARY
%right '^'

/* A '(' that could start the next statement continues the call, as in Lua. */
%precedence OPERAND
%precedence '('

%%

block:
    statements
  | statements "return" optional_expressions
  | statements "return" optional_expressions ';'
  ;

statements: %empty | statements statement ;

statement:
    ';'
  | variables '=' expressions
  | call %prec OPERAND
  | "::" NAME "::"
  | "break"
  | "goto" NAME
  | "do" block "end"
  | "while" expression "do" block "end"
  | "repeat" block "until" expression
  | "if" branches "end"
  | "if" branches "else" block "end"
  | "for" NAME '=' range "do" block "end"
  | "for" names "in" expressions "do" block "end"
  | "function" function_name function_body
  | "local" "function" NAME function_body
  | "local" locals
  | "local" locals '=' expressions
  ;

branches:
    expression "then" block
  | branches "elseif" expression "then" block
  ;

range: expression ',' expression | expression ',' expression ',' expression ;

locals: local | locals ',' local ;

local: NAME | NAME '<' NAME '>' ;

function_name: dotted_name | dotted_name ':' NAME ;

dotted_name: NAME | dotted_name '.' NAME ;

function_body: '(' parameters ')' block "end" ;

parameters: %empty | names | names ',' "..." | "..." ;

names: NAME | names ',' NAME ;

variables: variable | variables ',' variable ;

optional_expressions: %empty | expressions ;

expressions: expression | expressions ',' expression ;

expression:
    "nil" | "false" | "true" | NUMBER | STRING | "..."
  | "function" function_body
  | table
  | prefix %prec OPERAND
  | call %prec OPERAND
  | expression "or" expression
  | expression "and" expression
  | expression '<' expression
  | expression '>' expression
  | expression "<=" expression
  | expression ">=" expression
  | expression "~=" expression
  | expression "==" expression
  | expression '|' expression
  | expression '~' expression
  | expression '&' expression
  | expression "<<" expression
  | expression ">>" expression
  | expression ".." expression
  | expression '+' expression
  | expression '-' expression
  | expression '*' expression
  | expression '/' expression
  | expression "//" expression
  | expression '%' expression
  | expression '^' expression
  | "not" expression %prec UNARY
  | '#' expression %prec UNARY
  | '-' expression %prec UNARY
  | '~' expression %prec UNARY
  ;

prefix: variable | '(' expression ')' ;

variable: NAME | prefix index | call index ;

index: '[' expression ']' | '.' NAME ;

call: prefix application | call application ;

application: arguments | ':' NAME arguments ;

arguments: '(' optional_expressions ')' | table | STRING ;

table: '{' '}' | '{' fields '}' | '{' fields separator '}' ;

fields: field | fields separator field ;

field: '[' expression ']' '=' expression | NAME '=' expression | expression ;

separator: ',' | ';' ;

%%

int main(int argc, char **argv)
{
    struct checker checker = {.path = argc > 1 ? argv[1] : "<stdin>"};
    if (argc > 1 && freopen(argv[1], "rb", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    return yyparse_file(stdin, &checker) != 0 || checker.mistakes > 0;
}
