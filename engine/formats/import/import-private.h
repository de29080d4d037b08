/* The readers behind plenum_import(). */
#pragma once

#include "formats/text-file.h"
#include "model/case.h"
#include "model/problem.h"

#define PLENUM_AIR_MOLAR_MASS 28.96 /* kg/kmol */

typedef struct {
    PlenumCase *input;      /* starts empty, but for one scenario; its source is the network file */
    const char *nomination; /* or NULL */
    GPtrArray *problems;    /* for notes and warnings */
    GCancellable *cancellable; /* or NULL */
} PlenumImport;

gboolean plenum_import_gaslib(const PlenumImport *import, GError **error);
gboolean plenum_import_gastransim(const PlenumImport *import, GError **error);
gboolean plenum_import_matgas(const PlenumImport *import, GError **error);
gboolean plenum_import_morgen(const PlenumImport *import, GError **error);
gboolean plenum_import_pandapipes(const PlenumImport *import, GError **error);
gboolean plenum_import_streubel(const PlenumImport *import, GError **error);

/* Reads a TRR 154 day into the scenario, and gives the gas its speed of sound. */
gboolean plenum_import_trr154(const PlenumImport *import, PlenumScenario *day, GError **error);

/* With \n at the ends of lines. */
char *plenum_import_text(const char *path, PlenumTextEncodings encodings, GError **error);

/* The file whose name differs from the path's by its ending, in any letter case; or NULL. */
char *plenum_import_companion(const char *path, const char *ending, const char *other_ending);

/* Interned, such as pipe_3. The index may be NULL. */
const char *plenum_import_id(const char *table, const char *index);

void plenum_import_note(const PlenumImport *import, const char *format, ...) G_GNUC_PRINTF(2, 3);
