/* options: -Wyacc -Wdangling-alias -fno-caret */
%token A 0x100 dash-name "alias"
%type <n> A
%locations
%%
start: A <n>{ } dash-name "dangling" | %empty;
