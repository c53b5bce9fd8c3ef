/* Patterns that make a plain longest-match scanner quadratic. Prints the number of tokens, and
 * whether any allocation was large. */

%code top {
#include <stdlib.h>
static size_t largest;
#define YYMALLOC(size) malloc((size) > largest ? largest = (size) : (size))
#define YYFREE free
}

%code {
#include <stdio.h>
static long count;
static void yyerror(const char *message)
{
    (void)message;
}
}

%pattern TOKEN /a|a*b|c|(ccccccc)+d|<[^>]*>|\n+/
%skip / /

%%

tokens: %empty | tokens TOKEN { count++; } | tokens YYUNDEF { count++; } ;

%%

int main(void)
{
    const int result = yyparse();
    printf("%ld tokens, %s window\n", count, largest < 100000 ? "small" : "large");
    return result;
}
