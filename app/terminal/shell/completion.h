#pragma once

#include "shell.h"

/* The words (const char *) that may follow this start of a line; NULL where a file's name may. */
GPtrArray *completion_list(const Shell *shell, const char *before);
