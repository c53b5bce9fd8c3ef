/* Lists and options. Each slot has a record, which holds the items of the list in that slot, or
 * tells whether its option is there. The items last until the record is used again. */
struct YYPARSER::yyform {
    struct yyany_items {
        virtual ~yyany_items()
        {
        }
    };
    template <typename YYT> struct yyitems_of : yyany_items {
        std::vector<YYT> yyall;
    };

    size_t yycount = 0;
    bool yypresent = false;
    std::unique_ptr<yyany_items> yyvalues;
    std::vector<yyform> yyinner; /* For each item that is itself a list or an option. */
    YYIF_LOCATIONS(std::vector<location_type> yylocations;)

    template <typename YYT> std::vector<YYT> &yyitems()
    {
        if (!yyvalues)
            yyvalues.reset(new yyitems_of<YYT>());
        return static_cast<yyitems_of<YYT> &>(*yyvalues).yyall;
    }

    void yyreset(size_t yynew_count, bool yyis_present)
    {
        *this = yyform();
        yycount = yynew_count;
        yypresent = yyis_present;
    }

    void yyadd(yyform *yynested YYAND_LOCATION(const location_type *yyat))
    {
        if (yynested)
            yyinner.push_back(std::move(*yynested));
        YYIF_LOCATIONS(yylocations.push_back(*yyat);)
        yycount++;
    }

    /* The item's own record may be this one. */
    void yyadd_first(yyform *yynested YYAND_LOCATION(const location_type *yyat))
    {
        yyform yynew;
        yynew.yypresent = true;
        yynew.yyadd(yynested YYAND_LOCATION(yyat));
        *this = std::move(yynew);
    }

    void yytake(yyform &yyother)
    {
        if (this != &yyother)
            *this = std::move(yyother);
    }
};

#define YYFORM_AT(yyoffset) (yytop[yyoffset].yyrecord)
#define YYFORM_CLEAR(yyoffset) YYFORM_AT(yyoffset).yyreset(0, false)
#define YYFORM_START(yyoffset) YYFORM_AT(yyoffset).yyreset(0, true)
#define YYFORM_FILL(yyoffset) YYFORM_AT(yyoffset).yyreset(1, true)
#define YYFORM_MOVE(yyto, yyfrom) YYFORM_AT(yyto).yytake(YYFORM_AT(yyfrom))
#define YYFORM_FIRST(yyoffset, ...) YYFORM_AT(yyoffset).yyadd_first(__VA_ARGS__)
#define YYFORM_ADD(yyoffset, ...) YYFORM_AT(yyoffset).yyadd(__VA_ARGS__)
