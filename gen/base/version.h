/* gen/ship.mk reads pici's version from here. */
#ifndef PICI_BASE_VERSION_H
#define PICI_BASE_VERSION_H

#define PICI_VERSION "1.0.0"
/* The releases of Bison and flex that pici stands in for. */
#define BISON_VERSION "3.8.2"
#define FLEX_VERSION "2.6.4"

#endif
