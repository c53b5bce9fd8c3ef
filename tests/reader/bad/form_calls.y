%token A B
%rule pair(X, Y): X Y ;
%rule pair(P, Q): Q P ;
%rule A: B ;
%rule unary(OP): OP s %prec OP ;
%%
s: pair(A) | pair | seperated_list(',', A) | option(A, B) | unary(t) | missing* | list ;
t: A ;
