/* Counts the input's errors and warnings, and lists them. Hidden with none, or with no editor. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_PROBLEM_BUTTON (plenum_problem_button_get_type())
G_DECLARE_FINAL_TYPE(PlenumProblemButton, plenum_problem_button, PLENUM, PROBLEM_BUTTON, PlenumView)
