%{
#include <cstdio>
struct Depth {
    int levels;
};
#define YYSTYPE Depth
static int yylex()
{
    static int count;
    count++;
    return count <= 5000 ? '(' : count <= 10000 ? ')' : 0;
}
static void yyerror(const char *message) { std::puts(message); }
%}
%locations
%%
top  : nest { std::printf("%d\n", $1.levels); } ;
nest : %empty { $$.levels = 0; } | '(' nest ')' { $$.levels = $2.levels + 1; } ;
%%
int main() { return yyparse(); }
