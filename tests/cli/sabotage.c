/* Linked into pici with --wrap. FAIL_ALLOCATION=N fails every allocation from the Nth on,
 * FAIL_RENAME=N fails the Nth rename, and SIGNAL_IN_WRITE raises SIGTERM in the middle of each
 * write. */
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* The linker chooses these names. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
 */
void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
void *__wrap_realloc(void *old, size_t size);
ssize_t __real_write(int descriptor, const void *bytes, size_t length);
ssize_t __wrap_write(int descriptor, const void *bytes, size_t length);
int __real_rename(const char *from, const char *to);
int __wrap_rename(const char *from, const char *to);

static bool allocation_fails(void)
{
    static long count;
    const char *first = getenv("FAIL_ALLOCATION");
    return first != NULL && ++count >= strtol(first, NULL, 10);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return allocation_fails() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size)
{
    return allocation_fails() ? NULL : __real_realloc(old, size);
}

ssize_t __wrap_write(int descriptor, const void *bytes, size_t length)
{
    const ssize_t written = __real_write(descriptor, bytes, (length + 1) / 2);
    if (getenv("SIGNAL_IN_WRITE") != NULL)
        (void)raise(SIGTERM);
    return written;
}

int __wrap_rename(const char *from, const char *to)
{
    static long count;
    const char *failing = getenv("FAIL_RENAME");
    if (failing == NULL || ++count != strtol(failing, NULL, 10))
        return __real_rename(from, to);
    errno = EBUSY;
    return -1;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
 */
