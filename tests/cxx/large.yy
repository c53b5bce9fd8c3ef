/* 200 such values are more than the test's C stack, and the list outgrows the parser's. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%code requires {
struct Large {
    int count = 0;
    char filling[8000] = {};
};
}
%code {
static yy::parser::symbol_type yylex()
{
    static int count;
    return count++ < 1000 ? yy::parser::make_ITEM() : yy::parser::make_YYEOF();
}
}
%token ITEM
%nterm <Large> items
%%
all: items { std::cout << $items.count << '\n'; } ;
items: %empty { } | ITEM items { $$.count = $2.count + 1; } ;
%%
void yy::parser::error(const std::string &) {}

int main() { return yy::parser().parse(); }
