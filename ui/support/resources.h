/* Finds what is installed beside the programs. A program that lies in the build folder gets the
 * checkout's files instead, so neither kind needs environment variables. */
#pragma once

#include <gio/gio.h>

/* Adopts the user's locale and finds the translations. Call it first in main(). */
void plenum_i18n_init(void);

/* The folder "examples", "lessons" or "help". Free the result. */
char *plenum_data_path(const char *name);

/* The user's preferences, with the keys of org.plenum.Plenum.gschema.xml. */
GSettings *plenum_settings_new(void);
