%token A “a”
%left ‘+’
%%
start → A ‘+’ A – 'b' { puts(“hi”); };
