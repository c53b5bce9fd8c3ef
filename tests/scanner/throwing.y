/* Values and locations with constructors, and exceptions from both kinds of action. */

%define api.pure full
%define api.value.type {Value}
%define api.location.type {Place}
%locations

%code requires {
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

struct Value {
    std::string text = "fresh";
    std::vector<int> numbers;
};

struct Place {
    std::string file = "a name too long to lie within the string";
    int first_line = 1, first_column = 1, last_line = 1, last_column = 1;
};
}

%code {
static void yyerror(const Place *at, const char *message)
{
    std::printf("%s in %c ", message, at->file[0]);
}
}

%token <text> WORD STAR LET "let"
%pattern WORD /[a-z]+/ { $$ = std::string(yytext, yyleng) + std::string(40, ' '); }
%pattern STAR /\*/
%skip / / { YYPUSH_MODE(INITIAL); YYAPPEND(yytext, yyleng); YYAPPEND_BYTE(*YYCSTRING); }
%skip /!+/ { YYLESS(yyleng - yyleng / 2); throw std::runtime_error("pattern"); }

%%

items:
    %empty
  | items WORD  { std::printf("%c ", $2[0]); }
  | items STAR  { std::printf("%s ", $2.c_str()); }
  | items LET   { std::printf("%s ", $2.c_str()); }
  | items '?'   { throw std::runtime_error("rule"); }
  ;

%%

int main()
{
    for (;;) {
        try {
            return yyparse();
        } catch (const std::runtime_error &error) {
            std::printf("%s ", error.what());
        }
    }
}
