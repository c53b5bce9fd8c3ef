/* An interpreter for CSX-Lite, the textbook language, grown to have declarations, blocks, loops
 * and printing. Names are resolved in nested scopes while parsing; a program with no mistake
 * then runs from its tree. Error rules resume after the next ';' or '}'. */

%define api.pure full
%define api.value.type union
%define parse.error detailed
%define scanner.case-insensitive
%locations
%parse-param {struct program *program}

%code requires {
struct program;
struct node;
}

%code {
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_HEIGHT = 1000 };

enum kind {
    CONSTANT, LOAD, ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, LESS, EQUAL,
    STORE, BRANCH, LOOP, PRINT_TEXT, PRINT_VALUE, BLOCK
};

struct variable {
    const char *name;
    int depth;
    int value;
    struct variable *older;
};

struct node {
    enum kind kind;
    YYLTYPE place;
    int height;
    int value;
    const char *text;
    struct variable *variable;
    struct node *left, *right, *third;
    struct node *next; /* In a list of statements. */
};

struct allocation {
    struct allocation *older;
    void *memory;
};

struct program {
    const char *path;
    int mistakes;
    int depth;
    struct variable *variables; /* Those in scope, the innermost first. */
    struct node *tree;
    struct allocation *allocations;
};

static void yyerror(const YYLTYPE *place, struct program *program, const char *message);
static void complain(struct program *program, YYLTYPE place, const char *format, ...);
static const char *keep_text(struct program *program, const char *text, size_t length);
static int to_number(struct program *program, YYLTYPE place, const char *text, size_t length);
static struct variable *declare(struct program *program, YYLTYPE place, const char *name);
static struct variable *look_up(struct program *program, YYLTYPE place, const char *name);
static void leave_scope(struct program *program);
static struct node *new_node(struct program *program, enum kind kind, YYLTYPE place,
                             struct node *left, struct node *right, struct node *third);
static struct node *new_block(struct program *program, YYLTYPE place, struct node *reversed);

#define NODE(kind, place, left, right) new_node(program, kind, place, left, right, NULL)
#define NOT(place, operand) NODE(EQUAL, place, operand, NODE(CONSTANT, place, NULL, NULL))
}

%token <const char *> NAME "name" TEXT "text"
%token <int> NUMBER "number"
%type <struct node *> block statements statement items item expression

%skip /[ \t\r\n]+|\/\/.*/
%pattern NAME /[A-Za-z_][A-Za-z0-9_]*/ { $$ = keep_text(program, yytext, yyleng); }
%pattern NUMBER /[0-9]+/               { $$ = to_number(program, @$, yytext, yyleng); }

/* Comments nest, so their mode is pushed and popped. */
%mode COMMENT QUOTED
%skip <INITIAL, COMMENT> /\/\*/ { YYPUSH_MODE(COMMENT); }
%skip <COMMENT> /\*\//          { YYPOP_MODE(); }
%skip <COMMENT> /[^*\/]+|./
%skip <COMMENT> /<<EOF>>/       { complain(program, @$, "unfinished comment"); }

/* Text is decoded piece by piece. YYMORE keeps its location at the opening quote. */
%skip /\"/ { YYMORE(); YYSTRING_CLEAR(); YYBEGIN(QUOTED); }
%skip <QUOTED> /[^"\\\n]/ { YYMORE(); YYAPPEND_BYTE(yytext[yyleng - 1]); }
%skip <QUOTED> /\\n/      { YYMORE(); YYAPPEND_BYTE('\n'); }
%skip <QUOTED> /\\t/      { YYMORE(); YYAPPEND_BYTE('\t'); }
%skip <QUOTED> /\\./      { YYMORE(); YYAPPEND_BYTE(yytext[yyleng - 1]); }
%pattern <QUOTED> TEXT /\"/ {
    YYBEGIN(INITIAL);
    $$ = keep_text(program, YYSTRING, YYSTRING_LENGTH);
}
%skip <QUOTED> /\\?\n/ {
    YYBEGIN(INITIAL);
    complain(program, @$, "unfinished text");
    return YYerror;
}

%precedence THEN
%precedence "else"
%nonassoc '<' '>' "<=" ">=" "==" "!="
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%%

program: block { program->tree = $1; } ;

block:
    enter statements '}'        { $$ = new_block(program, @$, $2); leave_scope(program); }
  | enter statements error '}'  { $$ = NULL; leave_scope(program); yyerrok; }
  ;

enter: '{' { program->depth++; } ;

statements:
    %empty                      { $$ = NULL; }
  | statements statement        { $$ = NODE(BLOCK, @2, $2, NULL); $$->next = $1; }
  | statements "int" NAME '=' expression ';' {
        $$ = NODE(STORE, @NAME, $expression, NULL);
        $$->variable = declare(program, @NAME, $NAME);
        $$->next = $1;
    }
  | statements error ';'        { $$ = $1; yyerrok; }
  ;

statement:
    block
  | NAME '=' expression ';' {
        $$ = NODE(STORE, @NAME, $expression, NULL);
        $$->variable = look_up(program, @NAME, $NAME);
    }
  | "if" '(' expression ')' statement %prec THEN { $$ = NODE(BRANCH, @1, $3, $5); }
  | "if" '(' expression ')' statement "else" statement {
        $$ = new_node(program, BRANCH, @1, $3, $5, $7);
    }
  | "while" '(' expression ')' statement { $$ = NODE(LOOP, @1, $3, $5); }
  | "print" items ';'           { $$ = new_block(program, @1, $items); }
  ;

items:
    item
  | items ',' item              { $$ = $3; $$->next = $1; }
  ;

item:
    TEXT                        { $$ = NODE(PRINT_TEXT, @1, NULL, NULL); $$->text = $1; }
  | expression                  { $$ = NODE(PRINT_VALUE, @1, $1, NULL); }
  ;

expression:
    NUMBER                      { $$ = NODE(CONSTANT, @1, NULL, NULL); $$->value = $1; }
  | NAME {
        $$ = NODE(LOAD, @1, NULL, NULL);
        $$->variable = look_up(program, @1, $1);
    }
  | '(' expression ')'          { $$ = $2; }
  | '!' expression %prec UNARY  { $$ = NOT(@1, $2); }
  | '-' expression %prec UNARY  { $$ = NODE(SUBTRACT, @1, NODE(CONSTANT, @1, NULL, NULL), $2); }
  | expression '+' expression   { $$ = NODE(ADD, @2, $1, $3); }
  | expression '-' expression   { $$ = NODE(SUBTRACT, @2, $1, $3); }
  | expression '*' expression   { $$ = NODE(MULTIPLY, @2, $1, $3); }
  | expression '/' expression   { $$ = NODE(DIVIDE, @2, $1, $3); }
  | expression '%' expression   { $$ = NODE(REMAINDER, @2, $1, $3); }
  | expression '<' expression   { $$ = NODE(LESS, @2, $1, $3); }
  | expression '>' expression   { $$ = NODE(LESS, @2, $3, $1); }
  | expression "==" expression  { $$ = NODE(EQUAL, @2, $1, $3); }
  | expression ">=" expression  { $$ = NOT(@2, NODE(LESS, @2, $1, $3)); }
  | expression "<=" expression  { $$ = NOT(@2, NODE(LESS, @2, $3, $1)); }
  | expression "!=" expression  { $$ = NOT(@2, NODE(EQUAL, @2, $1, $3)); }
  ;

%%

static void complain(struct program *program, YYLTYPE place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fprintf(stderr, "%s:%d:%d: ", program->path, place.first_line, place.first_column);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    program->mistakes++;
}

static void yyerror(const YYLTYPE *place, struct program *program, const char *message)
{
    complain(program, *place, "%s", message);
}

/* Zeroed memory that lives as long as the program, so that recovery can drop any value. */
static void *allocate(struct program *program, size_t size)
{
    struct allocation *allocation = malloc(sizeof *allocation);
    if (allocation == NULL || (allocation->memory = calloc(1, size)) == NULL) {
        fputs("out of memory\n", stderr);
        exit(2);
    }
    allocation->older = program->allocations;
    program->allocations = allocation;
    return allocation->memory;
}

static void free_program(struct program *program)
{
    while (program->allocations != NULL) {
        struct allocation *allocation = program->allocations;
        program->allocations = allocation->older;
        free(allocation->memory);
        free(allocation);
    }
}

static const char *keep_text(struct program *program, const char *text, size_t length)
{
    return memcpy(allocate(program, length + 1), text, length);
}

static int to_number(struct program *program, YYLTYPE place, const char *text, size_t length)
{
    long long value = 0;
    for (size_t i = 0; i < length && value <= INT_MAX; i++)
        value = value * 10 + (text[i] - '0');
    if (value <= INT_MAX)
        return (int)value;
    complain(program, place, "this number is too large");
    return 0;
}

static struct variable *find_variable(const struct program *program, const char *name)
{
    struct variable *variable = program->variables;
    while (variable != NULL && strcmp(variable->name, name) != 0)
        variable = variable->older;
    return variable;
}

static struct variable *declare(struct program *program, YYLTYPE place, const char *name)
{
    struct variable *variable = find_variable(program, name);
    if (variable != NULL && variable->depth == program->depth)
        complain(program, place, "%s is already declared in this block", name);
    variable = allocate(program, sizeof *variable);
    *variable = (struct variable){name, program->depth, 0, program->variables};
    program->variables = variable;
    return variable;
}

static struct variable *look_up(struct program *program, YYLTYPE place, const char *name)
{
    struct variable *variable = find_variable(program, name);
    if (variable == NULL)
        complain(program, place, "%s is not declared", name);
    return variable;
}

static void leave_scope(struct program *program)
{
    while (program->variables != NULL && program->variables->depth == program->depth)
        program->variables = program->variables->older;
    program->depth--;
}

/* The tree is run by recursion, so its height is limited. */
static void raise_above(struct program *program, struct node *node, const struct node *child)
{
    if (child == NULL || child->height < node->height)
        return;
    node->height = child->height + 1;
    if (node->height == MOST_HEIGHT)
        complain(program, node->place, "this nests too deeply");
}

static struct node *new_node(struct program *program, enum kind kind, YYLTYPE place,
                             struct node *left, struct node *right, struct node *third)
{
    struct node *node = allocate(program, sizeof *node);
    *node = (struct node){kind, place, .left = left, .right = right, .third = third};
    raise_above(program, node, left);
    raise_above(program, node, right);
    raise_above(program, node, third);
    return node;
}

static struct node *new_block(struct program *program, YYLTYPE place, struct node *reversed)
{
    struct node *block = NODE(BLOCK, place, NULL, NULL);
    while (reversed != NULL) {
        struct node *statement = reversed;
        reversed = statement->next;
        statement->next = block->left;
        block->left = statement;
        raise_above(program, block, statement);
    }
    return block;
}

static long long calculate(enum kind kind, long long left, long long right)
{
    switch (kind) {
    case ADD: return left + right;
    case SUBTRACT: return left - right;
    case MULTIPLY: return left * right;
    case DIVIDE: return left / right;
    case REMAINDER: return left % right;
    case LESS: return left < right;
    default: return left == right;
    }
}

static int evaluate(struct program *program, const struct node *node)
{
    if (node->kind == CONSTANT)
        return node->value;
    if (node->kind == LOAD)
        return node->variable->value;
    const int left = evaluate(program, node->left);
    const int right = evaluate(program, node->right);
    if (program->mistakes > 0)
        return 0;
    if ((node->kind == DIVIDE || node->kind == REMAINDER) && right == 0) {
        complain(program, node->place, "division by zero");
        return 0;
    }
    const long long result = calculate(node->kind, left, right);
    if (result >= INT_MIN && result <= INT_MAX)
        return (int)result;
    complain(program, node->place, "overflow");
    return 0;
}

/* Runs a list of statements, up to the first mistake. */
static void run(struct program *program, const struct node *node)
{
    for (; node != NULL && program->mistakes == 0; node = node->next) {
        int value;
        switch (node->kind) {
        case STORE:
            node->variable->value = evaluate(program, node->left);
            break;
        case BRANCH:
            run(program, evaluate(program, node->left) ? node->right : node->third);
            break;
        case LOOP:
            while (program->mistakes == 0 && evaluate(program, node->left))
                run(program, node->right);
            break;
        case PRINT_TEXT:
            fputs(node->text, stdout);
            break;
        case PRINT_VALUE:
            value = evaluate(program, node->left);
            if (program->mistakes == 0)
                printf("%d", value);
            break;
        default:
            run(program, node->left);
        }
    }
}

int main(int argc, char **argv)
{
    struct program program = {.path = argc > 1 ? argv[1] : "<stdin>"};
    if (argc > 1 && freopen(argv[1], "rb", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    if (yyparse_file(stdin, &program) == 0)
        run(&program, program.tree);
    free_program(&program);
    return program.mistakes > 0;
}
