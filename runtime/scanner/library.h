/* All that the scanner needs of the C library's macros and types. Further on, their names may be
 * those of tokens. */
#include <errno.h>
#include <string.h>

typedef FILE yyscanfile;

static int yyscan_was_interrupted(void)
{
#ifdef EINTR
    return errno == EINTR;
#else
    return 0;
#endif
}

#if YYSCAN_INCLUDES
static const char *yyscan_last_error(void)
{
    return strerror(errno);
}
#endif
