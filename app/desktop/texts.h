/* Texts that come from files and from people, made fit for widgets. */
#pragma once

#include "model/case.h"
#include "model/problem.h"

/* One to a line, warnings before notes, and only the first of very many. */
char *plenum_problems_join(const GPtrArray *problems);

/* A name as one short line of valid UTF-8, for a menu or a toast. */
char *plenum_text_shorten(const char *text);

/* Puts the names of one of our examples into the user's language. */
void plenum_example_translate(PlenumCase *example);

/* A file's folder, with ~ for the home folder. */
char *plenum_folder_display_name(const char *path);
