/* One GasLib XML file. Reading goes on after a fault; the first is kept for the end. */
#pragma once

#include "formats/import/measure-private.h"
#include "model/problem.h"

#include <libxml/tree.h>

typedef struct GaslibFile GaslibFile;

GaslibFile *plenum_gaslib_open(const char *path, const char *root_name, GError **error);
void plenum_gaslib_close(GaslibFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GaslibFile, plenum_gaslib_close)

const char *plenum_gaslib_path(const GaslibFile *file);
xmlNode *plenum_gaslib_root(const GaslibFile *file);

/* Names are compared without their namespace, which published files get wrong. */
gboolean plenum_gaslib_is(const xmlNode *element, const char *name);

/* The first element of this name (NULL: any name) among `node` and its later siblings, or NULL. */
xmlNode *plenum_gaslib_next(xmlNode *node, const char *name);

/* NULL if there is none, or no parent. */
xmlNode *plenum_gaslib_child(const xmlNode *parent, const char *name);

#define GASLIB_FOR_EACH(child, parent, name)                                                       \
    for (xmlNode *child = plenum_gaslib_child(parent, name); child;                                \
         child = plenum_gaslib_next(child->next, name))

guint plenum_gaslib_line(const xmlNode *element);

/* An attribute without surrounding space, valid as long as the file; NULL if absent or empty. */
const char *plenum_gaslib_text(GaslibFile *file, const xmlNode *element, const char *attribute);

/* The same, but its absence is a fault and gives "". */
const char *plenum_gaslib_required_text(GaslibFile *file, const xmlNode *element,
                                        const char *attribute);

/* NAN if absent. */
double plenum_gaslib_number(GaslibFile *file, const xmlNode *element, const char *attribute);

/* FALSE if absent. */
gboolean plenum_gaslib_flag(GaslibFile *file, const xmlNode *element, const char *attribute);

/* The element's own value and unit. Marks it as imported. */
double plenum_gaslib_value(GaslibFile *file, xmlNode *element, GaslibMeasure measure);

/* That of the named child; NAN if absent. */
double plenum_gaslib_quantity(GaslibFile *file, const xmlNode *parent, const char *name,
                              GaslibMeasure measure);

void plenum_gaslib_fail(GaslibFile *file, const xmlNode *element, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* FALSE after a fault. */
gboolean plenum_gaslib_pass(const GaslibFile *file, GError **error);

/* Adds a note that counts, by name, the values in the file that nobody has read. */
void plenum_gaslib_note_unread(const GaslibFile *file, GPtrArray *problems);
