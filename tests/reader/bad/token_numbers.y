%token A 300 B 300 PLUS 43 HUGE 99999999999
%token '-' 44
%%
start: A B PLUS '+' HUGE '-';
