/* One rule loses every conflict, and precedence cuts off all the states of another. */
%code {
int yylex(void);
void yyerror(const char *);
static int loser(void) { return 1; }
static int cut_off(void) { return 2; }
static int counter;
}
%left '+'
%%
top    : first | second | sum '+' ;
first  : 'a' ;
second : 'a' { $$ = loser(); } ;
sum    : 'n' %prec '+' | 'n' '+' 'n' { $$ = cut_off() + counter++; } ;
