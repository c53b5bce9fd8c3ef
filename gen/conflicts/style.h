/* How conflicts are written. */
#ifndef PICI_CONFLICTS_STYLE_H
#define PICI_CONFLICTS_STYLE_H

#include "base/text.h"
#include "grammar/grammar.h"

typedef struct {
    bool unicode; /* Else ASCII, apart from what the grammar's own names hold. */
    bool color;
    bool thorough; /* Cut less from long examples. */
} ConflictStyle;

enum { CONFLICT_PAGE_WIDTH = 100 };

/* Where an explanation goes. */
typedef struct {
    Text *out;
    Arena *scratch;
    const Grammar *grammar;
    ConflictStyle style;
} ConflictPage;

/* A paragraph, indented by two and broken into lines. */
void page_paragraph(const ConflictPage *page, const char *format, ...) PRINTF_LIKE(2, 3);

static inline const char *page_name(const ConflictPage *page, SymbolId symbol)
{
    return page->grammar->symbols[symbol].name;
}

static inline const char *page_dot(const ConflictPage *page)
{
    return page->style.unicode ? "•" : ".";
}

#endif
