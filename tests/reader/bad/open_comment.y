%token A /* never
%%
start: A;
