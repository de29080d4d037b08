#include "model/case.h"

static PlenumCase *assemble(const char *name, PlenumNetwork *network)
{
    PlenumCase *self = g_new0(PlenumCase, 1);
    self->name = g_strdup(name);
    self->network = network;
    self->scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)plenum_scenario_free);
    return self;
}

PlenumCase *plenum_case_new(const char *name)
{
    PlenumCase *self = assemble(name, plenum_network_new());
    plenum_fields_reset(&plenum_gas_fields, &self->gas);
    return self;
}

static PlenumCase *copy_without_scenarios(const PlenumCase *self)
{
    PlenumCase *copy = assemble(self->name, plenum_network_copy(self->network));
    copy->source = g_strdup(self->source);
    copy->gas = self->gas;
    return copy;
}

PlenumCase *plenum_case_copy(const PlenumCase *self)
{
    PlenumCase *copy = copy_without_scenarios(self);
    for (guint i = 0; i < self->scenarios->len; i++)
        g_ptr_array_add(copy->scenarios, plenum_scenario_copy(plenum_case_scenario(self, i)));
    return copy;
}

PlenumCase *plenum_case_copy_with(const PlenumCase *self, const PlenumScenario *scenario)
{
    PlenumCase *copy = copy_without_scenarios(self);
    g_ptr_array_add(copy->scenarios, plenum_scenario_copy(scenario));
    return copy;
}

void plenum_case_free(PlenumCase *self)
{
    if (!self)
        return;
    g_free(self->name);
    g_free(self->source);
    plenum_network_free(self->network);
    g_ptr_array_unref(self->scenarios);
    g_free(self);
}

PlenumScenario *plenum_case_add_scenario(PlenumCase *self, const char *name)
{
    PlenumScenario *scenario = plenum_scenario_new(name);
    g_ptr_array_add(self->scenarios, scenario);
    return scenario;
}

int plenum_case_find_scenario(const PlenumCase *self, const char *name)
{
    for (guint i = 0; i < self->scenarios->len; i++)
        if (g_strcmp0(plenum_case_scenario(self, i)->name, name) == 0)
            return (int)i;
    return -1;
}
