/* Names that would be markup or syntax if a report copied them. */
%token SCRIPT "</script>" COMMENT "*/" OPEN "<!--" IMAGE "<img src=x onerror=alert(1)>"
%token ENTITY "&lt;\\N" HOLE "@data@" WIDE "語 é" PROTO "__proto__"
%%
list: %empty | list item ;
item: "</script>" | "*/" '\\' | '"' '\'' | "<!--" IMAGE | ENTITY HOLE WIDE PROTO | '\n' ;
