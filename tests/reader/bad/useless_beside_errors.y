%token A
%%
start: A | loop | unknown;
loop: loop A;
island: A;
