/* A small language with conflicts of several causes. */
%token IF THEN ELSE PRINT NAME NUMBER STRING
%%
program: %empty | program statement ;
statement: IF expression THEN statement
         | IF expression THEN statement ELSE statement
         | label ':' statement
         | NAME ':' '=' expression ';'
         | PRINT strings strings ';'
         | '{' { enter(); } program '}'
         | '{' NAME ',' NAME '}' '=' expression ';'
         ;
label: NAME ;
strings: STRING | strings STRING ;
expression: expression '+' expression
          | expression '*' expression
          | '-' expression
          | NUMBER
          | variable
          | constant
          ;
variable: NAME | NAME '[' expression ']' ;
constant: NAME | '#' NAME ;
