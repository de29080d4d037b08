/* The fewest changes that take one station through a box per step, found without branching. */
#pragma once

#include "optimize/budget-private.h"
#include "optimize/draft-private.h"
#include "optimize/linear/box-private.h"

/* Adds them to the draft. FALSE if it finds none that honour the ranges, locks and spacing. */
gboolean plenum_labels_plan(const LinearModel *model, guint station, const Box *boxes, Draft *draft,
                            const Budget *budget);

/* No plan that stays inside the boxes has fewer. */
guint plenum_labels_bound(const LinearModel *model, guint station, const Box *boxes,
                          const Budget *budget);
