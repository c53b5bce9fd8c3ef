/* Times the contenders on the files whose paths come on standard input, from bytes in memory to
 * a checksum, and prints one row of the table. Passes alternate, and each contender's best counts.
 */
#include "contender.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { CONTENDER_COUNT = 4, LEAST_PASSES = 5, PATH_SIZE = 4096 };

/* A bit for each contender that could not be built. */
#ifndef ABSENT_CONTENDERS
#define ABSENT_CONTENDERS 0
#endif

typedef struct Input {
    struct Input *next;
    size_t length;
    char text[];
} Input;

unsigned long sink;

static Contender *const contenders[CONTENDER_COUNT] = {contender_1, contender_2, contender_3,
                                                       contender_4};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static Input *read_input(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return NULL;
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    Input *input = length < 0 ? NULL : calloc(1, sizeof *input + (size_t)length + 2);
    if (input != NULL && fseek(file, 0, SEEK_SET) == 0)
        input->length = fread(input->text, 1, (size_t)length, file);
    fclose(file);
    return input;
}

/* Files that the grammar rejects are left out, since nobody would read them to the end. */
static Input *read_inputs(int *count, double *bytes)
{
    Input *inputs = NULL;
    char path[PATH_SIZE];
    while (fgets(path, sizeof path, stdin) != NULL) {
        path[strcspn(path, "\n")] = '\0';
        Input *input = read_input(path);
        if (input == NULL || contender_2(input->text, input->length) != 0) {
            fprintf(stderr, "left out: %s\n", path);
            free(input);
            continue;
        }
        input->next = inputs;
        inputs = input;
        *count += 1;
        *bytes += (double)input->length;
    }
    return inputs;
}

static bool run_pass(Contender *contender, Input *inputs)
{
    sink = 0;
    for (Input *input = inputs; input != NULL; input = input->next) {
        if (contender(input->text, input->length) != 0)
            return false;
    }
    return true;
}

/* Two passes of each contender, since the first also tidies the heap that the one before has left.
 * False if they disagree. */
static bool run_passes(Input *inputs, double *best)
{
    unsigned long checksum = 0;
    for (int i = 0; i < CONTENDER_COUNT; i++) {
        if (ABSENT_CONTENDERS >> i & 1)
            continue;
        if (!run_pass(contenders[i], inputs))
            return false;
        const double start = now();
        if (!run_pass(contenders[i], inputs))
            return false;
        const double time = now() - start;
        if (i > 0 && sink != checksum)
            return false;
        checksum = sink;
        if (best[i] <= 0 || time < best[i])
            best[i] = time;
    }
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    int count = 0;
    double bytes = 0;
    Input *inputs = read_inputs(&count, &bytes);
    double best[CONTENDER_COUNT] = {0};
    const double end = now() + strtod(argv[2], NULL);
    bool agreed = inputs != NULL;
    for (int pass = 0; agreed && (pass < LEAST_PASSES || now() < end); pass++)
        agreed = run_passes(inputs, best);
    while (inputs != NULL) {
        Input *next = inputs->next;
        free(inputs);
        inputs = next;
    }
    if (!agreed) {
        fprintf(stderr, "%s: %s\n", argv[1], count > 0 ? "the contenders disagree" : "no input");
        return 1;
    }
    printf("%-6s %5d %8.0f %7.0f", argv[1], count, bytes / 1e3, bytes / best[0] / 1e6);
    for (int i = 1; i < CONTENDER_COUNT; i++) {
        if (ABSENT_CONTENDERS >> i & 1)
            printf(" %14s", "-");
        else
            printf(" %7.0f %5.2fx", bytes / best[i] / 1e6, best[i] / best[0]);
    }
    putchar('\n');
    return 0;
}
