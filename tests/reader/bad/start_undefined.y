%start progam
%%
program: 'x';
