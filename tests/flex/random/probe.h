/* The first section of a random scanner. Each event is a line, which ends with how far the main
 * text has been read. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if WITH_REENTRANT
#define SCANNER yyscanner
#define AND_SCANNER , yyscanner
#define TAKES_SCANNER yyscan_t yyscanner
#define AND_TAKES_SCANNER , yyscan_t yyscanner
#define OPEN_SCANNER struct yyguts_t *yyg = (struct yyguts_t *)yyscanner
#else
#define SCANNER
#define AND_SCANNER
#define TAKES_SCANNER void
#define AND_TAKES_SCANNER
#define OPEN_SCANNER (void)0
#endif

#ifdef __cplusplus
#define INPUT() yyinput(SCANNER)
#else
#define INPUT() input(SCANNER)
#endif

#if WITH_BRIDGE
typedef int YYSTYPE;
typedef struct {
    int first_line;
} YYLTYPE;
#endif

enum { MOST_EVENTS = 60000 };

static FILE *main_file;
static int shows_reach;
static int piece_size; /* The most that YY_INPUT gives, or 0 for a line. */
static int depth;
static int events;
static unsigned dice;

static void nest(TAKES_SCANNER);
static int unnest(TAKES_SCANNER);
static void start_over(TAKES_SCANNER);
static void keep_first(TAKES_SCANNER);
static int go_on(TAKES_SCANNER);

static int roll(int bound)
{
    dice = dice * 1103515245U + 12345U;
    return (int)(dice >> 16) % bound;
}

static inline int any_byte(void)
{
    return "abc \n0\""[roll(7 + WITH_NULS)];
}

static void end_event(void)
{
    printf(" @%ld\n", shows_reach ? ftell(main_file) : 0);
    if (++events == MOST_EVENTS)
        exit(0);
}

static void note_number(int number)
{
    printf("number %d", number);
    end_event();
}

/* The byte after the text is shown too. */
static void note_text(int rule, int condition, int line, const char *text, int length)
{
    printf("rule %d in %d line %d: ", rule, condition, line);
    for (int i = 0; i <= length; i++)
        printf(text[i] > ' ' && text[i] <= '~' ? "%c" : "<%d>", (unsigned char)text[i]);
    end_event();
}

#define NOTE(rule) note_text(rule, YY_START, yylineno, yytext, yyleng)
#define AT_END()         \
    if (!go_on(SCANNER)) \
    yyterminate()

#define YY_FATAL_ERROR(message) (printf("\nfatal: %s\n", message), exit(0))

#if WITH_USER_ACTION
#define YY_USER_INIT puts("init");
#define YY_USER_ACTION note_text(YY_NUM_RULES * 100 + yy_act, YY_START, yylineno, yytext, yyleng);
#endif

#if WITH_OWN_INPUT
static int read_piece(FILE *file, char *to, int most)
{
    int count = 0;
    for (int c = 0; count < most && (piece_size > 0 ? count < piece_size : c != '\n'); count++) {
        if ((c = getc(file)) == EOF)
            break;
        to[count] = (char)c;
    }
    return count;
}
#define YY_INPUT(to, count, most) count = read_piece(yyin, to, (int)(most))
#endif
