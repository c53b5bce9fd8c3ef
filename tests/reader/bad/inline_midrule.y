%rule %inline sign: '+' { $$ = 1; } | '-' { $$ = -1; } ;
%%
s: sign { remember($sign); } 'x' ;
