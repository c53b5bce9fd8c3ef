%token <n> NUMBER
%type <n> sum
%tokn PLUS
%define api.pur full
%%
sum: NUMBER | sum PLUS term { $$ = $1 + $4; } ;
other NUMBER ;
last: NUMBER { $$ = $1; } | missing ;
