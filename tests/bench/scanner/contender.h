/* What each contender of the scanner benchmark provides, and the work that all of them do. */
#ifndef PICI_BENCH_CONTENDER_H
#define PICI_BENCH_CONTENDER_H

#include <stddef.h>

/* Two NULs follow the text, as flex and re2c want; flex also writes to it. */
typedef int Contender(char *text, size_t length);

/* The first is pici, to which the others are compared. */
Contender contender_1, contender_2, contender_3, contender_4;

extern unsigned long sink;

/* The value of a name, a number or a string. */
#define TOKEN_VALUE(text, length) ((unsigned long)(length) + (unsigned char)(text)[0])

/* The action of a rule. */
#define NOTE(value) (sink = sink * 3 + (value))

#endif
