/* The packed tables: the table back end's engine, and cold data for the direct one. */
#ifndef PICI_EMIT_PARSER_TABLES_H
#define PICI_EMIT_PARSER_TABLES_H

#include "emit/parser/frame.h"

/* Those tables that the features need, as runtime/parser/tables.h reads them. */
void emit_tables(Text *out, const Emitter *emitter);
Engine table_engine(const Emitter *emitter);

#endif
