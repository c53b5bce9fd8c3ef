/* Counts the branches that the parser takes, and adds them to YYPROFILE_PATH when the program
 * ends. The counters are shared, so train in one thread. */
#include <stdio.h>
#include <stdlib.h>

static unsigned long long yycounts[YYCOUNTERS];

#define YYCOUNT(yycounter) yycounts[yycounter]++

static void yyadd_earlier_counts(void)
{
    FILE *yyfile = fopen(YYPROFILE_PATH, "r");
    char yyline[sizeof YYPROFILE_HEADING + 32];
    size_t yyi = 0;
    if (!yyfile)
        return;
    if (fgets(yyline, sizeof yyline, yyfile))
        while (yyline[yyi] && yyline[yyi] == YYPROFILE_HEADING[yyi])
            yyi++;
    if (yyi + 1 == sizeof YYPROFILE_HEADING)
        for (yyi = 0; yyi < YYCOUNTERS && fgets(yyline, sizeof yyline, yyfile); yyi++)
            yycounts[yyi] += strtoull(yyline, YYNULL, 10);
    fclose(yyfile);
}

static void yysave_counts(void)
{
    FILE *yyfile;
    int yyi;
    yyadd_earlier_counts();
    yyfile = fopen(YYPROFILE_PATH, "w");
    if (yyfile) {
        fputs(YYPROFILE_HEADING, yyfile);
        for (yyi = 0; yyi < YYCOUNTERS; yyi++)
            fprintf(yyfile, "%llu\n", yycounts[yyi]);
    }
    if (!yyfile || fclose(yyfile) != 0)
        perror(YYPROFILE_PATH);
}

static void yystart_counting(void)
{
    static int yystarted;
    if (!yystarted)
        yystarted = atexit(yysave_counts) == 0;
}
