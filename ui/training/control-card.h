/* One element's targets and mode as they are now. Signal "set" carries a PlenumRow to put into
 * effect. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_CONTROL_CARD (plenum_control_card_get_type())
G_DECLARE_FINAL_TYPE(PlenumControlCard, plenum_control_card, PLENUM, CONTROL_CARD, PlenumView)

GtkWidget *plenum_control_card_new(PlenumViewState *state, const char *element);
