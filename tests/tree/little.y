%define api.tree
%pattern NAME /[a-z]+/
%pattern NUM /[0-9]+/
%skip /[ \t\n]+/
%left '+'
%left '*'
%%
unit: fns ;
fns: fn | fns fn ;
fn: mods "fn" NAME[name] '(' params ')' '{' stmts '}' ;
mods: %empty | "pub" ;
params: %empty | names ;
names: NAME | names ',' NAME ;
stmts: %empty | stmts stmt ;
stmt: "let" NAME[name] '=' expr[value] ';' | expr ';' | error ';';
expr: expr[left] '+' expr[right] | expr[left] '*' expr[right] | NUM | NAME | '(' expr ')' ;
