%token A B
%rule (X): X ;
%rule twice(X, X): X X ;
%rule open(X: X ;
%rule lost(X) X ;
%%
s: A + B
 | (A B ;
t: A B) | () | (A, B) | list(A,) | ( s ) ;
