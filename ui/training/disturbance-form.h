/* Adds a demand peak, a trip or a lost supply to the state's scenario. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_DISTURBANCE_FORM (plenum_disturbance_form_get_type())
G_DECLARE_FINAL_TYPE(PlenumDisturbanceForm, plenum_disturbance_form, PLENUM, DISTURBANCE_FORM,
                     PlenumView)
