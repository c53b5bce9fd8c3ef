%code { int yylex(void); void yyerror(const char *); }
%%
top : 'a' ;
