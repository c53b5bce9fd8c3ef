%type <n> late LATER
%left "+" SECOND
%token FIRST
%token PLUS "+" LATER
%token SECOND "second"
%token FIXED 300 '\n' '\x41' 'q' "alias of q"
%token END 0 "end of file"
%%
start: early late "anonymous" { $<n>$ = 1; } 'x' { } FIRST %prec PLUS | error END;
early: '\101' "second" 'q';
late: LATER;
