/* Values and locations with constructors. */
%code requires {
#include <memory>
#include <string>
struct Place {
    std::shared_ptr<int> column;
};
#define YYLLOC_DEFAULT(Current, Rhs, N) (Current) = YYRHSLOC(Rhs, N)
}
%code {
#include <cstdio>
static int yylex(void);
static void yyerror(const char *message) { std::puts(message); }
}
%define api.value.type {std::string}
%define api.location.type {Place}
%token WORD
%%
unit: ('(' WORD* ')')+[rows] ioption('!' WORD)[last] {
    for (size_t i = 0; i < $rows.count; i++)
        for (size_t j = 0; j < $rows[i].count; j++)
            std::printf("%c%d ", $rows[i][j][0], *@rows[i][j].column);
    if ($last.present)
        throw $last;
    std::printf("%d\n", (int)$rows[0].items[1].size());
} ;
%%
static int yylex(void)
{
    static int column;
    const int c = std::getchar();
    yylval = std::string(100, (char)c);
    yylloc.column = std::make_shared<int>(++column);
    return c == EOF ? 0 : c >= 'a' ? WORD : c;
}

int main()
{
    try {
        return yyparse();
    } catch (const std::string &word) {
        std::printf("threw %c\n", word[0]);
    }
}
