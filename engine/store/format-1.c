/* This list is frozen. A column that is not in it has been added since, so an older file may lack
 * it. The table `seal` is left out, since users may drop it. */
#include "store/format-1-private.h"

const PlenumFormat1Table plenum_format_1_tables[] = {
    {"alarm", "id run element quantity is_maximum bound from to worst worst_time"},
    {"arc", "id input name type from to no_remote_access length diameter roughness "
            "friction_factor loss_coefficient drag_factor pressure_loss kv capacity "
            "power_max efficiency"},
    {"bend", "id arc x y"},
    {"block", "id run n_samples data"},
    {"control", "id scenario element"},
    {"event", "id run time element state holding pushing"},
    {"input", "id run name z_model molar_mass critical_pressure critical_temperature "
              "temperature speed_of_sound viscosity norm_density isentropic_exponent"},
    {"lock", "id scenario element target from to"},
    {"node", "id input name x y height pressure_min pressure_max"},
    {"operating_limit", "id scenario element quantity from to min max"},
    {"packed_timeline", "id scenario data"},
    {"profile", "id run points"},
    {"run", "id scenario stored_at program_version outcome failure end_time n_samples "
            "n_alarms"},
    {"sample", "id run time linepack gas_moved mass_error"},
    {"scenario", "id input name briefing scheme regulator_law friction linear_storage "
                 "inertia horizon output_step alpha cell_length time_step tolerance "
                 "optimizer_step epsilon change_spacing"},
    {"start_mode", "id scenario element mode"},
    {"start_pressure", "id scenario element value position"},
    {"state_flow", "id scenario element value position"},
    {"state_pressure", "id scenario element value position"},
    {"target_range", "id arc target low high"},
    {"timeline", "id scenario time element quantity value mode ramp hidden"},
    {"warning", "id run message"},
    {"z_coefficient", "id input value"},
    {NULL},
};

gboolean plenum_format_1_has(const char *table, const char *column)
{
    const PlenumFormat1Table *found = plenum_format_1_tables;
    while (found->table && !g_str_equal(found->table, table))
        found++;
    for (const char *word = found->columns; word && *word; word += *word == ' ') {
        gsize length = strcspn(word, " ");
        if (strlen(column) == length && strncmp(word, column, length) == 0)
            return TRUE;
        word += length;
    }
    return FALSE;
}
