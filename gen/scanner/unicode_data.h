/* The table that unicode.c reads. */
#ifndef PICI_SCANNER_UNICODE_DATA_H
#define PICI_SCANNER_UNICODE_DATA_H

extern const char unicode_version[];
/* One text, in lines because C compilers need not take a long string. */
extern const char *const unicode_lines[];
extern const int unicode_line_count;

#endif
