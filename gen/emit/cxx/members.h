/* The members of a C++ parser that know about symbols: names, printers and destructors. */
#ifndef PICI_EMIT_CXX_MEMBERS_H
#define PICI_EMIT_CXX_MEMBERS_H

#include "emit/parser/features.h"

const char *cxx_symbol_members(const Emitter *emitter);

#endif
