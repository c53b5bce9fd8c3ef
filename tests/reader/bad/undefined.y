%token NUMBER IDENTIFIER
%type <n> never_defined
%%
program: statment | program statement;
statement: NUMBR ';' | identifier '=' statment | wholly_unlike;
