/* $list.count, $list[i], $list.items, @list[i] and $option.present. */
#ifndef PICI_EXPAND_ACCESSORS_H
#define PICI_EXPAND_ACCESSORS_H

#include "expand/shapes.h"

/* Turns them into C in every action, and checks the types of all references. Notes what each
 * symbol is needed for, and which values the actions take over. */
void translate_accessors(const Shapes *shapes);

#endif
