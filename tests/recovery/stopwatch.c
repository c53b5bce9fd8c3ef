/* Runs programs in turn on one file, and prints the best processor time of each.
 *
 *     stopwatch ROUNDS FILE PROGRAM... */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_PROGRAMS = 8, FIRST_PROGRAM = 3 };

static double children_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

static double time_run(const char *program, const char *file)
{
    const double before = children_seconds();
    int status = 0;
    const pid_t child = fork();
    if (child == 0) {
        if (freopen("/dev/null", "w", stderr) != NULL)
            execl(program, program, file, (char *)NULL);
        _exit(2);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0 || !WIFEXITED(status) ||
        WEXITSTATUS(status) > 1) {
        fprintf(stderr, "%s has failed\n", program);
        exit(1);
    }
    return children_seconds() - before;
}

int main(int argc, char **argv)
{
    double best[MOST_PROGRAMS] = {0};
    const int count = argc - FIRST_PROGRAM;
    if (count < 1 || count > MOST_PROGRAMS) {
        fputs("usage: stopwatch ROUNDS FILE PROGRAM...\n", stderr);
        return 1;
    }
    for (long round = strtol(argv[1], NULL, 10); round > 0; round--) {
        for (int i = 0; i < count; i++) {
            const double seconds = time_run(argv[FIRST_PROGRAM + i], argv[2]);
            best[i] = best[i] == 0 || seconds < best[i] ? seconds : best[i];
        }
    }
    for (int i = 0; i < count; i++)
        printf("  %-24s %7.3f s %6.2fx\n", argv[FIRST_PROGRAM + i], best[i], best[0] / best[i]);
    return 0;
}
