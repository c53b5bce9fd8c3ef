/* A %union, a prefix, nested namespaces, and the location class that two.yy borrows. */
%skeleton "lalr1.cc"
%define api.prefix {one_}
%define api.namespace {::outer::inner}
%define api.parser.class {Adder}
%define api.token.prefix {T_}
%define parse.error verbose
%locations
%param {const char *text} {int &read}
%union { int number; }
%token <number> DIGIT "digit"
%token END 0 "the end"
%nterm <number> sum
%code {
static int one_lex(outer::inner::Adder::semantic_type *value, outer::inner::location *at,
                   const char *text, int &read)
{
    at->step();
    *at += 1;
    value->number = text[read] - '0';
    const char c = text[read++];
    return c >= '0' && c <= '9' ? static_cast<int>(outer::inner::Adder::token::T_DIGIT) : c;
}
}
%initial-action { static const std::string name = "text"; @$.initialize(&name, 3); }
%%
all: sum { std::cout << @$ << ": sum " << $1 << ' ' << yystack_[0].value.number << '\n'; }
   | 'r' { return 5; } ;
sum: DIGIT | sum '+' DIGIT { $$ += $3; } ;
%%
void outer::inner::Adder::error(const location_type &at, const std::string &message)
{
    std::cout << at << ": " << message << " in " << text << ' ' << token::T_ONE_UNDEF << '\n';
}
