/* Compiler extensions: used where present, never required. */
#ifndef PICI_BASE_COMPILER_H
#define PICI_BASE_COMPILER_H

#ifdef __GNUC__
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_LIKE(text, first)
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
