/* Scanner -> C text, in three parts that the parser's outline places. */
#ifndef PICI_EMIT_SCANNER_SCANNER_H
#define PICI_EMIT_SCANNER_SCANNER_H

#include "base/text.h"
#include "emit/user_code.h"
#include "scanner/scanner.h"

/* The prototypes of yyparse_buffer and yyparse_file, for the header and the parser. */
void emit_scanner_declarations(Text *out, const Scanner *scanner);

/* The type yyscan_state, the macros of actions, and yyscan, which returns a token's code. They
 * need YYSTYPE, YYLTYPE, the token kinds, YYMALLOC, YYFREE and the user's %code. */
void emit_scanner(Text *out, const Scanner *scanner, const CodeWriter *code_writer);

/* yyparse_buffer and yyparse_file, which call yyparse_from. */
void emit_scanner_entries(Text *out, const Scanner *scanner);

#endif
