/* The actions of random_scanner's patterns, for flex and for pici. */
#include <stdio.h>
#include <stdlib.h>

enum { STRAY = 1, MOST_TEXT = 1 << 20 };

static char text[MOST_TEXT];

#define NOTE() printf("%d bytes from %d\n", (int)LENGTH, FIRST_BYTE)

#ifdef FLEX_SCANNER
/* Offsets into the input. They also stand in for yymore, which can hang in a text with NULs. */
static int match_begin, match_end, is_held;
#define YY_USER_ACTION \
    match_begin = is_held ? match_begin : match_end, match_end += yyleng, is_held = 0;
#define LENGTH (match_end - match_begin)
#define FIRST_BYTE text[match_begin]
#define SET(mode) BEGIN(mode)
#define PUSH(mode) yy_push_state(mode)
#define POP() (yy_start_stack_ptr > 0 ? yy_pop_state() : (void)(BEGIN(INITIAL)))
#define MORE() is_held = 1
#define GIVE_BACK()                              \
    do {                                         \
        int kept = yyleng - 1;                   \
        yyless(kept);                            \
        match_end--;                             \
        yy_set_bol(text[match_end - 1] == '\n'); \
    } while (0)
#else
#define LENGTH yyleng
#define FIRST_BYTE yytext[0]
#define SET YYBEGIN
#define PUSH YYPUSH_MODE
#define POP YYPOP_MODE
#define MORE YYMORE
#define GIVE_BACK() YYLESS(yyleng - 1)
#define yyerror(...) abort()
#endif
