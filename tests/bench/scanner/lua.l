%{
static int bracket_length, is_comment;
%}
%x LONG
hex     [0-9a-fA-F]
decimal ([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?
binary  0[xX]({hex}+\.?{hex}*|\.{hex}+)([pP][+-]?[0-9]+)?
escape  \\([\x01-\xff]|z[ \t-\r]*)
%%
"and"       return AND;
"break"     return BREAK;
"do"        return DO;
"else"      return ELSE;
"elseif"    return ELSEIF;
"end"       return END;
"false"     return FALSE;
"for"       return FOR;
"function"  return FUNCTION;
"goto"      return GOTO;
"if"        return IF;
"in"        return IN;
"local"     return LOCAL;
"nil"       return NIL;
"not"       return NOT;
"or"        return OR;
"repeat"    return REPEAT;
"return"    return RETURN;
"then"      return THEN;
"true"      return TRUE;
"until"     return UNTIL;
"while"     return WHILE;
".."        return CONCAT;
"..."       return ELLIPSIS;
"::"        return LABEL;
"=="        return EQUAL;
"~="        return UNEQUAL;
"<="        return AT_MOST;
">="        return AT_LEAST;
"<<"        return SHIFT_LEFT;
">>"        return SHIFT_RIGHT;
"//"        return FLOOR_DIVIDE;
[-+*/%^#&~|<>=(){}[\];:,.]  return yytext[0];
[A-Za-z_][A-Za-z0-9_]*      VALUED(NAME);
{decimal}|{binary}          VALUED(NUMBER);
\"([^"\\\n\0]|{escape})*\"|'([^'\\\n\0]|{escape})*'  VALUED(STRING);
[ \t-\r]+   ;
(--|#!)([^[\n\0][^\n\0]*|\[=*([^=[\n\0][^\n\0]*)?)?  ;
--\[=*\[    bracket_length = yyleng - 2; is_comment = 1; BEGIN(LONG);
\[=*\[      bracket_length = yyleng; is_comment = 0; BEGIN(LONG);
<LONG>[^\]\0]+|\]=*  ;
<LONG>\]=*\] {
    if (yyleng != bracket_length) {
        yyless(yyleng - 1);
    } else {
        BEGIN(INITIAL);
        if (!is_comment)
            VALUED(STRING);
    }
}
<LONG><<EOF>>  BEGIN(INITIAL); return YYUNDEF;
<*>.        return YYUNDEF;
