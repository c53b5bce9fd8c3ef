%token A
%pattern A
%pattern /a/
%pattern <> A /a/
%fragment /a/
%mode
%skip /[/
%%
start: A;
