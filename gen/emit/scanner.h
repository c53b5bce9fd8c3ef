/* Scanner -> C text, in three parts that the parser's outline places. */
#ifndef PICI_EMIT_SCANNER_H
#define PICI_EMIT_SCANNER_H

#include "base/text.h"
#include "scanner/scanner.h"

typedef struct CodeStyle CodeStyle;

/* The prototypes of yyparse_buffer and yyparse_file, for the header and the parser. */
void emit_scanner_declarations(Text *out, const Scanner *scanner);

/* The type yyscanner, the macros of actions, and yyscan, which returns a symbol's number. They
 * need YYSTYPE, YYLTYPE, the token kinds, YYTRANSLATE, YYMALLOC, YYFREE and the user's %code. */
void emit_scanner(Text *out, const Scanner *scanner, const CodeStyle *style);

/* yyparse_buffer and yyparse_file, which call yyparse_from. */
void emit_scanner_entries(Text *out, const Scanner *scanner);

#endif
