/* What programs ask of nodes. */

static const yyrecord yyno_record = {0, 0, 0, 0};

static const yyrecord *yynode_record(yynode yyn)
{
    return yyn.tree ? yyn.tree->yynodes + yyn.index : &yyno_record;
}

static int yynode_symbol(yynode yyn)
{
    return yyn.tree ? YYKIND_OF_SHAPE(yyn.tree, YYSHAPE_OF(yynode_record(yyn))) : 0;
}

static int yynode_has_children(yynode yyn)
{
    return yyn.tree && yynode_record(yyn)->yylink < yyn.index;
}

static size_t yynode_first_leaf(yynode yyn)
{
    while (yynode_has_children(yyn))
        yyn.index = yynode_record(yyn)->yylink;
    return yyn.index;
}

yynode yytree_node(const yytree *yyt, size_t yyindex)
{
    yynode yyn;
    yyn.tree = yyt && yyindex < yyt->yycount ? yyt : YYCAST(const yytree *, YYNULL);
    yyn.index = yyn.tree ? yyindex : 0;
    return yyn;
}

#define YYNO_NODE yytree_node(YYNULL, 0)

size_t yytree_node_count(const yytree *yyt)
{
    return yyt ? yyt->yycount : 0;
}

yynode yytree_root(const yytree *yyt)
{
    return yytree_node(yyt, yytree_node_count(yyt) - 1);
}

int yynode_is_null(yynode yyn)
{
    return !yyn.tree;
}

yytree_kind yynode_kind(yynode yyn)
{
    return YYCAST(yytree_kind, yynode_symbol(yyn));
}

const char *yynode_name(yynode yyn)
{
    return yyn.tree ? YYNAME_OF_KIND(yyn.tree, yynode_symbol(yyn)) : "";
}

int yynode_alternative(yynode yyn)
{
    return yyn.tree ? YYALTERNATIVE_OF_SHAPE(yyn.tree, YYSHAPE_OF(yynode_record(yyn))) : -1;
}

yytree_field yynode_field(yynode yyn)
{
    return YYCAST(yytree_field, YYFIELD_OF(yynode_record(yyn)));
}

const char *yynode_field_name(yynode yyn)
{
    const int yyfield = YYFIELD_OF(yynode_record(yyn));
    return yyn.tree && yyfield != 0 ? YYNAME_OF_FIELD(yyn.tree, yyfield) : "";
}

int yynode_is_named(yynode yyn)
{
    return yyn.tree && YYKIND_IS_NAMED(yyn.tree, yynode_symbol(yyn));
}

int yynode_is_inserted(yynode yyn)
{
    return (yynode_record(yyn)->yytag & YYTAG_INSERTED) != 0;
}

int yynode_is_skipped(yynode yyn)
{
    return (yynode_record(yyn)->yytag & YYTAG_SKIPPED) != 0;
}

int yynode_has_error(yynode yyn)
{
    if (!yyn.tree || yyn.tree->yyfault_count == 0)
        return 0;
    for (size_t yyi = yynode_first_leaf(yyn); yyi <= yyn.index; yyi++) {
        const yyrecord *yyr = yyn.tree->yynodes + yyi;
        if ((yyr->yytag & (YYTAG_INSERTED | YYTAG_SKIPPED)) || YYSHAPE_OF(yyr) == YYERROR_SHAPE)
            return 1;
    }
    return 0;
}

size_t yynode_start(yynode yyn)
{
    return yynode_record(yyn)->yystart;
}

size_t yynode_end(yynode yyn)
{
    return yynode_record(yyn)->yyend;
}

/* A user's own lexer may give offsets that lie outside the text. */
const char *yynode_text(yynode yyn)
{
    return yyn.tree && yynode_start(yyn) < yyn.tree->yylength ? yyn.tree->yytext + yynode_start(yyn)
                                                              : "";
}

size_t yynode_length(yynode yyn)
{
    const size_t yymost = yyn.tree ? yyn.tree->yylength : 0;
    const size_t yyend = yynode_end(yyn) < yymost ? yynode_end(yyn) : yymost;
    return yyend > yynode_start(yyn) ? yyend - yynode_start(yyn) : 0;
}

yynode yynode_first_child(yynode yyn)
{
    return yynode_has_children(yyn) ? yytree_node(yyn.tree, yynode_record(yyn)->yylink) : YYNO_NODE;
}

yynode yynode_last_child(yynode yyn)
{
    return yynode_has_children(yyn) ? yytree_node(yyn.tree, yyn.index - 1) : YYNO_NODE;
}

yynode yynode_next_sibling(yynode yyn)
{
    const yynode yyafter = yytree_node(yyn.tree, yyn.index + 1);
    return yynode_has_children(yyafter) ? YYNO_NODE
                                        : yytree_node(yyafter.tree, yynode_record(yyafter)->yylink);
}

yynode yynode_previous_sibling(yynode yyn)
{
    const size_t yyleaf = yynode_first_leaf(yyn);
    return yyn.tree && yyn.tree->yynodes[yyleaf].yylink == yyn.index
               ? yytree_node(yyn.tree, yyleaf - 1)
               : YYNO_NODE;
}

static yynode yynode_named_from(yynode yyn)
{
    while (yyn.tree && !yynode_is_named(yyn))
        yyn = yynode_next_sibling(yyn);
    return yyn;
}

yynode yynode_first_named_child(yynode yyn)
{
    return yynode_named_from(yynode_first_child(yyn));
}

yynode yynode_next_named_sibling(yynode yyn)
{
    return yynode_named_from(yynode_next_sibling(yyn));
}

yynode yynode_parent(yynode yyn)
{
    for (yynode yynext = yyn; yynext.tree; yynext = yynode_next_sibling(yyn))
        yyn = yynext;
    return yytree_node(yyn.tree, yyn.index + 1);
}

size_t yynode_child_count(yynode yyn)
{
    size_t yycount = 0;
    for (yyn = yynode_first_child(yyn); yyn.tree; yyn = yynode_next_sibling(yyn))
        yycount++;
    return yycount;
}

yynode yynode_child(yynode yyn, size_t yyindex)
{
    for (yyn = yynode_first_child(yyn); yyn.tree && yyindex > 0; yyindex--)
        yyn = yynode_next_sibling(yyn);
    return yyn;
}

yynode yynode_child_by_field(yynode yyn, yytree_field yyfield)
{
    yyn = yynode_first_child(yyn);
    while (yyn.tree && yynode_field(yyn) != yyfield)
        yyn = yynode_next_sibling(yyn);
    return yyn;
}

yynode yynode_child_by_field_name(yynode yyn, const char *yyname)
{
    for (yyn = yynode_first_child(yyn); yyn.tree; yyn = yynode_next_sibling(yyn)) {
        const char *yyown = yynode_field_name(yyn);
        size_t yyi = 0;
        while (yyown[yyi] != '\0' && yyown[yyi] == yyname[yyi])
            yyi++;
        if (yyown[yyi] == yyname[yyi])
            break;
    }
    return yyn;
}

/* Ends never decrease along the array. The first node to end after the offset is, or lies under,
 * the smallest one that holds it. */
yynode yytree_node_at(const yytree *yyt, size_t yyoffset)
{
    size_t yylow = 0;
    yynode yyn;
    for (size_t yyhigh = yytree_node_count(yyt); yylow < yyhigh;) {
        const size_t yymiddle = yylow + (yyhigh - yylow) / 2;
        if (yyt->yynodes[yymiddle].yyend > yyoffset)
            yyhigh = yymiddle;
        else
            yylow = yymiddle + 1;
    }
    yyn = yytree_node(yyt, yylow);
    while (yynode_start(yyn) > yyoffset)
        yyn = yynode_parent(yyn);
    return yyn;
}

enum { YYWALK_NEW, YYWALK_UNDER_WAY, YYWALK_SKIPPING };

yywalk yywalk_start(yynode yyn)
{
    yywalk yyw;
    yyw.node = yyn;
    yyw.depth = 0;
    yyw.leaving = !yyn.tree;
    yyw.yystage = yyn.tree ? YYWALK_NEW : YYWALK_UNDER_WAY;
    return yyw;
}

int yywalk_next(yywalk *yyw)
{
    const int yystage = yyw->yystage;
    yyw->yystage = YYWALK_UNDER_WAY;
    if (yystage == YYWALK_NEW)
        return 1;
    if (!yyw->leaving) {
        yyw->leaving = yystage == YYWALK_SKIPPING || !yynode_has_children(yyw->node);
        if (!yyw->leaving) {
            yyw->node.index = yynode_record(yyw->node)->yylink;
            yyw->depth++;
        }
        return 1;
    }
    if (yyw->depth == 0)
        return 0;
    yyw->node.index++;
    yyw->leaving = yynode_has_children(yyw->node);
    if (yyw->leaving)
        yyw->depth--;
    else
        yyw->node.index = yynode_record(yyw->node)->yylink;
    return 1;
}

void yywalk_skip_children(yywalk *yyw)
{
    yyw->yystage = YYWALK_SKIPPING;
}
