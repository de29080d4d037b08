/* Texts that come from files and from people, made fit for widgets. The caller frees them. */
#pragma once

#include "model/problem.h"

/* One to a line, warnings before notes, and only the first of very many. */
char *plenum_problems_join(const GPtrArray *problems);

/* At most this many characters of valid UTF-8 on one line, with an ellipsis if some were cut. */
char *plenum_text_shorten(const char *text, guint length);

/* A file's folder, with ~ for the home folder. */
char *plenum_folder_display_name(const char *path);
