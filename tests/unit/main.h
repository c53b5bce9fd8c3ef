/* Each NAME_test.c defines this, and becomes its own program with main.c. */
#ifndef PICI_TESTS_UNIT_MAIN_H
#define PICI_TESTS_UNIT_MAIN_H

#include <check.h>

Suite *test_suite(void);

#endif
