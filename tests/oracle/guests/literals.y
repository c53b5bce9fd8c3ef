%code {
#include <cstdio>
static int yylex() { return 0; }
static void yyerror(const char *) {}
}
%%
top : %empty { std::printf("%s %d", R"x(a " } b)x", 1'000'000); } ;
%%
int main()
{
    const int status = yyparse();
    std::printf(" %s", R"($1 %% {)");
    return status + 0'0;
}
