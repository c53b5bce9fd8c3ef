/* hold FILE COMMAND: runs the command with the file open, so that Windows lets nobody replace it.
 */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (file == NULL)
        return 2;
    const int status = system(argv[2]); /* NOLINT(cert-env33-c) */
    fclose(file);
    return status;
}
