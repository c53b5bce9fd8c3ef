/* The C++ around a grammar of tests/forms/random_values, whose strings can here only be moved. */
%language "c++"
%define api.value.automove
%define parse.assert
%code requires {
#include <memory>
#include <string>
#define YYINITDEPTH 3
typedef std::unique_ptr<std::string> Text;
}
%code {
static std::string walked, said;
static inline void put(const std::string &text) { walked += text; }
static inline void take(Text text) { put(text ? *text : "0"); }
static inline void say() { said += walked + ";", walked.clear(); }
static inline Text finish()
{
    Text made(new std::string("(" + walked + ")"));
    walked.clear();
    return made;
}
static int yylex(yy::parser::value_type *value);
}
%rule wrap(A, X, B): A X B ;
%rule pass(A, X, B): A X B { $$ = $X; } ;
%rule %inline inline_wrap(A, X, B): A X B ;
%rule %inline inline_pass(A, X, B): A X B { $$ = $2; } ;
%code epilogue {
static int next, missing, words;

static int yylex(yy::parser::value_type *value)
{
    const int token = tokens[next += next == missing];
    next += token != 0;
    words += token == yy::parser::token::WORD;
    if (token == yy::parser::token::WORD || token == yy::parser::token::SEPARATOR)
        value->emplace<Text>(new std::string("w" + std::to_string(words) + " "));
    return token;
}

void yy::parser::error(const std::string &) {}

/* After the good input it leaves out each token in turn, for the sanitizer to find leaks. */
int main()
{
    missing = -1;
    if (yy::parser()() != 0 || said != expected) {
        std::cout << "got      " << said << "\nexpected " << expected << '\n';
        return 1;
    }
    for (missing = 0; tokens[missing] != 0; missing++) {
        next = 0;
        yy::parser()();
    }
}
}
