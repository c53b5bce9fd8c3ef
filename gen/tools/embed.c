/* A build step: writes the files named on the command line as the C table `embedded_files`.
 * Arrays of numbers, because C11 promises string literals of 4,095 bytes only. */
#include <stdbool.h>
#include <stdio.h>

static bool embed(int number, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return false;
    printf("static const unsigned char embedded_%d[] = {\n", number);
    for (int c = getc(file); c != EOF; c = getc(file))
        printf(c == '\n' ? "%d,\n" : "%d,", c);
    printf("0};\n");
    const bool whole = !ferror(file);
    return fclose(file) == 0 && whole;
}

int main(int argc, char **argv)
{
    printf("#include \"base/embedded.h\"\n");
    for (int i = 1; i < argc; i++) {
        if (!embed(i, argv[i])) {
            perror(argv[i]);
            return 1;
        }
    }
    printf("const EmbeddedFile embedded_files[] = {\n");
    for (int i = 1; i < argc; i++)
        printf("{\"%s\", embedded_%d},\n", argv[i], i);
    printf("{0, 0}};\n");
    return fflush(stdout) != 0 || ferror(stdout);
}
