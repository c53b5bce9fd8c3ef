%token A, B
%token A
%token C "c" D "c"
%token C "other"
%destructor { free($1); } B
%%
start: A C D "other" <n>{ $ = @ ; } | 'x' %prec NEW %dprec 1 %merge <f>;
