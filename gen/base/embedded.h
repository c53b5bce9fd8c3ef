/* The files of runtime/ and templates/, which the build compiles into pici. */
#ifndef PICI_BASE_EMBEDDED_H
#define PICI_BASE_EMBEDDED_H

typedef struct {
    const char *path;
    const unsigned char *text;
} EmbeddedFile;

/* Ends with a NULL path. */
extern const EmbeddedFile embedded_files[];

/* The text of a file such as "templates/parser/parser.c.in", which must exist. */
const char *embedded_text(const char *path);

#endif
