%union { int n; }
%token <n> NUMBER
%token PLAIN
%%
start: PLAIN { $$ = $1; } NUMBER { $$ = $0 + $2 + $3; };
