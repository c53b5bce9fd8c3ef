/* Declarations that make the corpus's c11.y a checker of C files as people write them. It passes
 * over preprocessor lines, and guesses the names of types from how they are used in a second file,
 * the unbroken one. */
%define parse.error rich
%define parse.recovery repair

%code {
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *path;
static int has_failed;
#define YYFILE_NAME path

static char whole[1 << 20];
static const char *types[4096];
static size_t type_count;

static void yyerror(const char *message)
{
    puts(message);
    has_failed = 1;
}

static size_t name_length(const char *at)
{
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    return length;
}

static int is_type(const char *name, size_t length)
{
    for (size_t i = 0; i < type_count; i++) {
        if (strncmp(types[i], name, length) == 0 && name_length(types[i]) == length)
            return 1;
    }
    return length > 2 && strncmp(name + length - 2, "_t", 2) == 0;
}

static const char *past_remark(const char *at)
{
    const char *start = at;
    if (at[0] == '/' && at[1] == '*')
        return strstr(at + 2, "*/") != NULL ? strstr(at + 2, "*/") + 2 : at + 2;
    if (*at == '"' || *at == '\'' || *at == '#' || (at[0] == '/' && at[1] == '/')) {
        const int end = *at == '"' || *at == '\'' ? *at : '\n';
        for (at++; *at != '\0' && *at != end; at++)
            at += *at == '\\' && at[1] != '\0';
        return at + (*at != '\0');
    }
    return start;
}

/* A type is a name that another follows, or a star as in "T *p" and "T* p". */
static void find_types(const char *at)
{
    for (const char *last = ""; *at != '\0';) {
        const size_t length = name_length(at);
        const char *next = at + length + strspn(at + length, " \t\n");
        const int is_tag = strncmp(last, "struct", 6) == 0 || strncmp(last, "enum", 4) == 0 ||
                           strncmp(last, "union", 5) == 0;
        const int declares = isalpha((unsigned char)*next) || *next == '_' ||
                             (*next == '*' && next[1] != '=' &&
                              (next > at + length) != (next[1] == ' ' || next[1] == ')')) ||
                             strncmp(next, "*)", 2) == 0 || strncmp(next, "*\n", 2) == 0;
        if (length > 0 && declares && !is_tag && !is_type(at, length) && type_count < 4096)
            types[type_count++] = at;
        last = length > 0 ? at : isspace((unsigned char)*at) ? last : "";
        at = past_remark(at) != at ? past_remark(at) : at + length + (length == 0);
    }
}

int main(int argc, char **argv)
{
    FILE *file = argc == 3 ? fopen(argv[2], "rb") : NULL;
    if (file == NULL || freopen(path = argv[1], "rb", stdin) == NULL)
        return 2;
    whole[fread(whole, 1, sizeof whole - 1, file)] = '\0';
    fclose(file);
    find_types(whole);
    return yyparse() != 0 || has_failed;
}
}

%token ARROW "->" INCREMENT "++" DECREMENT "--" SHIFT_LEFT "<<" SHIFT_RIGHT ">>" LESS_EQUAL "<="
%token GREATER_EQUAL ">=" EQUAL "==" NOT_EQUAL "!=" LOGICAL_AND "&&" LOGICAL_OR "||" ELLIPSIS "..."
%token MUL_ASSIGN "*=" DIV_ASSIGN "/=" MOD_ASSIGN "%=" ADD_ASSIGN "+=" SUB_ASSIGN "-="
%token SHIFT_LEFT_ASSIGN "<<=" SHIFT_RIGHT_ASSIGN ">>=" AND_ASSIGN "&=" XOR_ASSIGN "^=" OR_ASSIGN "|="
%token AUTO "auto" BREAK "break" CASE "case" CHAR "char" CONST "const" CONTINUE "continue"
%token DEFAULT "default" DO "do" DOUBLE "double" ELSE "else" ENUM "enum" EXTERN "extern"
%token FLOAT "float" FOR "for" GOTO "goto" IF "if" INLINE "inline" INT "int" LONG "long"
%token REGISTER "register" RESTRICT "restrict" RETURN "return" SHORT "short" SIGNED "signed"
%token SIZEOF "sizeof" STATIC "static" STRUCT "struct" SWITCH "switch" TYPEDEF "typedef"
%token UNION "union" UNSIGNED "unsigned" VOID "void" VOLATILE "volatile" WHILE "while"
%token ALIGNAS "_Alignas" ALIGNOF "_Alignof" ATOMIC "_Atomic" BOOL "_Bool" COMPLEX "_Complex"
%token GENERIC "_Generic" NORETURN "_Noreturn" STATIC_ASSERT "_Static_assert"
%token THREAD_LOCAL "_Thread_local"

%fragment comment /\/\*([^*]|\*+[^*\/])*\*+\//
%fragment string  /[LuU]?\"([^"\\\n]|\\(.|\n))*\"/
%skip /[[:space:]]+|{comment}|\/\/.*|#([^\n\\]|\\(.|\n)|{comment})*/
%pattern IDENTIFIER /[[:alpha:]_][[:alnum:]_]*/ {
    if (is_type(yytext, yyleng))
        return TYPEDEF_NAME;
}
%pattern INTEGER_CONSTANT /(0x[[:xdigit:]]+|[0-9]+)[ul]*/i
%pattern FLOATING_CONSTANT /([0-9]+\.?|\.[0-9])[0-9]*(e[+-]?[0-9]+)?[fl]?/i
%pattern CHARACTER_CONSTANT /[LuU]?'([^'\\\n]|\\.)+'/
%pattern STRING_LITERAL /{string}([[:space:]]*{string})*/
