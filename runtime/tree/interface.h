/* The syntax tree. A node is a small value that is valid as long as its tree. The functions take
 * the null node too, and give null, 0 or "" for it. */
typedef struct yytree yytree;

typedef struct yynode {
    const yytree *tree; /* Null in the null node. */
    size_t index;       /* In post-order, from 0 to the count of nodes. */
} yynode;

/* Both count from 1. A column is a character of UTF-8. */
typedef struct yytree_point {
    size_t line, column;
} yytree_point;

typedef struct yytree_error {
    size_t start, end;
    size_t line, column;
    const char *message;
    const struct yydiagnostic *details; /* Of a rich error, else null. */
} yytree_error;

/* A walk meets each node twice: before its children, and leaving it. */
typedef struct yywalk {
    yynode node;
    size_t depth;
    int leaving;
    int yystage;
} yywalk;

typedef enum yytree_format { YYTREE_SEXP, YYTREE_JSON } yytree_format;

void yytree_free(yytree *yyt);
yynode yytree_root(const yytree *yyt);
size_t yytree_node_count(const yytree *yyt);
yynode yytree_node(const yytree *yyt, size_t yyindex);
yynode yytree_node_at(const yytree *yyt, size_t yyoffset);
yytree_point yytree_point_at(const yytree *yyt, size_t yyoffset);
size_t yytree_error_count(const yytree *yyt);
yytree_error yytree_get_error(const yytree *yyt, size_t yyindex);
/* These return 0, or -1 if the stream has failed. */
int yytree_print(const yytree *yyt, yytree_format yyformat, yytree_stream *yyout);
int yytree_print_errors(const yytree *yyt, const char *yypath, yytree_stream *yyout);
int yynode_print(yynode yyn, yytree_format yyformat, yytree_stream *yyout);

int yynode_is_null(yynode yyn);
yytree_kind yynode_kind(yynode yyn);
const char *yynode_name(yynode yyn);
int yynode_alternative(yynode yyn);
yytree_field yynode_field(yynode yyn);
const char *yynode_field_name(yynode yyn);
int yynode_is_named(yynode yyn);
int yynode_is_inserted(yynode yyn);
int yynode_is_skipped(yynode yyn);
int yynode_has_error(yynode yyn);

/* The text does not end in a NUL. */
const char *yynode_text(yynode yyn);
size_t yynode_length(yynode yyn);
size_t yynode_start(yynode yyn);
size_t yynode_end(yynode yyn);
size_t yynode_line(yynode yyn);
size_t yynode_column(yynode yyn);

yynode yynode_first_child(yynode yyn);
yynode yynode_last_child(yynode yyn);
yynode yynode_next_sibling(yynode yyn);
yynode yynode_previous_sibling(yynode yyn);
yynode yynode_first_named_child(yynode yyn);
yynode yynode_next_named_sibling(yynode yyn);
yynode yynode_parent(yynode yyn);
size_t yynode_child_count(yynode yyn);
yynode yynode_child(yynode yyn, size_t yyindex);
yynode yynode_child_by_field(yynode yyn, yytree_field yyfield);
yynode yynode_child_by_field_name(yynode yyn, const char *yyname);

yywalk yywalk_start(yynode yyn);
/* Takes a step, the first to the node itself. Returns 0 after it has left that node. */
int yywalk_next(yywalk *yyw);
/* The next step leaves the node that has just been entered. */
void yywalk_skip_children(yywalk *yyw);
