/* Short forms with values that can only be moved. */
%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.assert
%locations
%code requires {
#include <memory>
typedef std::unique_ptr<int> Box;
}
%code {
static yy::parser::symbol_type yylex();
static Box box(int number) { return Box(new int(number)); }
}
%token <Box> DIGIT
%nterm <Box> sum term
%left '+' '*'
%rule %inline sign <int>: '-' { $$ = -1; } | %empty { $$ = 1; } ;
%rule %inline doubled <Box>: 'd' DIGIT { $$ = box(2 * *$2); } | 'i' DIGIT[it] ;
%rule %inline operator: '+' { + } | '*' { * } ;
%rule noisy(X): X { std::cout << "noise "; } ;
%%
lines: (line ';'+)* ;
line: sum ('=' DIGIT)?[other] {
        const Box given = $other;
        std::cout << *$sum << (given ? " given" : "") << '\n';
    } ;
sum: term | sum operator sum { $$ = box(*$1 $2 *$3); } ;
term: sign DIGIT { $$ = box($sign * *$DIGIT); std::cout << @sign << ' '; }
    | delimited('(', sum, ')')
    | doubled
    | 'n' noisy(DIGIT) { $$ = $2; }
    ;
%%
static yy::parser::symbol_type yylex()
{
    static yy::location at;
    const int c = std::cin.get();
    at.step();
    at.columns();
    if (c >= '0' && c <= '9')
        return yy::parser::make_DIGIT(box(c - '0'), at);
    return yy::parser::symbol_type(c == '\n' ? 0 : c, at);
}

void yy::parser::error(const location_type &at, const std::string &message)
{
    std::cout << at << ": " << message << '\n';
}

int main() { return yy::parser()(); }
