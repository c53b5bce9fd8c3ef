/* The report of -b: the states from which a scanner may have to go back to a shorter match. */
#ifndef PICI_LEX_BACKUP_H
#define PICI_LEX_BACKUP_H

#include "base/text.h"
#include "lex/machine.h"

/* Without such states it is the one line that build scripts look for. */
void write_lex_backup(Text *out, const LexMachine *machine);

#endif
