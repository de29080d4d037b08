#pragma once

#include "shell.h"

/* Reads commands from the keyboard, with history and completion, until the user quits. */
void prompt_run(Shell *shell);
