/* The readers behind plenum_import(). */
#pragma once

#include "model/case.h"
#include "model/problem.h"

typedef struct {
    PlenumCase *input;      /* starts empty, but for one scenario; its source is the network file */
    const char *nomination; /* or NULL */
    GPtrArray *problems;    /* for notes and warnings */
} PlenumImport;

gboolean plenum_import_gaslib(const PlenumImport *import, GError **error);
gboolean plenum_import_gastransim(const PlenumImport *import, GError **error);
gboolean plenum_import_morgen(const PlenumImport *import, GError **error);
gboolean plenum_import_pandapipes(const PlenumImport *import, GError **error);

/* Reads a TRR 154 day into the scenario, and gives the gas its speed of sound. */
gboolean plenum_import_trr154(const PlenumImport *import, PlenumScenario *day, GError **error);

/* The file as it is, with a zero byte after it. */
char *plenum_import_bytes(const char *path, gsize *length, GError **error);

/* In any letter case. The suffix starts with its only dot. */
gboolean plenum_path_has_suffix(const char *path, const char *suffix);

void plenum_import_note(const PlenumImport *import, const char *format, ...) G_GNUC_PRINTF(2, 3);
