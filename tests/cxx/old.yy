/* As grammars were written for Bison 2.5. */
%skeleton "lalr1.cc"
%define namespace "old"
%define parser_class_name "Reader"
%define variant
%define lex_symbol
%define define_location_comparison
%locations
%debug
%code {
static old::Reader::symbol_type yylex()
{
    static int count;
    return count++ == 0 ? old::Reader::make_WORD("word", old::location())
                        : old::Reader::make_END(old::location());
}
}
%token <std::string> WORD
%token END 0
%%
all: one ;
one: WORD {
        std::cout << "rule " << yyn << ": " << $1 << ", equal " << (@$ == @1) << '\n';
        YYCDEBUG << "from the action\n";
    } ;
%%
void old::Reader::error(const location_type &, const std::string &) {}

int main()
{
    old::Reader reader;
    reader.set_debug_level(1);
    return reader.parse();
}
