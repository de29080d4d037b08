/* The targets of a plan beside those of the timeline that it was made for. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_PLAN_TABLE (plenum_plan_table_get_type())
G_DECLARE_FINAL_TYPE(PlenumPlanTable, plenum_plan_table, PLENUM, PLAN_TABLE, PlenumView)

/* Copies what it needs. With no plan, the table is empty. */
void plenum_plan_table_show(PlenumPlanTable *self, const PlenumScenario *present,
                            const PlenumScenario *plan);
