%start one two
%%
one: 'a';
two: 'b';
