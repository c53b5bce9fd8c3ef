%union { int n; char *s; }
%token <n> NUMBER
%token <s> NAME
%type <n> start
%%
start: NUMBER | NAME | 'x' | ;
