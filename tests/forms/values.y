/* Every kind of short form, with values that have to be freed. A line of input is one parse. The
 * test puts one of several declarations of types before this text.
 *
 * A lower-case letter is a WORD. A capital chooses the statement. */
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static long blocks, allowance = -1;
static void *counted_malloc(size_t size)
{
    if (allowance-- == 0)
        return NULL;
    blocks++;
    return malloc(size);
}
static void counted_free(void *block)
{
    blocks--;
    free(block);
}
#define YYMALLOC counted_malloc
#define YYFREE counted_free
#define YYINITDEPTH 4
}
%code {
static int yylex(void);
static void yyerror(const char *message);
static long words;
static int quiet;
#define SAY(...) (quiet ? 0 : printf(__VA_ARGS__))
static char *word(int letter)
{
    char *made = (char *)calloc(2, 1);
    made[0] = (char)letter;
    words++;
    return made;
}
static void drop(char *text)
{
    words--;
    text[0] = '!';
    free(text);
}
static void take(char *text)
{
    SAY(" %s", text);
    drop(text);
}
}
%locations
%token WORD COMMA
%destructor { drop($$); } WORD COMMA item
%left '+'
%left '*'
%rule braced(X): '{' X '}' ;
%rule second(A, B): A B { $$ = $2; } ;
%rule maybe(X): %empty | X ;
%rule %inline upper: '^' WORD { $$ = $2; $$[0] -= 32; } | WORD | %empty { $$ = word('0'); } ;
%rule %inline sign: '+' { "plus" } | '*' { "times" } ;
%%
line: (statement ';')* ;

statement:
    'A' item*  { for (size_t i = 0; i < $item.count; i++) take($item[i]); }
  | 'B' item*  { SAY(" %d", (int)$2.count); }
  | 'C' item*
  | 'D' separated_list(COMMA, item)[all]  {
        for (size_t i = 0; i < $all.count; i++) {
            SAY(" @%d", @all[i].first_column);
            take($all[i]);
        }
    }
  | 'E' WORD? '.' maybe(item)[last]  {
        if ($WORD.present) take($WORD); else SAY(" %s", $WORD ? "stale" : "none");
        SAY(" %d", $last.present);
    }
  | 'F' braced(WORD+)+[rows]  {
        for (size_t i = 0; i < $rows.count; i++) {
            SAY(" %d:", (int)$rows[i].count);
            for (size_t j = 0; j < $rows[i].count; j++) take($rows[i][j]);
        }
    }
  | 'G' ('(' separated_list(COMMA, WORD) ')')?[list]  {
        SAY(" %d", $list.present);
        for (size_t i = 0; i < $list.count; i++) take($list[$list.count - 1 - i]);
    }
  | 'H' ('.' WORD?)*[slots]  {
        for (size_t i = 0; i < $slots.count; i++)
            if ($slots[i].present) take($slots[i]); else SAY(" -");
    }
  | 'I' arguments second(WORD, item+)[rest]  {
        for (size_t i = 0; i < $arguments.count; i++) take($arguments[i]);
        for (size_t i = 0; i < $rest.count; i++) take($rest[i]);
    }
  | 'J' ioption(WORD+ ':') ioption(WORD)[name] '.'  {
        SAY(" %d %d @%d-%d", (int)$2.count, $name.present, @2.first_column, @2.last_column);
        if ($name.present) take($name);
    }
  | 'K' upper '.' (upper '/')* { take($upper); for (size_t i = 0; i < $4.count; i++) take($4[i]); }
  | 'L' WORD* { SAY(" %d", (int)$2.count); } sign[how] WORD  { SAY(" %s", $how); take($5); }
  | 'M' braced(WORD*)* { for (size_t i = 0; i < $2.count; i++) SAY(" %d", (int)$2[i].count); }
  | 'N' (WORD[first] WORD | '.' item)+ { for (size_t i = 0; i < $2.count; i++) take($2[i]); }
  | 'O' (WORD WORD { drop($1); $$ = $2; } | '.' WORD { $$ = $2; $$[0] = '#'; } | '/' WORD)*
        { for (size_t i = 0; i < $2.count; i++) take($2[i]); }
  | error  { SAY(" recovered"); }
  ;

arguments: '(' WORD* ')' { $$ = $2; } | %empty ;

item:
    WORD
  | '[' item* ']'  {
        $$ = word('0' + (int)$2.count % 10);
        for (size_t i = 0; i < $2.count; i++) drop($2[i]);
    }
  | '!' WORD*[words] '!'  { $$ = NULL; YYERROR; }
  | '#' WORD* '#'  { $$ = NULL; if ($2.count > 0) YYABORT; YYACCEPT; }
  ;
%%
static const char *line, *next;

static int yylex(void)
{
    yylloc.first_column = yylloc.last_column = (int)(next - line) + 1;
    if (*next == '\n' || *next == '\0')
        return 0;
    const int c = *next++;
    if (c != ',' && (c < 'a' || c > 'z'))
        return c;
    *(char **)(void *)&yylval = word(c);
    return c == ',' ? COMMA : WORD;
}

static void yyerror(const char *message)
{
    SAY(" <%.12s>", message);
}

static int parse(const char *text, long allowed)
{
    line = next = text;
    allowance = allowed;
    const int result = yyparse();
    if (words != 0 || blocks != 0) {
        printf("\n%ld words and %ld blocks are left of %s", words, blocks, text);
        exit(1);
    }
    return result;
}

/* Each line is parsed aloud. Then each allocation fails in turn, and each character is left out,
 * and the line is cut short there. */
int main(void)
{
    char text[200], damaged[200];
    while (fgets(text, sizeof text, stdin)) {
        quiet = 0;
        printf("%.*s =>", (int)strlen(text) - 1, text);
        printf(" (%d)\n", parse(text, -1));
        quiet = 1;
        for (long allowed = 0; parse(text, allowed), allowance < 0;)
            allowed++;
        for (size_t i = 0; text[i] != '\n'; i++) {
            snprintf(damaged, sizeof damaged, "%.*s%s", (int)i, text, text + i + 1);
            parse(damaged, -1);
            damaged[i] = '\0';
            parse(damaged, -1);
        }
    }
    return 0;
}
