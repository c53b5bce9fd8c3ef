/* A grammar that fills every section of the report. */
%union { int number; }
%token <number> NUMBER "number"
%token WORD UNUSED
%type <number> sum
%left '+' '-'
%nonassoc '<'
%right '^'
%%
top: sum | a 'x' | b 'x' | WORD { } option WORD ;
a: 'q' ;
b: 'q' ;
option: %empty | 'o' ;
sum: sum '+' sum | sum '<' sum | sum '^' sum | sum '/' sum | NUMBER | error { $$ = 0; } ;
useless: WORD idle ;
idle: WORD ;
