/* options: -Wmidrule-values */
%token <s> NAME
%type <s> start
%destructor { free($$); } <s> <unknown>
%printer { } <s>
%printer { } NAME start
%%
start: NAME NAME { $$ = $1; }
     | 'a' { $<n>$ = 1; } 'b' { }
     | 'b' { } 'c' { $$ = $<s>2; }
     ;
