/* What a program sees of a C++ parser: its class, and the classes of locations. */
#ifndef PICI_EMIT_CXX_CLASS_H
#define PICI_EMIT_CXX_CLASS_H

#include "emit/parser/features.h"

const char *cxx_interface(const Emitter *emitter);
const char *cxx_location_classes(const Emitter *emitter);
/* The argument of the #include that leads to the latter. */
const char *cxx_location_include(Arena *arena, const Settings *settings);

#endif
