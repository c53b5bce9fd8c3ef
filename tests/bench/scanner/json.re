/*!re2c
    ["] ([^"\\\x00-\x1f] | [\\] (["\\/bfnrt] | "u" [0-9a-fA-F]{4}))* ["] { VALUED(STRING); }
    "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?          { VALUED(NUMBER); }
    "true"      { RETURN(TRUE); }
    "false"     { RETURN(FALSE); }
    "null"      { RETURN(NUL); }
    [[\]{}:,]   { RETURN(*start); }
    [ \t\r\n]+  { continue; }
    [\x00]      { RETURN(start == limit ? YYEOF : YYUNDEF); }
    *           { RETURN(YYUNDEF); }
*/
