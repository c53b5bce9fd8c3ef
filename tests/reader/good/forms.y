/* options: -Wall,no-precedence */
%token NAME FN "fn"
%left '+' '-'
%left '*'
%precedence NEGATE
%rule braced(X): '{' X '}' ;
%rule %inline prefix: '-' %prec NEGATE | '*' ;
%rule unused: NAME ;
%%
unit: function+ ;
function: "fn" NAME ('(' separated_list(',', NAME) ')')? braced(statement*) ;
statement: ioption(NAME ':') sum ';' | braced(list(statement)) | option(NAME) '!' ;
sum: NAME | sum ('+' | '-' | '*') sum | prefix sum | '@' list('.' NAME) ;
%rule option(X): '?' X ;
