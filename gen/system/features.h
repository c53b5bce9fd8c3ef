/* Asks the C library for POSIX. This comes before any other header. */
#ifndef PICI_SYSTEM_FEATURES_H
#define PICI_SYSTEM_FEATURES_H

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#if defined __APPLE__ || defined __FreeBSD__ || defined __NetBSD__ || defined __OpenBSD__ || \
    defined __DragonFly__
/* These show all that they have, and hide some of it from a program that names a standard. */
#undef _XOPEN_SOURCE
#undef _POSIX_C_SOURCE
#elif !defined _WIN32
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#undef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#endif
