static size_t bracket_length;
static int is_comment;
/*!re2c
    hex = [0-9a-fA-F];
    decimal = ([0-9]+ "."? [0-9]* | "." [0-9]+) ([eE] [+-]? [0-9]+)?;
    binary = "0" [xX] (hex+ "."? hex* | "." hex+) ([pP] [+-]? [0-9]+)?;
    escape = [\\] ([\x01-\xff] | "z" [ \t-\r]*);

    "and"       { RETURN(AND); }
    "break"     { RETURN(BREAK); }
    "do"        { RETURN(DO); }
    "else"      { RETURN(ELSE); }
    "elseif"    { RETURN(ELSEIF); }
    "end"       { RETURN(END); }
    "false"     { RETURN(FALSE); }
    "for"       { RETURN(FOR); }
    "function"  { RETURN(FUNCTION); }
    "goto"      { RETURN(GOTO); }
    "if"        { RETURN(IF); }
    "in"        { RETURN(IN); }
    "local"     { RETURN(LOCAL); }
    "nil"       { RETURN(NIL); }
    "not"       { RETURN(NOT); }
    "or"        { RETURN(OR); }
    "repeat"    { RETURN(REPEAT); }
    "return"    { RETURN(RETURN); }
    "then"      { RETURN(THEN); }
    "true"      { RETURN(TRUE); }
    "until"     { RETURN(UNTIL); }
    "while"     { RETURN(WHILE); }
    ".."        { RETURN(CONCAT); }
    "..."       { RETURN(ELLIPSIS); }
    "::"        { RETURN(LABEL); }
    "=="        { RETURN(EQUAL); }
    "~="        { RETURN(UNEQUAL); }
    "<="        { RETURN(AT_MOST); }
    ">="        { RETURN(AT_LEAST); }
    "<<"        { RETURN(SHIFT_LEFT); }
    ">>"        { RETURN(SHIFT_RIGHT); }
    "//"        { RETURN(FLOOR_DIVIDE); }
    [-+*/%^#&~|<>=(){}[\];:,.]  { RETURN(*start); }
    [A-Za-z_][A-Za-z0-9_]*      { VALUED(NAME); }
    decimal | binary            { VALUED(NUMBER); }
    ["] ([^"\\\n\x00] | escape)* ["] | ['] ([^'\\\n\x00] | escape)* ['] { VALUED(STRING); }
    [ \t-\r]+   { continue; }
    ("--" | "#!") ([^[\n\x00][^\n\x00]* | "[" "="* ([^=[\n\x00][^\n\x00]*)?)? { continue; }
    "--[" "="* "[" { bracket_length = (size_t)(YYCURSOR - start) - 2; is_comment = 1; goto bracketed; }
    "[" "="* "["   { bracket_length = (size_t)(YYCURSOR - start); is_comment = 0; goto bracketed; }
    [\x00]      { RETURN(start == limit ? YYEOF : YYUNDEF); }
    *           { RETURN(YYUNDEF); }
*/
bracketed:
start = YYCURSOR;
/*!re2c
    [^\]\x00]+ | "]" "="* { goto bracketed; }
    "]" "="* "]" {
        if ((size_t)(YYCURSOR - start) != bracket_length) {
            YYCURSOR--;
            goto bracketed;
        }
        if (is_comment)
            continue;
        VALUED(STRING);
    }
    *           { RETURN(YYUNDEF); }
*/
