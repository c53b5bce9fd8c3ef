/* The epilogue of a forged grammar: its lexer, its reports, and a main that parses each line of the
 * input, in which the letter 'a' stands for the first token. */

typedef yy::parser Parser;
#ifdef LOCATIONS
typedef Parser::location_type Location;
#else
typedef int Location;
#endif

static int next_code(Location *at)
{
    const int chance = probe::roll();
    if (++probe::steps > 2000 || chance == 0)
        throw probe::Thrown();
#ifdef LOCATIONS
    at->begin.column = 2 * probe::steps;
    at->end.column = 2 * probe::steps + 2;
#endif
    static_cast<void>(at);
    if (chance == 1)
        throw Parser::syntax_error(AT(*at) "from the lexer");
    if (chance == 2)
        return Parser::token::YYerror;
    if (chance == 3)
#ifdef TOKEN_CONSTRUCTOR
        return Parser::token::YYUNDEF;
#else
        return 9999;
#endif
    const int code = *probe::input ? 300 + *probe::input++ - 'a' : 0;
    probe::say("read " + std::to_string(code));
    return code;
}

/* The forge gives the tokens their types in turn. */
static int type_of(int code)
{
    return code >= 300 && code < Parser::token::YYUNDEF ? code % 4 : 0;
}

#ifdef TOKEN_CONSTRUCTOR
static Parser::symbol_type yylex()
{
    Location at = Location();
    const int code = next_code(&at);
    switch (type_of(code)) {
    case 1:
        return Parser::symbol_type(code, Small(probe::steps) AND_AT(at));
    case 2:
        return Parser::symbol_type(code, Large(probe::steps) AND_AT(at));
    case 3:
        return Parser::symbol_type(code, probe::steps AND_AT(at));
    default:
        return Parser::symbol_type(code AND_AT(at));
    }
}
#else
static int yylex(Parser::value_type *value AND_AT(Location *at))
{
#ifndef LOCATIONS
    Location *const at = nullptr;
#endif
    const int code = next_code(at);
#ifdef VARIANT
    switch (type_of(code)) {
    case 1:
        value->emplace<Small>(probe::steps);
        break;
    case 2:
        value->emplace<Large>(probe::steps);
        break;
    case 3:
        value->emplace<int>(probe::steps);
        break;
    default:
        break;
    }
#else
    value->Small = probe::steps + type_of(code);
#endif
    return code;
}
#endif

void Parser::error(AT(const Location &at) const std::string &message)
{
    probe::say(message + PLACE(at));
}

#ifdef CUSTOM
void Parser::report_syntax_error(const context &error) const
{
    symbol_kind_type expected[3];
    std::string line = std::string("no ") + error.lookahead().name() + PLACE(error.location()) +
                       " but " + std::to_string(error.expected_tokens(nullptr, 0));
    for (int i = 0, count = error.expected_tokens(expected, 3); i < count; i++)
        line += std::string(" ") + symbol_name(expected[i]);
    probe::say(line);
}
#endif

static void parse_line(const std::string &line, unsigned long seed, long fuse)
{
    probe::input = line.c_str();
    probe::dice = seed;
    probe::has_faults = seed % 2 == 1;
    probe::fuse = fuse;
    probe::is_silent = fuse >= 0;
    probe::steps = 0;
    int calls = 0;
    try {
        Parser parser(calls);
#if YYDEBUG
        parser.set_debug_stream(std::cout);
        parser.set_debug_level(fuse < 0 && seed % 3 == 0);
#endif
        probe::say("result " + std::to_string(parser.parse()));
    } catch (const probe::Thrown &) {
        probe::say("thrown");
    }
    probe::say("calls " + std::to_string(calls));
    probe::require(probe::alive.empty(), "a value has not been destroyed");
}

/* With an argument, each line is parsed again while each of its first constructors throws. */
int main(int argc, char **)
{
    unsigned long seed = 0;
    for (std::string line; std::getline(std::cin, line);) {
        for (int round = 0; round < 6; round++)
            parse_line(line, ++seed, -1);
        for (long fuse = 0; argc > 1 && fuse < 60; fuse++)
            parse_line(line, seed - fuse % 2, fuse);
    }
}
