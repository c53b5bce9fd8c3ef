/* Stands in for the device, so that the console runs on any computer. */
#include "board.h"
#include "commands.tab.h"

#include <stdio.h>
#include <string.h>

enum { REGISTER_COUNT = 16, LINE_SIZE = 128 };

static unsigned registers[REGISTER_COUNT];

unsigned board_read(unsigned address)
{
    return registers[address % REGISTER_COUNT];
}

void board_write(unsigned address, unsigned value)
{
    registers[address % REGISTER_COUNT] = value;
}

void board_show(unsigned value)
{
    printf("0x%02x\n", value);
}

void board_complain(const char *message)
{
    printf("? %s\n", message);
}

int main(int argc, char **argv)
{
    if (argc > 1 && freopen(argv[1], "r", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    char line[LINE_SIZE];
    while (fgets(line, sizeof line, stdin) != NULL)
        console_parse_buffer(line, strlen(line));
    return 0;
}
