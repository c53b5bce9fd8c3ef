/* Generated twice, with different prefixes and value types. */
%code {
int yylex(void);
void yyerror(const char *);
void note(double);
}
%token NUMBER
%%
top : NUMBER NUMBER { note($1 + $2); } ;
