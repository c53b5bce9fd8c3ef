/* Raw tokens, copied symbols, the user's YYLLOC_DEFAULT, and the main program for one.yy. */
%language "c++"
%define api.namespace {two}
%define api.value.type variant
%define api.token.constructor
%define api.token.raw
%define api.location.type {outer::inner::location}
%locations
%code requires {
#include "one.hh"
#include <map>
}
%code {
#define YYLLOC_DEFAULT(current, rhs, count) (current = YYRHSLOC(rhs, count) + 10)
static std::vector<two::parser::symbol_type> waiting;
#define yylex() (waiting[next++])
}
%parse-param {std::size_t next}
%token <std::pair<int, std::string>> PAIR
%nterm <std::pair<int, std::string>> item alias
%nterm <std::map<int, std::string>> table
%%
all: table { for (const auto &entry : $1) std::cout << entry.second << @1 << '\n'; } ;
table: %empty { } | table alias { $$ = $1; $$.insert($2); std::cout << @2 << $2.first << '\n'; } ;
alias: item ;
item: PAIR ;
%%
void two::parser::error(const location_type &, const std::string &message) { std::cout << message; }

int main()
{
    for (const char *text : {"3+4", "3+", "3?", "r"}) {
        int read = 0;
        std::cout << outer::inner::Adder(text, read).parse() << '\n';
    }
    outer::inner::location at;
    std::cout << at + 3 << ' ' << at.end - 5 << '\n';
    waiting.push_back(two::parser::make_PAIR({2, "two"}, at + 1));
    waiting.push_back(two::parser::make_PAIR({1, "one"}, at + 2));
    waiting.push_back(two::parser::make_YYEOF(at));
    return two::parser(0)();
}
