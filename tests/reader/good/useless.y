%token A
%nterm bare
%%
start: A | loop | bare;
loop: loop A;
island: { } A;
