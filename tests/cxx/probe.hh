/* What forged C++ grammars report to. Every event is printed, and every value is counted. Whether
 * an action or the lexer fails depends only on how many of them have run, so two right parsers
 * print the same. How often they move a value differs, so a run in which constructors throw is
 * silent. */
#include <cstdio>
#include <cstdlib>
#include <set>
#include <string>

namespace probe
{

struct Thrown {
};

static std::set<const void *> alive;
static unsigned long dice;
static long fuse; /* Constructions until one throws; negative for never. */
static bool is_silent;
static bool has_faults; /* Actions and the lexer fail now and then. */
static int steps;
static const char *input;

inline void require(bool holds, const char *complaint)
{
    if (!holds) {
        std::fprintf(stderr, "%s\n", complaint);
        std::abort();
    }
}

inline void say(const std::string &line)
{
    if (!is_silent)
        std::puts(line.c_str());
}

/* From 0 to 63. */
inline int roll()
{
    dice = (dice * 1103515245 + 12345) & 0x7fffffff;
    return has_faults ? static_cast<int>(dice >> 16 & 63) : 63;
}

/* Each N is a type of its own, with another size. */
template <int N> struct Value {
    explicit Value(int from = 0) : number(from), mark(N)
    {
        enter();
    }
    Value(Value &&other) : number(other.get()), mark(N)
    {
        enter();
        other.number = -1;
    }
    Value &operator=(Value &&other)
    {
        const int taken = other.get();
        other.number = -1;
        get();
        number = taken;
        return *this;
    }
#ifndef MOVE_ONLY
    Value(const Value &other) : number(other.get()), mark(N)
    {
        enter();
    }
    Value &operator=(const Value &other)
    {
        return get(), number = other.get(), *this;
    }
#endif
    ~Value()
    {
        get();
        alive.erase(this);
    }

    int get() const
    {
        require(alive.count(this) == 1, "a value is used or destroyed outside its life");
        require(mark == N, "a value is taken for another type");
        return number;
    }

  private:
    void enter()
    {
        if (fuse-- == 0)
            throw Thrown();
        require(alive.insert(this).second, "a value is constructed over another");
    }
    int number, mark;
    char padding[8 * N] = {};
};

inline int number(int value)
{
    return value;
}
template <int N> int number(const Value<N> &value)
{
    return value.get();
}

} // namespace probe

/* In an action, after it has set $$. A grammar with cycles may never end by itself. */
#define ACTION(rule, sum)                                                                     \
    probe::say("rule " #rule " " + std::to_string(sum) + PLACE(yylhs.location) + " errors " + \
               std::to_string(yynerrs_) + (YYRECOVERING() ? " recovering" : "") +             \
               (yyla.empty() ? "" : " holding " + std::to_string(yyla.kind())));              \
    if (++probe::steps > 2000)                                                                \
        YYABORT;                                                                              \
    calls++;                                                                                  \
    switch (probe::roll()) {                                                                  \
    case 0:                                                                                   \
        YYABORT;                                                                              \
    case 1:                                                                                   \
        YYACCEPT;                                                                             \
    case 2:                                                                                   \
    case 3:                                                                                   \
        YYERROR;                                                                              \
    case 4:                                                                                   \
    case 5:                                                                                   \
    case 6:                                                                                   \
        yyerrok;                                                                              \
        break;                                                                                \
    case 7:                                                                                   \
        yyclearin;                                                                            \
        break;                                                                                \
    case 8:                                                                                   \
        throw probe::Thrown();                                                                \
    case 9:                                                                                   \
    case 10:                                                                                  \
        throw syntax_error(AT(yylhs.location) "from an action");                              \
    default:                                                                                  \
        break;                                                                                \
    }

#ifdef LOCATIONS
#include <sstream>
template <typename Location> std::string place_of(const Location &at)
{
    std::ostringstream text;
    text << " at " << at;
    return text.str();
}
#define PLACE(at) place_of(at)
#define AT(at) at,
#define AND_AT(at) , at
#else
#define PLACE(at) ""
#define AT(at)
#define AND_AT(at)
#endif
