/* Compiler extensions: used where present, never required. */
#ifndef PICI_BASE_COMPILER_H
#define PICI_BASE_COMPILER_H

#if defined __MINGW32__ && !defined __clang__
/* There "printf" means Microsoft's old dialect, though C11 programs get a standard printf. */
#define PRINTF_LIKE(text, first) __attribute__((format(gnu_printf, text, first)))
#elif defined __GNUC__
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_LIKE(text, first)
#endif

#ifdef __GNUC__
#define MAYBE_UNUSED __attribute__((unused))
#else
#define MAYBE_UNUSED
#endif

/* Where a function returns a struct of 12 bytes, tcc 0.9.27 on x86-64 stores 16, over a variable of
 * the caller. Such a struct ends with this. */
#ifdef __TINYC__
#define PAD_FOR_TCC int padding_for_tcc;
#else
#define PAD_FOR_TCC
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
