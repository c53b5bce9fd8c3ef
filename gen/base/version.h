/* gen/ship.mk reads pici's version from here. */
#ifndef PICI_BASE_VERSION_H
#define PICI_BASE_VERSION_H

#define PICI_VERSION "1.0.0"
/* The release of Bison that pici stands in for. */
#define BISON_VERSION "3.8.2"

#endif
