%token naïve 2nd
%%
start: + @@@ 'a' };
