/* Sections of properties to edit: those of the selection, or those that belong to no element.
 *
 * Each sound text goes into the case as it is typed, and all typing in one field is one step to
 * undo. While the text is faulty, the case is as it was before the typing began. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_PROPERTY_FORM (plenum_property_form_get_type())
G_DECLARE_FINAL_TYPE(PlenumPropertyForm, plenum_property_form, PLENUM, PROPERTY_FORM, PlenumView)

/* Takes the array of PlenumSection. */
GtkWidget *plenum_property_form_new(PlenumViewState *state, GArray *sections);
