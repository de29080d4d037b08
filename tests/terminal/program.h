/* Runs the terminal program as a user would. */
#pragma once

#include <gio/gio.h>

/* Freed at the end of the test. */
typedef struct {
    int status;
    const char *out;
    const char *err;
} Answer;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

const char *program_path(void);
GStrv program_command_line(const char *const *arguments);

Answer run_program(const char *const *arguments, const char *input);
#define plenum(...) run_program(WORDS(__VA_ARGS__), "")

/* Pipes the lines into the shell. The file may be NULL. */
#define shell(file, lines) run_program(WORDS("shell", file), lines)

/* Sends the signal as soon as the program heeds Ctrl-C. */
Answer signal_program(int number, const char *const *arguments);

/* Any program, with pipes for all three streams. */
GSubprocess *start_process(const char *const *argv);
Answer finish_process(GSubprocess *taken, const char *input);

/* Exit status 2 with this in the message, and no output. */
void assert_wrong(Answer answer, const char *message);

/* These paths are freed at the end of the test. */
const char *case_path(const char *name);
const char *one_regulator(void);
const char *endless_case(void);
const char *project_of(const char *path);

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
