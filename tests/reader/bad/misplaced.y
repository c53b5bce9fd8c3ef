%prec A
%token
%token <n>
%token "alias"
%type <*> start
%expect many
%destructor A
%parse-param {*}
%code import { }
%code imprts_or_else { }
%}
42
%%
start: 'a' %prec 'a' %prec 'b' | 'b' %empty | %empty %empty | 'c' 3 %perc 'a' | <n> 'd';
: 'e';
