/* The full-screen view of a live run. */
#pragma once

#include "shell.h"

#define WATCH_TOP_SPEED 3600

gboolean watch_check_terminal(GError **error);

/* Lets the shell's live run go on until the user leaves. With no ids, it shows the whole board. */
gboolean watch_run(Shell *shell, const char *const *ids, double speed, GError **error);
