%token <n A
%%
start: A;
