/* The scanner's own main, and a rule that can match nothing. */
%option main case-insensitive
%x REST
%%
"%option"   BEGIN(REST);
<REST>[a-z ]*   printf("[%s]", yytext); BEGIN(INITIAL);
[A-D]+      printf("<%s>", yytext);
[^a-d]
