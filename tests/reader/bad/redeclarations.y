%token <a> A 300
%token <b> A 301
%left A
%right A
%destructor { } A <a>
%destructor { } A <a>
%nterm A
%nterm n 3 "alias"
%token n
%%
n: A;
A: n;
