/* Lua 5.4 for every contender. run.sh makes an action of each {n}, which uses $n, and of each {}. */
%token NAME NUMBER STRING
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif"
%token END "end" FALSE "false" FOR "for" FUNCTION "function" GOTO "goto"
%token IF "if" IN "in" LOCAL "local" NIL "nil" NOT "not"
%token OR "or" REPEAT "repeat" RETURN "return" THEN "then" TRUE "true"
%token UNTIL "until" WHILE "while" CONCAT ".." ELLIPSIS "..." LABEL "::"
%token EQUAL "==" UNEQUAL "~=" AT_MOST "<=" AT_LEAST ">=" SHIFT_LEFT "<<"
%token SHIFT_RIGHT ">>" FLOOR_DIVIDE "//"
%left OR
%left AND
%left '<' '>' AT_MOST AT_LEAST UNEQUAL EQUAL
%left '|'
%left '~'
%left '&'
%left SHIFT_LEFT SHIFT_RIGHT
%right CONCAT
%left '+' '-'
%left '*' '/' FLOOR_DIVIDE '%'
%right NOT '#' UNARY
%right '^'
%expect 3
%%
block: statements | statements return_statement {2} ;
statements: %empty {} | statements statement {2} ;
statement:
    ';' {}
  | variables '=' expressions {3}
  | call
  | LABEL NAME LABEL {2}
  | BREAK {}
  | GOTO NAME {2}
  | DO block END {2}
  | WHILE expression DO block END {4}
  | REPEAT block UNTIL expression {4}
  | IF expression THEN block elseif_clauses else_clause END {4}
  | FOR NAME '=' expression ',' expression DO block END {8}
  | FOR NAME '=' expression ',' expression ',' expression DO block END {10}
  | FOR names IN expressions DO block END {6}
  | FUNCTION function_name function_body {3}
  | LOCAL FUNCTION NAME function_body {4}
  | LOCAL locals {2}
  | LOCAL locals '=' expressions {4}
  ;
elseif_clauses: %empty {} | elseif_clauses ELSEIF expression THEN block {5} ;
else_clause: %empty {} | ELSE block {2} ;
return_statement: RETURN {} | RETURN ';' {} | RETURN expressions {2} | RETURN expressions ';' {2} ;
locals: NAME attribute {1} | locals ',' NAME attribute {3} ;
attribute: %empty {} | '<' NAME '>' {2} ;
function_name: dotted_name | dotted_name ':' NAME {3} ;
dotted_name: NAME {1} | dotted_name '.' NAME {3} ;
variables: variable | variables ',' variable {3} ;
names: NAME {1} | names ',' NAME {3} ;
expressions: expression | expressions ',' expression {3} ;
expression:
    NIL {} | FALSE {} | TRUE {} | NUMBER {1} | STRING {1} | ELLIPSIS {}
  | FUNCTION function_body {2} | prefix | call | table
  | expression OR expression {3} | expression AND expression {3}
  | expression '<' expression {3} | expression '>' expression {3}
  | expression AT_MOST expression {3} | expression AT_LEAST expression {3}
  | expression UNEQUAL expression {3} | expression EQUAL expression {3}
  | expression '|' expression {3} | expression '~' expression {3} | expression '&' expression {3}
  | expression SHIFT_LEFT expression {3} | expression SHIFT_RIGHT expression {3}
  | expression CONCAT expression {3} | expression '^' expression {3}
  | expression '+' expression {3} | expression '-' expression {3}
  | expression '*' expression {3} | expression '/' expression {3}
  | expression FLOOR_DIVIDE expression {3} | expression '%' expression {3}
  | NOT expression {2} | '#' expression {2}
  | '-' expression %prec UNARY {2} | '~' expression %prec UNARY {2}
  ;
prefix: variable | '(' expression ')' {2} ;
variable:
    NAME {1}
  | prefix '[' expression ']' {3} | prefix '.' NAME {3}
  | call '[' expression ']' {3} | call '.' NAME {3}
  ;
call:
    prefix arguments {2} | prefix ':' NAME arguments {3}
  | call arguments {2} | call ':' NAME arguments {3}
  ;
arguments: '(' ')' {} | '(' expressions ')' {2} | table | STRING {1} ;
function_body: '(' parameters ')' block END {4} ;
parameters: %empty {} | names | names ',' ELLIPSIS {1} | ELLIPSIS {} ;
table: '{' '}' {} | '{' fields '}' {2} | '{' fields separator '}' {2} ;
fields: field | fields separator field {3} ;
field: '[' expression ']' '=' expression {5} | NAME '=' expression {3} | expression ;
separator: ',' {} | ';' {} ;
