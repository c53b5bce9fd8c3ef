/* Going from file to file, with yywrap, <<EOF>> and yyrestart. */
%{
static int wraps;
static FILE *file_of(const char *text)
{
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    return file;
}
%}
%x LAST
%%
^[a-z]+     printf("[first %s]", yytext);
[a-z]+      printf("[%s]", yytext);
!           fclose(yyin); yyrestart(file_of("fresh start"));
#           BEGIN(LAST);
<LAST><<EOF>>   fclose(yyin); yyin = file_of("very last"); YY_NEW_FILE; BEGIN(INITIAL);
%%
int yywrap(void)
{
    printf("[wrap %d]", ++wraps);
    if (wraps > 2)
        return 1;
    fclose(yyin);
    yyin = file_of(wraps == 1 ? "ken two! dropped" : "three #four");
    return 0;
}

int main(void)
{
    yyin = file_of("one to");
    printf("%d\n", yylex());
    printf("%d\n", yylex());
    fclose(yyin);
    yyin = file_of("after the end");
    printf("%d\n", yylex());
    fclose(yyget_in());
    yyset_in(file_of("a line\nand another\n"));
    yy_set_interactive(1);
    printf("%d\n", yylex());
    fclose(yyin);
    return yylex_destroy();
}
