/* Row displacement: sparse rows laid over each other in one array. */
#ifndef PICI_EMIT_PARSER_PACKING_H
#define PICI_EMIT_PARSER_PACKING_H

#include "flow/cases.h"

/* Row r has a value for key k exactly if check[base[r] + k] == k, for any k below the width. */
typedef struct {
    const int *base; /* 0 for an empty row, and for no other. */
    const int *check;
    const int *value;
    int length;
} PackedRows;

/* Each row lists its keys in ascending order, with their values as targets. */
PackedRows pack_rows(Arena *arena, const CaseList *rows, int count, int width);

#endif
