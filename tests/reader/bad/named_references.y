%token NUMBER a.b
%%
exp: exp '+' exp { $exp = 1; }
   | NUMBER[value] { $$ = $NUMBER + $valeu; }
   | '(' { $inner; $exp; } exp[inner] ')'
   | a.b { $a.b; @[nothing]; }
   | '!' NUMBER[two words]
   ;
