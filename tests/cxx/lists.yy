/* Lists and options, nested, inlined and handed on, over a stack that keeps growing. The test
 * chooses the kind of value. */
%language "c++"
%locations
%code requires {
#define YYINITDEPTH 1
}
%code {
static int yylex(yy::parser::value_type *value, yy::parser::location_type *at);
}
%token <int> DIGIT
%%
all: part*[parts] { std::cout << $parts.count << " parts\n"; } ;
part: bracketed[list] ioption('!')[loud] {
        std::cout << $list.count << ':';
        for (std::size_t i = 0; i < $list.count; i++)
            std::cout << ' ' << $list[i] << '@' << @list[i].begin.column;
        std::cout << ($loud.present ? " loud\n" : "\n");
        if ($list.items.size() != $list.count)
            YYABORT;
    }
    | '(' separated_nonempty_list(';', DIGIT*)[rows] ')' {
        std::cout << $rows.count << " rows:";
        for (std::size_t i = 0; i < $rows.count; i++) {
            int sum = 0;
            for (std::size_t j = 0; j < $rows[i].count; j++)
                sum += $rows[i][j];
            std::cout << ' ' << sum;
        }
        std::cout << '\n';
    }
    | '<' separated_nonempty_list(',', DIGIT?)[cells] '>' {
        for (std::size_t i = 0; i < $cells.count; i++)
            std::cout << ($cells[i].present ? std::to_string($cells[i]) : "-") << '\n';
    }
    ;
bracketed: '[' separated_list(',', DIGIT) ']' { $$ = $2; } ;
%%
template <typename Value> auto store(Value *value, int digit) -> decltype(void(value->DIGIT))
{
    value->DIGIT = digit;
}

template <typename Value>
auto store(Value *value, int digit) -> decltype(void(value->template as<int>()))
{
    value->template emplace<int>(digit);
}

static int yylex(yy::parser::value_type *value, yy::parser::location_type *at)
{
    char c = 0;
    std::cin >> c;
    at->step();
    at->columns();
    if (c < '0' || c > '9')
        return c;
    store(value, c - '0');
    return yy::parser::token::DIGIT;
}

void yy::parser::error(const location_type &, const std::string &message) { std::cout << message; }

int main() { return yy::parser()(); }
