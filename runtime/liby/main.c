/* The main function of POSIX's yacc library, -ly. */
#include <locale.h>

int yyparse(void);

int main(void)
{
    (void)setlocale(LC_ALL, "");
    return yyparse();
}
