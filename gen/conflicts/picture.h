/* A derivation drawn as its sentence, with a bracket under it for each rule. */
#ifndef PICI_CONFLICTS_PICTURE_H
#define PICI_CONFLICTS_PICTURE_H

#include "conflicts/style.h"
#include "counterexample/tree.h"

/* Draws the trees that are not NULL, each under its heading, with their rules in one column. The
 * conflict's token is put after a tree that ends at the dot. */
void draw_derivations(const ConflictPage *page, SymbolId token,
                      const Derivation *const trees[SIDE_COUNT],
                      const char *const headings[SIDE_COUNT]);
/* The same on a line for each, with only the rule that has the conflict. */
void sketch_derivations(const ConflictPage *page, SymbolId token,
                        const Derivation *const trees[SIDE_COUNT],
                        const char *const headings[SIDE_COUNT]);

#endif
