/* Lua 5.4. `lua FILE` checks the syntax, and `lua --tree FILE` also prints the tree. There are no
 * error rules: the parser finds each mistake, shows how to put it right, and goes on. */

%define api.tree
%define parse.error rich
%define parse.recovery repair
%parse-param {size_t *bracket_length} /* Of the long bracket that is open. */

%code {
#include <ctype.h>
#include <string.h>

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
    *bracket_length = yyleng - 2;
    YYBEGIN(LONG_COMMENT);
    YYMORE();
}
%skip /\[=*\[/ {
    *bracket_length = yyleng;
    YYBEGIN(LONG_STRING);
    YYMORE();
}
%skip <LONG_STRING, LONG_COMMENT> /[^\]]+|\]=*/ { YYMORE(); }
%pattern <LONG_STRING, LONG_COMMENT> STRING /\]=*\]/ {
    const int is_comment = YYMODE == YYMODE_LONG_COMMENT;
    size_t length = 2;
    while (yytext[yyleng - length] == '=')
        length++;
    if (length != *bracket_length) {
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
%initial-action { YYBEGIN(FIRST_LINE); }
%skip <FIRST_LINE> /\u{feff}?#[^\r\n]*/ { YYBEGIN(INITIAL); }
%skip <FIRST_LINE> /.|\n/ {
    YYLESS(0);
    YYBEGIN(INITIAL);
}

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
  | variables[target] '=' expressions[value]
  | call %prec OPERAND
  | "::" NAME "::"
  | "break"
  | "goto" NAME
  | "do" block "end"
  | "while" expression[condition] "do" block[body] "end"
  | "repeat" block[body] "until" expression[condition]
  | "if" branches "end"
  | "if" branches "else" block "end"
  | "for" NAME '=' range "do" block[body] "end"
  | "for" names[name] "in" expressions[value] "do" block[body] "end"
  | "function" function_name[name] function_body
  | "local" "function" NAME[name] function_body
  | "local" locals
  | "local" locals '=' expressions[value]
  ;

branches:
    expression[condition] "then" block[body]
  | branches "elseif" expression[condition] "then" block[body]
  ;

range: expression ',' expression | expression ',' expression ',' expression ;

locals: local | locals ',' local ;

local: NAME | NAME '<' NAME '>' ;

function_name: dotted_name | dotted_name ':' NAME ;

dotted_name: NAME | dotted_name '.' NAME ;

function_body: '(' parameters ')' block[body] "end" ;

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
  | expression[left] "or" expression[right]
  | expression[left] "and" expression[right]
  | expression[left] '<' expression[right]
  | expression[left] '>' expression[right]
  | expression[left] "<=" expression[right]
  | expression[left] ">=" expression[right]
  | expression[left] "~=" expression[right]
  | expression[left] "==" expression[right]
  | expression[left] '|' expression[right]
  | expression[left] '~' expression[right]
  | expression[left] '&' expression[right]
  | expression[left] "<<" expression[right]
  | expression[left] ">>" expression[right]
  | expression[left] ".." expression[right]
  | expression[left] '+' expression[right]
  | expression[left] '-' expression[right]
  | expression[left] '*' expression[right]
  | expression[left] '/' expression[right]
  | expression[left] "//" expression[right]
  | expression[left] '%' expression[right]
  | expression[left] '^' expression[right]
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
    const int prints_tree = argc > 1 && strcmp(argv[1], "--tree") == 0;
    const char *path = argc > 1 + prints_tree ? argv[1 + prints_tree] : NULL;
    if (path != NULL && freopen(path, "rb", stdin) == NULL) {
        perror(path);
        return 2;
    }
    size_t bracket_length = 0;
    yytree *tree = yytree_read(stdin, &bracket_length);
    if (tree == NULL) {
        fputs("out of memory\n", stderr);
        return 2;
    }
    yytree_print_errors(tree, path != NULL ? path : "<stdin>", stderr);
    int status = yytree_error_count(tree) > 0;
    if (prints_tree && (yytree_print(tree, YYTREE_SEXP, stdout) != 0 || fflush(stdout) != 0))
        status = 2;
    yytree_free(tree);
    return status;
}
