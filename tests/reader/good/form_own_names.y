%token option
%%
s: list(option | '?') words ('!' '!') ('.') ;
list: 'a' | list 'a' ;
words: words('b') ;
%rule words(X): X+ ;
