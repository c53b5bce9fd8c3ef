%token A
%start A
%%
start: A;
