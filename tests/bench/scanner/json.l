%%
\"([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*\"  VALUED(STRING);
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?          VALUED(NUMBER);
true        return TRUE;
false       return FALSE;
null        return NUL;
[][{}:,]    return yytext[0];
[ \t\r\n]+  ;
.           return YYUNDEF;
