/* A desk calculator with a hand-written yylex, as for any yacc: one expression a line. */

%{
#include <ctype.h>
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message);

static double variables['z' - 'a' + 1];
static int line = 1;
%}

%define parse.error detailed

%union {
    double number;
    int variable;
}

%token <number> NUMBER "number"
%token <variable> VARIABLE "variable"
%type <number> expression

%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

lines:
    %empty
  | lines line '\n'             { line++; yyerrok; }
  ;

line:
    %empty
  | expression                  { printf("%.10g\n", $1); }
  | VARIABLE '=' expression     { variables[$1] = $3; }
  | error
  ;

expression:
    NUMBER
  | VARIABLE                    { $$ = variables[$1]; }
  | expression '+' expression   { $$ = $1 + $3; }
  | expression '-' expression   { $$ = $1 - $3; }
  | expression '*' expression   { $$ = $1 * $3; }
  | expression '/' expression   {
        if ($3 == 0) {
            yyerror("division by zero");
            YYERROR;
        }
        $$ = $1 / $3;
    }
  | '-' expression %prec NEGATION { $$ = -$2; }
  | '(' expression ')'          { $$ = $2; }
  ;

%%

static int read_token(void)
{
    int c = getchar();
    while (c == ' ' || c == '\t' || c == '\r')
        c = getchar();
    if (c == EOF)
        return YYEOF;
    if (c >= 'a' && c <= 'z') {
        yylval.variable = c - 'a';
        return VARIABLE;
    }
    if (isdigit(c)) {
        ungetc(c, stdin);
        return scanf("%lf", &yylval.number) == 1 ? NUMBER : YYUNDEF;
    }
    return c != '\0' ? c : YYUNDEF;
}

/* Ends the last line if the file does not. */
static int yylex(void)
{
    static int last = '\n';
    const int token = read_token();
    last = token == YYEOF && last != '\n' && last != YYEOF ? '\n' : token;
    return last;
}

static int mistakes;

static void yyerror(const char *message)
{
    fflush(stdout);
    fprintf(stderr, "line %d: %s\n", line, message);
    mistakes++;
}

int main(int argc, char **argv)
{
    if (argc > 1 && freopen(argv[1], "r", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    return yyparse() != 0 || mistakes > 0;
}
