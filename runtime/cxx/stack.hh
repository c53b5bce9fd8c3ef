/* Why the states have returned to parse(). */
enum {
    YYEVENT_RETURN, /* An action's own return statement, which cannot set an event. */
    YYIF_SPLIT(YYEVENT_GO_ON, ) YYEVENT_ACCEPT,
    YYEVENT_ABORT,
    YYEVENT_WRONG_TOKEN,
    YYEVENT_SYNTAX_ERROR,
    YYEVENT_REPORTED, /* By the lexer. */
    YYEVENT_RAISED_ERROR
};

#if YYSTATE_COUNT > 65535
typedef int yystate_number;
#else
typedef unsigned short yystate_number;
#endif

/* A location lives as long as its slot. A value lives from its push to its pop. */
struct YYPARSER::yyslot {
    yystate_number yynumber; /* Of the state. */
    yystate_number yyclass;  /* Likewise, for the gotos. */
    int yyowner;             /* The symbol, or another whose value is destroyed in the same way. */
    value_type value;
    YYIF_LOCATIONS(location_type location;)
    YYIF_FORMS(yyform yyrecord;)
};

/* The empty alternatives of inlined rules keep their records above the top. */
#define YYSLACK (YYSPARE_SLOTS YYIF_FORMS(+16))

/* One call of parse(). Whenever the user's code runs, `yystack.yytop` is right and every slot up to
 * it holds a value, so an exception from anywhere finds all that there is to destroy. */
struct YYPARSER::yyrun {
    /* Slots that own their values, but know nothing of %destructor. */
    struct yyblock {
        yyslot *yybottom, *yytop, *yyheap;

        ~yyblock()
        {
            while (yytop != yybottom)
                yypop();
            delete[] yyheap;
        }
        void yypop() noexcept
        {
            YYIF_VARIANT(yyvisit(yytop->yyowner, yydestroyer{yytop->value});)
            yytop--;
        }
    };

#if YYVARIANT
    /* Unlike yymover, it leaves the source to its block. */
    struct yyrelocator {
        value_type &yyto, &yyfrom;
        template <typename YYT> void yyon() const
        {
            yyto.emplace<YYT>(std::move(yyfrom.as<YYT>()));
        }
    };

    /* $$ as a variable of its own type, which the compiler can keep in registers. */
    template <typename YYT, bool = std::is_trivially_destructible<YYT>::value> struct yybox {
        YYT yyheld;
        yybox() : yyheld()
        {
        }
        template <typename YYSame> YYSame &as() noexcept
        {
            return yyheld;
        }
        void yyplace(value_type &yyto)
        {
            yyto.emplace<YYT>(std::move(yyheld));
        }
        static void yypass(value_type &yyto, value_type &yyfrom)
        {
            yyto.move<YYT>(yyfrom);
        }
        static void yyend(value_type &yyvalue) noexcept
        {
            yyvalue.destroy<YYT>();
        }
    };
    /* With containers moved and destroyed inline in every rule, a parser is slow to compile. */
    template <typename YYT> struct yybox<YYT, false> : yybox<YYT, true> {
        typedef yybox<YYT, true> yyinline;
        YYNOINLINE yybox()
        {
        }
        YYNOINLINE ~yybox()
        {
        }
        YYNOINLINE void yyplace(value_type &yyto)
        {
            yyinline::yyplace(yyto);
        }
        static YYNOINLINE void yypass(value_type &yyto, value_type &yyfrom)
        {
            yyinline::yypass(yyto, yyfrom);
        }
        static YYNOINLINE void yyend(value_type &yyvalue) noexcept
        {
            yyinline::yyend(yyvalue);
        }
    };
    template <typename YYT> struct yyresult {
        yybox<YYT> value;
        YYIF_LOCATIONS(location_type location = location_type();)
    };
    struct yyno_result {
        YYIF_LOCATIONS(location_type location = location_type();)
    };
#else
    struct yyresult {
        value_type value;
        YYIF_LOCATIONS(location_type location;)
    };
#endif

    /* As actions index the stack: from the top. */
    struct yyview {
        yyslot *yybottom, *yytop;
        yyslot &operator[](ptrdiff_t yydepth) const
        {
            return yytop[-yydepth];
        }
        ptrdiff_t size() const
        {
            return yytop - yybottom + 1;
        }
    };

    YYPARSER &yyparser;
    symbol_type yylookahead;
#if YYVARIANT && YYDESTRUCTORS
    symbol_type yyhead; /* $$ in a rule with a %destructor. */
#endif
    int yylength = YYNO_RULE; /* Of the rule whose action runs. */
    int yyerrors = 0;
    int yyrecovering = 0; /* How many tokens to shift until errors are reported again. */
    int yyevent = YYEVENT_RETURN;
    int yystate_to_resume = 0; /* Negative to go on at yyentry. */
#if YYSPLIT
    int yyentry = 0;
    int (YYPARSER::*yynext)(yyrun *, yyslot *);
    size_t yydepth_mark = 0;
#endif
#if YYLOCATIONS && YYRESUMES
    yyslot yyerror_range[3];
#endif
#if YYLAC
    bool yyverified = false;
    mutable std::vector<int> yytrial;
    bool yywould_shift(int yysymbol) const;
    bool yyverify();
    void yyforget(const char *yywhy);
#endif
    /* Large values start on the heap, since a thread's stack can be small. */
    static constexpr size_t yyfirst_count = YYINITDEPTH + YYSLACK;
    static constexpr bool yyfirst_fit = sizeof(yyslot) <= 32768 / yyfirst_count;
    yyslot yyfirst[yyfirst_fit ? yyfirst_count : 1];
    yyblock yystack;
    yyslot *yylimit;

    explicit yyrun(YYPARSER &yyof) : yyparser(yyof), yystack{yyfirst, yyfirst, nullptr}
    {
        if (!yyfirst_fit)
            yystack.yybottom = yystack.yytop = yystack.yyheap = new yyslot[yyfirst_count]();
        yylimit = yystack.yybottom + (YYINITDEPTH);
    }
    ~yyrun()
    {
        YYIF_VARIANT(yyabandon();)
    }

    void yystart();

    YYCOLD yyslot *yygrow()
    {
        const ptrdiff_t yyroom = 2 * (yystack.yytop - yystack.yybottom + 1);
        yyslot *const yynew = new yyslot[YYCAST(size_t, yyroom) + YYSLACK]();
        yyblock yyother{yynew, yynew, yynew};
        for (ptrdiff_t yyi = 0; yyi < yyroom / 2; yyi++) {
            yyslot &yyto = yynew[yyi], &yyfrom = yystack.yybottom[yyi];
#if YYVARIANT
            yyto.yynumber = yyfrom.yynumber;
            yyto.yyclass = yyfrom.yyclass;
            yyto.yyowner = yyfrom.yyowner;
            YYIF_LOCATIONS(yyto.location = yyfrom.location;)
            YYIF_FORMS(yyto.yyrecord = std::move(yyfrom.yyrecord);)
            yyvisit(yyfrom.yyowner, yyrelocator{yyto.value, yyfrom.value});
#else
            yyto = std::move(yyfrom);
#endif
            yyother.yytop = &yyto;
        }
        std::swap(yystack.yybottom, yyother.yybottom);
        std::swap(yystack.yytop, yyother.yytop);
        std::swap(yystack.yyheap, yyother.yyheap);
        yylimit = yynew + yyroom;
        return yystack.yytop;
    }

    /* Runs the slot's %destructor, and destroys its value. */
    void yydiscard(yyslot &yyat YYUNUSED) YYIF_VARIANT(noexcept)
    {
        YYIF_DESTRUCTORS(
            yyparser.yydestruct(yyat.yyowner, yyat.value YYAND_LOCATION(yyat.location));)
        YYIF_VARIANT(yyvisit(yyat.yyowner, yydestroyer{yyat.value});)
    }

    void yypop(const char *yywhy YYUNUSED)
    {
#if YYFULL_TRACE && YYTRACING
        if (yyparser.yydebug_ && yywhy)
            yytrace(yywhy, *yystack.yytop);
#endif
        yydiscard(*yystack.yytop--);
    }

    void yydiscard_head()
    {
#if YYVARIANT && YYDESTRUCTORS
        yyhead.clear();
#endif
    }

    /* After an action that gave up. Plain values are then the action's to free. */
    void yypop_rule()
    {
        yydiscard_head();
        for (; yylength > 0; yylength--) {
#if YYVARIANT
            yypop(nullptr);
#else
            yystack.yypop();
#endif
        }
        yylength = YYNO_RULE;
        yytrace_stack();
    }

    /* A variant stays until the token is cleared. */
    void yydiscard_token(const char *yywhy YYUNUSED)
    {
        if (yylookahead.empty())
            return;
#if YYTRACING
        if (yyparser.yydebug_ && yywhy)
            yytrace_token(yywhy);
#endif
#if !YYVARIANT && YYDESTRUCTORS
        const int yykind = yylookahead.kind();
        yylookahead.clear();
        yyparser.yydestruct(yykind, yylookahead.value YYAND_LOCATION(yylookahead.location));
#endif
    }

    void yyfinish()
    {
        yydiscard_head();
        yydiscard_token("Cleanup: discarding lookahead");
        yypop_rule();
        while (yystack.yytop != yystack.yybottom)
            yypop("Cleanup: popping");
    }

    void yyabandon()
    {
        yydiscard_token(nullptr);
        while (yystack.yytop != yystack.yybottom)
            yypop(nullptr);
    }

    void yytrace_stack() const
    {
#if YYFULL_TRACE && YYTRACING
        if (!yyparser.yydebug_)
            return;
        *yyparser.yycdebug_ << "Stack now";
        for (const yyslot *yyat = yystack.yybottom; yyat <= yystack.yytop; yyat++)
            *yyparser.yycdebug_ << ' ' << yyat->yynumber;
        *yyparser.yycdebug_ << '\n';
#endif
    }

#if YYTRACING
    YYCOLD void yytrace(const char *yytitle, const yyslot &yyat) const
    {
        yyparser.yyprint(yytitle, yyat.yyowner, yyat.value YYAND_LOCATION(yyat.location));
    }

    YYCOLD void yytrace_token(const char *yytitle) const
    {
        yyparser.yyprint(yytitle, yylookahead.kind(),
                         yylookahead.value YYAND_LOCATION(yylookahead.location));
    }

    YYCOLD void yytrace_state() const
    {
        *yyparser.yycdebug_ << "Entering state " << yystack.yytop->yynumber << '\n';
        yytrace_stack();
    }

    YYCOLD void yytrace_rule(int yyrule, int yycount YYUNUSED) const
    {
        *yyparser.yycdebug_ << "Reducing stack by rule " << yyrule << " (line "
                            << +yyrule_line[yyrule] << "):\n";
#if YYFULL_TRACE
        for (int yyi = 1; yyi <= yycount; yyi++) {
            *yyparser.yycdebug_ << "   $" << yyi;
            yytrace(" =", yystack.yytop[yyi - yycount]);
        }
#endif
    }

    template <typename YYSymbol> YYCOLD void yytrace_result(int yyrule, const YYSymbol &yyat) const
    {
        yyparser.yyprint("-> $$ =", yyr1[yyrule + 1], yyat.value YYAND_LOCATION(yyat.location));
    }
#endif
};
