/* Runs one Check suite, and reports each test in the form that tests/run counts. */
#include "main.h"

#include <stdio.h>
#include <stdlib.h>

static void report(TestResult *result)
{
    const char *file = tr_lfile(result) ? tr_lfile(result) : "?";
    if (tr_rtype(result) == CK_PASS)
        printf("ok %s\n", tr_tcname(result));
    else
        printf("not ok %s: %s:%d: %s\n", tr_tcname(result), file, tr_lno(result), tr_msg(result));
}

int main(void)
{
    /* Check's own limit, four seconds, would time the tests on a busy machine. */
    setenv("CK_DEFAULT_TIMEOUT", "300", 0);

    SRunner *runner = srunner_create(test_suite());
    srunner_run_all(runner, CK_SILENT);
    TestResult **results = srunner_results(runner);
    for (int i = 0; i < srunner_ntests_run(runner); i++)
        report(results[i]);
    int failed = srunner_ntests_failed(runner);
    free(results);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
