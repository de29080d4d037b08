/* Runs the terminal program as a user would. */
#pragma once

#include <glib.h>

/* Freed at the end of the test. */
typedef struct {
    int status;
    const char *out;
    const char *err;
} Answer;

Answer run_program(const char *const *arguments);
#define plenum(...) run_program((const char *const[]){__VA_ARGS__, NULL})

#define assert_status(answer, expected)                                                            \
    G_STMT_START                                                                                   \
    {                                                                                              \
        Answer answered = (answer);                                                                \
        if (answered.status != (expected))                                                         \
            g_test_message("%s", answered.err);                                                    \
        g_assert_cmpint(answered.status, ==, (expected));                                          \
    }                                                                                              \
    G_STMT_END

/* A cell of a result table, which must exist. */
double table_value(const char *table, double time, const char *column);
