/* What a C++ parser cannot do with the grammar's actions and pici's options. */
#ifndef PICI_EMIT_CXX_LIMITS_H
#define PICI_EMIT_CXX_LIMITS_H

#include "emit/parser/features.h"

void check_cxx_limits(const Emitter *emitter, Diagnostics *diag);

#endif
