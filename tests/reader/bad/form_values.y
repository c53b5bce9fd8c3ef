%union { int number; char *text; }
%token <number> NUMBER
%token <text> NAME STRING
%destructor { free($$); } STRING
%type <number> s count
%rule same(X): X { $$ = copy($1); } ;
%%
s: 'a' NUMBER*                   { $$ = $2; }
 | 'b' ('(' NUMBER* ')')*[rows]  { $$ = $rows[0]; }
 | 'c' (NAME '=' NUMBER)*        { $$ = $2[0]; }
 | 'd' (NAME | NUMBER)?          { $$ = $2; }
 | 'e' (NAME | STRING)+          { $$ = *$2[0]; }
 | 'f' (NUMBER | '[' NUMBER+ ']') { $$ = $2; }
 | 'g' '.'*                      { $$ = $2[0]; }
 | 'h' same(NUMBER)              { $$ = 0; }
 | 'i' (',' NUMBER[inner])*      { $$ = $inner; }
 | 'j' NUMBER?<text>             { $$ = *$2; }
 | 'k' (STRING { puts($1); })*   { $$ = *$2[0]; }
 | 'l' count                     { $$ = $2; }
 ;
count: NAME+ ;
