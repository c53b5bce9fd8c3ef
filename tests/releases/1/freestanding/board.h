/* What the console asks of the device. */
#ifndef BOARD_H
#define BOARD_H

unsigned board_read(unsigned address);
void board_write(unsigned address, unsigned value);
void board_show(unsigned value);
void board_complain(const char *message);

#endif
