/* A small language with rich errors. `script buffer|file [N]` parses standard input, and allocation
 * N fails. With DATA set it prints each error's data instead. All values must be freed. */
%define api.pure full
%define parse.error rich
%parse-param {int *errors}
%code top {
#include <stdio.h>
#include <stdlib.h>
static int allocations_left = -1;
static long live;
static void *allocate(size_t size)
{
    if (allocations_left-- == 0)
        return NULL;
    live++;
    return malloc(size);
}
#define YYMALLOC allocate
#define YYFREE(block) (live--, free(block))
#define YYFILE_NAME "input"
}
%code {
static void yyerror(int *errors, const char *message)
{
    ++*errors;
    for (const char *at = message; *at != '\0'; at++) {
        if (((unsigned char)*at < ' ' && *at != '\n') || *at == 0x7F)
            abort();
    }
#ifndef LIBFUZZER
    puts(message);
#endif
}

#ifdef DATA
static void show(const yydiagnostic *error)
{
    char start[12];
    const size_t length = yydiagnostic_format(start, sizeof start, error, "f");
    printf("%s (%d) %u:%u found %.*s at %d-%d, expected", start, (int)length, error->place.line,
           error->place.column, (int)(error->found_place.end - error->found_place.start),
           error->text + (error->found_place.start - error->text_start),
           (int)error->found_place.start, (int)error->found_place.end);
    for (int i = 0; i < error->expected_count; i++)
        printf(" %s", error->expected[i].name);
    for (const yydiagnostic_edit *e = error->edits; e < error->edits + error->edit_count; e++)
        printf(", edit %d-%d [%s]", (int)e->place.start, (int)e->place.end, e->token.name);
    for (int i = 0; i < error->note_count; i++)
        printf(", note %d %s", (int)error->notes[i].place.start, error->notes[i].message);
    putchar('\n');
}
#define YYREPORT_RICH(error) show(error)
#endif
}

%union { int *number; }
%token <number> NUMBER "number"
%token NAME "name" STRING "string"
%type <number> expression
%destructor { live--; free($$); } <number>
%insert-value { live++; $$ = (int *)calloc(1, sizeof(int)); } NUMBER

%pattern NUMBER /[0-9]+/ { live++; $$ = (int *)calloc(1, sizeof(int)); }
%pattern NAME /[a-zA-Z_][a-zA-Z_0-9]*/
%pattern STRING /\"[^"\n]*\"/
%skip /[ \t\r\n]+|#[^\r\n]*/
/* PATTERNS */

%describe expression "an expression"
%hint "use '==' to compare" "if" expression . '='
%sync "end" "let"

%left "and"
%nonassoc "==" "~=" '<'
%left '+'

%%

block: %empty | block statement ;
statement:
    "let" NAME '=' value
  | NAME '=' value
  | NAME '(' values ')'
  | "return" value ';'
  | "while" value "do" block "end"
  | "if" expression "then" block rest { live--; free($2); }
  | "function" NAME '(' ')' block "end"
  /* RULES */
  ;
rest: "end" | "else" block "end" ;
values: %empty | list ;
list: value | list ',' value ;
value: expression { live--; free($1); } ;
expression:
    NUMBER
  | atom { live++; $$ = (int *)calloc(1, sizeof(int)); }
  | '(' expression ')' { $$ = $2; }
  | expression "and" expression { live--; free($3); $$ = $1; }
  | expression "==" expression { live--; free($3); $$ = $1; }
  | expression "~=" expression { live--; free($3); $$ = $1; }
  | expression '<' expression { live--; free($3); $$ = $1; }
  | expression '+' expression { live--; free($3); $$ = $1; }
  ;
atom: NAME | STRING | '[' values ']' ;

%%

#ifdef LIBFUZZER
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
    int errors = 0;
    allocations_left = size > 0 && data[size - 1] < 16 ? data[size - 1] : -1;
    yyparse_buffer((const char *)data, size, &errors);
    if (live != 0 || (size_t)errors > 10 * size + 10)
        abort();
    return 0;
}
#else
int main(int argc, char **argv)
{
    static char text[1 << 22];
    int errors = 0;
    allocations_left = argc > 2 ? atoi(argv[2]) : -1;
    const int result = argv[1][0] == 'b'
                           ? yyparse_buffer(text, fread(text, 1, sizeof text, stdin), &errors)
                           : yyparse(&errors);
    if (live != 0)
        abort();
    /* 3 says that the allocation which was to fail never came. */
    return argc > 2 && allocations_left >= 0 ? 3 : result != 0 ? result : errors > 0;
}
#endif
