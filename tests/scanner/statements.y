/* Each parse takes one sum, and prints it with its place. The argument says how they are called:
 * plain, file NAME, getc (the program takes a byte after each), or signal. */

%define api.pure full
%locations

%code top {
#define _POSIX_C_SOURCE 200809L
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>
}

%code {
static int done;
static jmp_buf top;

static void yyerror(const YYLTYPE *at, const char *message)
{
    printf("%s@%d.%d ", message, at->first_line, at->first_column);
}
}

%pattern NUMBER /[0-9]+(\.\.\.[0-9])?/ { $$ = atoi(YYCSTRING); }
%skip /[ \r\n]+/

%%

one:
    sum ';'     { printf("%d@%d.%d ", $1, @1.first_line, @1.first_column); YYACCEPT; }
  | '=' sum     { printf("ahead:%d ", $2); YYACCEPT; }
  | '.'         { printf("dot "); YYACCEPT; }
  | '!'         { longjmp(top, 1); }
  | '('         { yyparse(); } sum ')' { printf("outer:%d@%d ", $3, @3.first_line); YYACCEPT; }
  | %empty      { done = yychar == YYEOF; }
  ;

sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;

%%

static void ignore(int number)
{
    (void)number;
}

/* The input comes a byte at a time, among signals that interrupt reading. */
static void drip_among_signals(void)
{
    const struct itimerval often = {{0, 300}, {0, 300}};
    struct sigaction action;
    int ends[2];
    char byte;
    if (pipe(ends) != 0)
        abort();
    if (fork() == 0) {
        while (read(0, &byte, 1) == 1 && write(ends[1], &byte, 1) == 1) {
            const struct timespec pause = {0, 2000000};
            nanosleep(&pause, NULL);
        }
        _exit(0);
    }
    dup2(ends[0], 0);
    close(ends[1]);
    memset(&action, 0, sizeof action);
    action.sa_handler = ignore;
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &often, NULL);
}

int main(int argc, char **argv)
{
    static FILE *file;
    file = argc > 2 ? fopen(argv[2], "r") : NULL;
    if (strcmp(argv[1], "signal") == 0)
        drip_among_signals();
    if (setjmp(top) != 0)
        printf("jumped ");
    while (!done && (file != NULL ? yyparse_file(file) : yyparse()) != 2) {
        if (!done && strcmp(argv[1], "getc") == 0)
            printf("[%c] ", getchar());
    }
    printf("end");
    return file != NULL && fclose(file) != 0;
}
