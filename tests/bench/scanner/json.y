/* JSON for every contender. run.sh makes an action of each {n}, which uses $n, and of each {}. */
%token STRING NUMBER TRUE "true" FALSE "false" NUL "null"
%%
value: object | array | STRING {1} | NUMBER {1} | TRUE {} | FALSE {} | NUL {} ;
object: '{' '}' {} | '{' members '}' {2} ;
members: member | members ',' member {3} ;
member: STRING ':' value {1} ;
array: '[' ']' {} | '[' elements ']' {2} ;
elements: value | elements ',' value {3} ;
