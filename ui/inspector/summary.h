/* The selection's name, what is wrong with it, and what it does at the cursor and why. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_SUMMARY (plenum_summary_get_type())
G_DECLARE_FINAL_TYPE(PlenumSummary, plenum_summary, PLENUM, SUMMARY, PlenumView)
