/* What a forged grammar calls to put on record all that its parser does. Two parsers behave alike
 * if they print the same record. */
#ifndef PICI_TESTS_ORACLE_PROBE_H
#define PICI_TESTS_ORACLE_PROBE_H

#include <stdio.h>

/* A hash of all that the value was made from, and a serial number that stands for its memory. */
typedef unsigned long long Value;

void probe_note(const char *event, long long first, long long second);
void probe_message(const char *event, const char *text);
int probe_printf(FILE *stream, const char *format, ...);

/* The next token. `position` counts from 1. */
int probe_token(Value *value, int *position);

/* An action starts, takes the values that it owns, looks at others, and makes its own. */
void probe_action(int rule);
void probe_take(Value value);
void probe_look(Value value);
Value probe_make(void);
/* A value that nobody has to free. */
Value probe_constant(void);
void probe_destroy(Value value);

/* True one time in `odds`, and on record then. */
int probe_chance(int odds, const char *event);
/* Whether so many actions have run that the parser must be going in circles. */
int probe_tired(void);

void *probe_malloc(size_t size);
void probe_free(void *block);

/* The grammar's epilogue defines this: one whole parse. */
int probe_parse(void);

#endif
