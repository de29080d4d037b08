/* Runs the terminal program on a pseudo-terminal of 100 by 30, and types into it. */
#pragma once

#include <glib.h>

typedef struct Keyboard Keyboard;

/* The variable is such as "NO_COLOR=1", or NULL. The history is kept in this folder. */
Keyboard *keyboard_start(const char *const *arguments, const char *state_folder,
                         const char *variable);

void keyboard_type(Keyboard *self, const char *keys);

/* Waits for this text after what was last waited for, and returns all up to it. That is freed at
 * the end of the test. */
const char *keyboard_expect(Keyboard *self, const char *text);

/* Waits for the program to end, frees the keyboard, and returns the exit status. */
int keyboard_finish(Keyboard *self);
