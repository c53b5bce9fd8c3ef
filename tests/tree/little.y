/* A little language with lists, options, fields and an error rule. */
%define api.tree
%pattern NAME /[a-z]+/
%pattern NUMBER /[0-9]+/
%pattern STRING /\"[^"]*\"/
%skip /[ \t\r\n]+/
%left '+'
%left '*'
%%
unit: function* ;
function: modifier "fn" NAME[name] '(' separated_list(',', NAME[parameter]) ')' '{' statement* '}' ;
modifier: %empty | "pub" ;
statement: "let" NAME[name] '=' expr[value] ';' | expr ';' | error ';' ;
expr: expr[left] ('+' | '*')[operator] expr[right] | NUMBER | STRING | NAME | '(' expr ')' ;
