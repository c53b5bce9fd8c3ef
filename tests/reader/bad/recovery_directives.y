%token SEMICOLON
%sync SEMICOLN start
%insert-cost 0 SEMICOLON
%insert-cost SEMICOLON
%insert-value SEMICOLON
%%
start: SEMICOLON;
