/* Everything that the headers of Plenum 0.1.0 declare. This file is frozen: if it no longer
 * compiles or links, a user's program does not either. Each header with the lines under it also
 * compiles alone. */
#include "frozen.h"

#include <edit/editor.h>
#ifndef PLENUM_EDITOR_MOST_STEPS
#error
#endif
#ifndef PLENUM_EDITOR_MOST_BYTES
#error
#endif
#ifndef PLENUM_TYPE_EDITOR
#error
#endif
AUTOPTR(PlenumEditor);
FUNCTION(GType, plenum_editor_get_type, (void));
FUNCTION(PlenumEditor *, PLENUM_EDITOR, (gpointer));
FUNCTION(gboolean, PLENUM_IS_EDITOR, (gpointer));
FUNCTION(PlenumEditor *, plenum_editor_new, (PlenumCase *));
FUNCTION(const PlenumCase *, plenum_editor_case, (PlenumEditor *));
FUNCTION(PlenumCase *, plenum_editor_begin, (PlenumEditor *, const char *));
FUNCTION(void, plenum_editor_commit, (PlenumEditor *));
FUNCTION(void, plenum_editor_commit_merged, (PlenumEditor *, const char *));
FUNCTION(void, plenum_editor_abandon, (PlenumEditor *));
FUNCTION(gboolean, plenum_editor_undo, (PlenumEditor *));
FUNCTION(gboolean, plenum_editor_redo, (PlenumEditor *));
FUNCTION(const char *, plenum_editor_undo_label, (PlenumEditor *));
FUNCTION(const char *, plenum_editor_redo_label, (PlenumEditor *));
FUNCTION(gboolean, plenum_editor_is_modified, (PlenumEditor *));
FUNCTION(void, plenum_editor_mark_saved, (PlenumEditor *));
FUNCTION(void, plenum_editor_mark_unsaved, (PlenumEditor *));
FUNCTION(gsize, plenum_editor_history_size, (PlenumEditor *));

#include <edit/operations.h>
FUNCTION(const char *, plenum_edit_fresh_id, (const PlenumNetwork *, const char *));
FUNCTION(PlenumNode *, plenum_edit_add_node,
         (PlenumCase *, const char *, double, double, GError **));
FUNCTION(PlenumArc *, plenum_edit_add_arc,
         (PlenumCase *, const char *, PlenumArcType, const char *, const char *, GError **));
FUNCTION(gboolean, plenum_edit_rename, (PlenumCase *, const char *, const char *, GError **));
FUNCTION(void, plenum_edit_delete, (PlenumCase *, const GPtrArray *));
FUNCTION(gboolean, plenum_edit_set_arc_type,
         (PlenumCase *, const char *, PlenumArcType, GError **));
FUNCTION(gboolean, plenum_edit_reverse, (PlenumCase *, const char *, GError **));
FUNCTION(const char *, plenum_edit_split_pipe, (PlenumCase *, const char *, double, GError **));
FUNCTION(char *, plenum_edit_copy, (const PlenumCase *, const GPtrArray *));
FUNCTION(GPtrArray *, plenum_edit_paste, (PlenumCase *, const char *, PlenumPoint, GError **));
FUNCTION(PlenumScenario *, plenum_edit_add_scenario, (PlenumCase *, const char *));
FUNCTION(PlenumScenario *, plenum_edit_duplicate_scenario, (PlenumCase *, guint, const char *));
FUNCTION(PlenumScenario *, plenum_edit_adopt_scenario,
         (PlenumCase *, const PlenumScenario *, const char *));
FUNCTION(PlenumScenario *, plenum_edit_continue_run,
         (PlenumCase *, PlenumResult *, const PlenumSample *, const char *, GError **));
FUNCTION(gboolean, plenum_edit_rename_scenario, (PlenumCase *, guint, const char *, GError **));
FUNCTION(gboolean, plenum_edit_delete_scenario, (PlenumCase *, guint, GError **));
FUNCTION(gboolean, plenum_edit_shift_rows,
         (PlenumScenario *, const guint *, guint, double, GError **));
FUNCTION(void, plenum_edit_delete_rows, (PlenumScenario *, const guint *, guint));

#include <formats/case-json.h>
#ifndef PLENUM_CASE_FORMAT
#error
#endif
#ifndef PLENUM_CASE_VERSION
#error
#endif
FUNCTION(PlenumCase *, plenum_case_read_json, (const char *, GPtrArray *, GError **));
FUNCTION(gboolean, plenum_case_write_json, (const PlenumCase *, const char *, GError **));
FUNCTION(PlenumCase *, plenum_case_from_json, (const char *, GPtrArray *));
FUNCTION(GString *, plenum_case_to_json, (const PlenumCase *));
FUNCTION(GString *, plenum_timeline_to_json, (const GArray *));

#include <formats/file.h>
AUTOPTR(PlenumFile);
FUNCTION(PlenumCase *, plenum_file_load, (const char *, GPtrArray *, GError **));
FUNCTION(gboolean, plenum_file_save, (const PlenumCase *, const char *, GError **));
HANDLE(PlenumFile);
FUNCTION(PlenumFile *, plenum_file_open, (const char *, PlenumCase **, GPtrArray *, GError **));
FUNCTION(PlenumFile *, plenum_file_create, (const char *, const PlenumCase *, GError **));
FUNCTION(void, plenum_file_close, (PlenumFile *));
FUNCTION(PlenumProject *, plenum_file_project, (const PlenumFile *));
FUNCTION(gboolean, plenum_file_store, (PlenumFile *, const PlenumCase *, GError **));
FUNCTION(gboolean, plenum_file_has_changed, (PlenumFile *, GError **));
FUNCTION(gboolean, plenum_file_is_writable, (const PlenumFile *));
FUNCTION(PlenumFile *, plenum_file_save_as,
         (PlenumFile *, const PlenumCase *, const char *, GError **));

#include <formats/import.h>
FUNCTION(PlenumCase *, plenum_import, (const char *, const char *, GPtrArray *, GError **));
FUNCTION(PlenumCase *, plenum_import_cancellable,
         (const char *, const char *, GPtrArray *, GCancellable *, GError **));

#include <formats/result-table.h>
FUNCTION(gboolean, plenum_result_table_export,
         (PlenumResult *, const PlenumUnits *, const char *, GCancellable *, GError **));
FUNCTION(gboolean, plenum_result_table_print,
         (PlenumResult *, const PlenumUnits *, GOutputStream *, GError **));
FUNCTION(gboolean, plenum_result_table_save, (PlenumResult *, const char *, GError **));

#include <formats/text-file.h>
#ifndef PLENUM_MOST_FILE_BYTES
#error
#endif
FUNCTION(GBytes *, plenum_read_bytes, (const char *, gsize, GError **));
VALUE(PlenumTextEncodings, PLENUM_TEXT_UNICODE, 0);
VALUE(PlenumTextEncodings, PLENUM_TEXT_OR_WINDOWS_1252, 1);
FUNCTION(char *, plenum_text_decode, (GBytes *, PlenumTextEncodings, const char *, GError **));
FUNCTION(char *, plenum_text_file_read, (const char *, GError **));
FUNCTION(gboolean, plenum_text_file_write, (const char *, const GString *, GError **));
CALLBACK(gboolean, PlenumWriteFunc, (GOutputStream * stream, gpointer source, GError **error));
FUNCTION(gboolean, plenum_text_file_stream, (const char *, PlenumWriteFunc, gpointer, GError **));
FUNCTION(gboolean, plenum_fail_on_file, (GError **, const char *, const GError *));
FUNCTION(gboolean, plenum_path_has_suffix, (const char *, const char *));

#include <formats/timeline-table.h>
FIRST(PlenumTableOptions, const char *, start);
NEXT(PlenumTableOptions, const char *, sheet, start);
NEXT(PlenumTableOptions, char, decimal_mark, sheet);
NEXT(PlenumTableOptions, const PlenumUnits *, units, decimal_mark);
FUNCTION(GArray *, plenum_timeline_table_load,
         (const char *, const PlenumCase *, const PlenumScenario *, const PlenumTableOptions *,
          GPtrArray *, GError **));
FUNCTION(GArray *, plenum_timeline_table_parse,
         (const char *, const char *, const PlenumCase *, const PlenumScenario *,
          const PlenumTableOptions *, GPtrArray *, GError **));
FUNCTION(GString *, plenum_timeline_table_format, (const GArray *, const PlenumUnits *, char));
FUNCTION(gboolean, plenum_timeline_table_save,
         (const GArray *, const PlenumUnits *, const char *, GError **));

#include <model/case.h>
AUTOPTR(PlenumCase);
FIRST(PlenumCase, char *, name);
NEXT(PlenumCase, char *, source, name);
NEXT(PlenumCase, PlenumGas, gas, source);
NEXT(PlenumCase, PlenumNetwork *, network, gas);
NEXT(PlenumCase, GPtrArray *, scenarios, network);
FUNCTION(PlenumCase *, plenum_case_new, (const char *));
FUNCTION(PlenumCase *, plenum_case_copy, (const PlenumCase *));
FUNCTION(PlenumCase *, plenum_case_copy_with, (const PlenumCase *, const PlenumScenario *));
FUNCTION(void, plenum_case_free, (PlenumCase *));
FUNCTION(PlenumScenario *, plenum_case_add_scenario, (PlenumCase *, const char *));
FUNCTION(int, plenum_case_find_scenario, (const PlenumCase *, const char *));
FUNCTION(gboolean, plenum_case_runs_alike,
         (const PlenumCase *, const PlenumScenario *, const PlenumCase *, const PlenumScenario *));
FUNCTION(PlenumScenario *, plenum_case_scenario, (const PlenumCase *, guint));

#include <model/check.h>
#ifndef PLENUM_MOST_PROBLEMS
#error
#endif
FUNCTION(void, plenum_check_case, (const PlenumCase *, GPtrArray *));
FUNCTION(void, plenum_check_scenario, (const PlenumCase *, const PlenumScenario *, GPtrArray *));

#include <model/choice.h>
#ifndef PLENUM_DEFINE_CHOICES
#error
#endif
FIRST(PlenumChoice, const char *, key);
NEXT(PlenumChoice, const char *, label, key);
FIRST(PlenumChoices, const PlenumChoice *, items);
NEXT(PlenumChoices, guint, count, items);
FUNCTION(const char *, plenum_choice_key, (const PlenumChoices *, guint));
FUNCTION(const char *, plenum_choice_label, (const PlenumChoices *, guint));
FUNCTION(int, plenum_choice_find, (const PlenumChoices *, const char *));
FUNCTION(char *, plenum_choice_list, (const PlenumChoices *));

#include <model/error.h>
#ifndef PLENUM_ERROR
#error
#endif
VALUE(PlenumError, PLENUM_ERROR_FAILED, 0);
VALUE(PlenumError, PLENUM_ERROR_INPUT, 1);
VALUE(PlenumError, PLENUM_ERROR_NO_SOLUTION, 2);
VALUE(PlenumError, PLENUM_ERROR_CONFLICT, 3);
FUNCTION(GQuark, plenum_error_quark, (void));
FUNCTION(gboolean, plenum_fail, (GError **, PlenumError, const char *, ...));

#include <model/field.h>
#ifndef PLENUM_ALL_KINDS
#error
#endif
#ifndef PLENUM_FIELD
#error
#endif
#ifndef PLENUM_DEFINE_FIELDS
#error
#endif
VALUE(PlenumRange, PLENUM_RANGE_ANY, 0);
VALUE(PlenumRange, PLENUM_RANGE_NOT_NEGATIVE, 1);
VALUE(PlenumRange, PLENUM_RANGE_POSITIVE, 2);
FIRST(PlenumField, const char *, key);
NEXT(PlenumField, const char *, label, key);
NEXT(PlenumField, gsize, offset, label);
NEXT(PlenumField, PlenumDimension, dimension, offset);
NEXT(PlenumField, PlenumRange, range, dimension);
NEXT(PlenumField, double, fallback, range);
NEXT(PlenumField, guint, applies_to, fallback);
NEXT(PlenumField, guint, required_for, applies_to);
FIRST(PlenumFields, const PlenumField *, items);
NEXT(PlenumFields, guint, count, items);
FUNCTION(const PlenumField *, plenum_field_find, (const PlenumFields *, const char *));
FUNCTION(double, plenum_field_get, (const PlenumField *, gconstpointer));
FUNCTION(void, plenum_field_set, (const PlenumField *, gpointer, double));
FUNCTION(void, plenum_fields_reset, (const PlenumFields *, gpointer));
FUNCTION(const char *, plenum_range_fault, (PlenumRange, double));

#include <model/gas-presets.h>
VALUE(PlenumGasPreset, PLENUM_GAS_METHANE, 0);
VALUE(PlenumGasPreset, PLENUM_GAS_H, 1);
VALUE(PlenumGasPreset, PLENUM_GAS_L, 2);
VALUE(PlenumGasPreset, PLENUM_GAS_HYDROGEN, 3);
DATA(const PlenumChoices, plenum_gas_presets);
FUNCTION(PlenumGas, plenum_gas_preset, (PlenumGasPreset, double, double));

#include <model/gas.h>
#ifndef PLENUM_GAS_CONSTANT
#error
#endif
#ifndef PLENUM_MAX_Z_COEFFICIENTS
#error
#endif
VALUE(PlenumZModel, PLENUM_Z_AGA, 0);
VALUE(PlenumZModel, PLENUM_Z_PAPAY, 1);
VALUE(PlenumZModel, PLENUM_Z_IDEAL, 2);
VALUE(PlenumZModel, PLENUM_Z_CONSTANT, 3);
VALUE(PlenumZModel, PLENUM_Z_POLYNOMIAL, 4);
DATA(const PlenumChoices, plenum_z_models);
FIRST(PlenumGas, double, molar_mass);
NEXT(PlenumGas, double, critical_pressure, molar_mass);
NEXT(PlenumGas, double, critical_temperature, critical_pressure);
NEXT(PlenumGas, double, temperature, critical_temperature);
NEXT(PlenumGas, double, speed_of_sound, temperature);
NEXT(PlenumGas, double, viscosity, speed_of_sound);
NEXT(PlenumGas, double, norm_density, viscosity);
NEXT(PlenumGas, double, isentropic_exponent, norm_density);
NEXT(PlenumGas, PlenumZModel, z_model, isentropic_exponent);
NEXT(PlenumGas, guint, n_z_coefficients, z_model);
NEXT(PlenumGas, double[PLENUM_MAX_Z_COEFFICIENTS], z_coefficients, n_z_coefficients);
DATA(const PlenumFields, plenum_gas_fields);
FUNCTION(double, plenum_gas_norm_density, (const PlenumGas *));

#include <model/layout.h>
FUNCTION(void, plenum_network_lay_out, (PlenumNetwork *));

#include <model/network.h>
AUTOPTR(PlenumNetwork);
FIRST(PlenumPoint, double, x);
NEXT(PlenumPoint, double, y, x);
FIRST(PlenumNode, const char *, id);
NEXT(PlenumNode, double, x, id);
NEXT(PlenumNode, double, y, x);
NEXT(PlenumNode, double, height, y);
NEXT(PlenumNode, double, pressure_min, height);
NEXT(PlenumNode, double, pressure_max, pressure_min);
NEXT(PlenumNode, guint, line, pressure_max);
DATA(const PlenumFields, plenum_node_fields);
VALUE(PlenumArcType, PLENUM_ARC_PIPE, 0);
VALUE(PlenumArcType, PLENUM_ARC_SHORT_PIPE, 1);
VALUE(PlenumArcType, PLENUM_ARC_VALVE, 2);
VALUE(PlenumArcType, PLENUM_ARC_RESISTOR, 3);
VALUE(PlenumArcType, PLENUM_ARC_REGULATOR, 4);
VALUE(PlenumArcType, PLENUM_ARC_COMPRESSOR, 5);
DATA(const PlenumChoices, plenum_arc_types);
FIRST(PlenumInterval, double, low);
NEXT(PlenumInterval, double, high, low);
FIRST(PlenumArc, const char *, id);
NEXT(PlenumArc, const char *, from, id);
NEXT(PlenumArc, const char *, to, from);
NEXT(PlenumArc, PlenumArcType, type, to);
NEXT(PlenumArc, double, length, type);
NEXT(PlenumArc, double, diameter, length);
NEXT(PlenumArc, double, roughness, diameter);
NEXT(PlenumArc, double, friction_factor, roughness);
NEXT(PlenumArc, double, loss_coefficient, friction_factor);
NEXT(PlenumArc, double, drag_factor, loss_coefficient);
NEXT(PlenumArc, double, pressure_loss, drag_factor);
NEXT(PlenumArc, double, kv, pressure_loss);
NEXT(PlenumArc, double, capacity, kv);
NEXT(PlenumArc, double, power_max, capacity);
NEXT(PlenumArc, double, efficiency, power_max);
NEXT(PlenumArc, gboolean, no_remote_access, efficiency);
NEXT(PlenumArc, PlenumInterval[PLENUM_N_TARGETS], target_ranges, no_remote_access);
NEXT(PlenumArc, GArray *, bends, target_ranges);
NEXT(PlenumArc, guint, line, bends);
DATA(const PlenumFields, plenum_arc_fields);
FIRST(PlenumNetwork, GArray *, nodes);
NEXT(PlenumNetwork, GArray *, arcs, nodes);
NEXT(PlenumNetwork, GHashTable *, index, arcs);
FUNCTION(PlenumNetwork *, plenum_network_new, (void));
FUNCTION(PlenumNetwork *, plenum_network_copy, (const PlenumNetwork *));
FUNCTION(void, plenum_network_free, (PlenumNetwork *));
FUNCTION(PlenumNode *, plenum_network_add_node, (PlenumNetwork *, const char *));
FUNCTION(PlenumArc *, plenum_network_add_arc,
         (PlenumNetwork *, const char *, PlenumArcType, const char *, const char *));
FUNCTION(void, plenum_network_reindex, (PlenumNetwork *));
FUNCTION(int, plenum_network_find_node, (const PlenumNetwork *, const char *));
FUNCTION(int, plenum_network_find_arc, (const PlenumNetwork *, const char *));
FUNCTION(PlenumNode *, plenum_network_node, (const PlenumNetwork *, guint));
FUNCTION(PlenumArc *, plenum_network_arc, (const PlenumNetwork *, guint));
FUNCTION(gboolean, plenum_arc_type_has_targets, (PlenumArcType));
FUNCTION(gboolean, plenum_arc_type_has_mode, (PlenumArcType));
FUNCTION(PlenumMode, plenum_arc_type_default_mode, (PlenumArcType));
FUNCTION(gboolean, plenum_network_accepts, (const PlenumNetwork *, const char *, PlenumQuantity));

#include <model/problem.h>
VALUE(PlenumSeverity, PLENUM_SEVERITY_NOTE, 0);
VALUE(PlenumSeverity, PLENUM_SEVERITY_WARNING, 1);
VALUE(PlenumSeverity, PLENUM_SEVERITY_ERROR, 2);
FIRST(PlenumProblem, PlenumSeverity, severity);
NEXT(PlenumProblem, char *, message, severity);
NEXT(PlenumProblem, const char *, element, message);
NEXT(PlenumProblem, guint, line, element);
NEXT(PlenumProblem, int, row, line);
NEXT(PlenumProblem, int, limit, row);
FUNCTION(GPtrArray *, plenum_problems_new, (void));
FUNCTION(PlenumProblem *, plenum_problems_add,
         (GPtrArray *, PlenumSeverity, const char *, guint, const char *, ...));
FUNCTION(char *, plenum_problem_format, (const PlenumProblem *, const char *));
FUNCTION(gboolean, plenum_problems_pass, (const GPtrArray *, const char *, GError **));

#include <model/quantity.h>
#ifndef PLENUM_N_TARGETS
#error
#endif
VALUE(PlenumQuantity, PLENUM_QUANTITY_P_IN_MIN, 0);
VALUE(PlenumQuantity, PLENUM_QUANTITY_P_OUT_MAX, 1);
VALUE(PlenumQuantity, PLENUM_QUANTITY_P_IN_MAX, 2);
VALUE(PlenumQuantity, PLENUM_QUANTITY_P_OUT_MIN, 3);
VALUE(PlenumQuantity, PLENUM_QUANTITY_Q_MAX, 4);
VALUE(PlenumQuantity, PLENUM_QUANTITY_Q_MIN, 5);
VALUE(PlenumQuantity, PLENUM_QUANTITY_DP_MIN, 6);
VALUE(PlenumQuantity, PLENUM_QUANTITY_DP_MAX, 7);
VALUE(PlenumQuantity, PLENUM_QUANTITY_RATIO_MIN, 8);
VALUE(PlenumQuantity, PLENUM_QUANTITY_RATIO_MAX, 9);
VALUE(PlenumQuantity, PLENUM_QUANTITY_MODE, 10);
VALUE(PlenumQuantity, PLENUM_QUANTITY_INFLOW, 11);
VALUE(PlenumQuantity, PLENUM_QUANTITY_PRESSURE, 12);
VALUE(PlenumQuantity, PLENUM_QUANTITY_NONE, 13);
DATA(const PlenumChoices, plenum_quantities);
VALUE(PlenumMode, PLENUM_MODE_TARGETS, 0);
VALUE(PlenumMode, PLENUM_MODE_OPEN, 1);
VALUE(PlenumMode, PLENUM_MODE_CLOSED, 2);
VALUE(PlenumMode, PLENUM_MODE_BYPASS, 3);
DATA(const PlenumChoices, plenum_modes);
FUNCTION(PlenumDimension, plenum_quantity_dimension, (PlenumQuantity));
FUNCTION(PlenumRange, plenum_quantity_range, (PlenumQuantity));

#include <model/result.h>
AUTOPTR(PlenumSample);
AUTOPTR(PlenumResult);
VALUE(PlenumState, PLENUM_STATE_OPEN, 0);
VALUE(PlenumState, PLENUM_STATE_HOLDING, 1);
VALUE(PlenumState, PLENUM_STATE_IN_BAND, 2);
VALUE(PlenumState, PLENUM_STATE_CLOSED, 3);
VALUE(PlenumState, PLENUM_STATE_CHECK_VALVE, 4);
VALUE(PlenumState, PLENUM_STATE_BYPASS, 5);
VALUE(PlenumState, PLENUM_STATE_CAPACITY, 6);
VALUE(PlenumState, PLENUM_STATE_POWER_LIMIT, 7);
DATA(const PlenumChoices, plenum_states);
BIT_FIELD(PlenumStatus, state);
BIT_FIELD(PlenumStatus, holding);
BIT_FIELD(PlenumStatus, pushing);
FUNCTION(const char *, plenum_status_key, (PlenumStatus));
FUNCTION(gboolean, plenum_status_equal, (PlenumStatus, PlenumStatus));
FIRST(PlenumLayout, guint, n_nodes);
NEXT(PlenumLayout, guint, n_arcs, n_nodes);
NEXT(PlenumLayout, guint, n_boundaries, n_arcs);
NEXT(PlenumLayout, guint, n_switches, n_boundaries);
NEXT(PlenumLayout, guint, n_points, n_switches);
NEXT(PlenumLayout, guint, n_values, n_points);
NEXT(PlenumLayout, int *, boundary, n_values);
NEXT(PlenumLayout, int *, switch_index, boundary);
NEXT(PlenumLayout, guint *, first_point, switch_index);
FIRST(PlenumSample, double, time);
NEXT(PlenumSample, double, linepack, time);
NEXT(PlenumSample, double, gas_moved, linepack);
NEXT(PlenumSample, double, mass_error, gas_moved);
NEXT(PlenumSample, float *, pressure, mass_error);
NEXT(PlenumSample, float *, flow, pressure);
NEXT(PlenumSample, float *, inflow, flow);
NEXT(PlenumSample, float *, mean_flow, inflow);
NEXT(PlenumSample, float *, profile, mean_flow);
NEXT(PlenumSample, PlenumStatus *, status, profile);
MEMBER(PlenumSample, float[], values);
FUNCTION(PlenumSample *, plenum_sample_new, (const PlenumLayout *));
FUNCTION(const PlenumSample *, plenum_sample_ref, (const PlenumSample *));
FUNCTION(void, plenum_sample_unref, (const PlenumSample *));
FIRST(PlenumEvent, double, time);
NEXT(PlenumEvent, guint, arc, time);
NEXT(PlenumEvent, PlenumStatus, status, arc);
FIRST(PlenumAlarm, const char *, element);
NEXT(PlenumAlarm, PlenumLimitQuantity, quantity, element);
NEXT(PlenumAlarm, gboolean, is_maximum, quantity);
NEXT(PlenumAlarm, double, bound, is_maximum);
NEXT(PlenumAlarm, double, from, bound);
NEXT(PlenumAlarm, double, to, from);
NEXT(PlenumAlarm, double, worst, to);
NEXT(PlenumAlarm, double, worst_time, worst);
VALUE(PlenumOutcome, PLENUM_OUTCOME_UNFINISHED, 0);
VALUE(PlenumOutcome, PLENUM_OUTCOME_COMPLETE, 1);
VALUE(PlenumOutcome, PLENUM_OUTCOME_FAILED, 2);
DATA(const PlenumChoices, plenum_outcomes);
HANDLE(PlenumResult);
FUNCTION(PlenumResult *, plenum_result_ref, (PlenumResult *));
FUNCTION(void, plenum_result_unref, (PlenumResult *));
FUNCTION(const PlenumCase *, plenum_result_input, (PlenumResult *));
FUNCTION(const PlenumLayout *, plenum_result_layout, (PlenumResult *));
FUNCTION(guint, plenum_result_count, (PlenumResult *));
FUNCTION(const PlenumSample *, plenum_result_sample, (PlenumResult *, guint));
FUNCTION(const PlenumSample *, plenum_result_sample_at, (PlenumResult *, double));
FUNCTION(double, plenum_result_pressure_along,
         (PlenumResult *, const PlenumSample *, guint, double));
FUNCTION(GArray *, plenum_result_dup_events, (PlenumResult *));
FUNCTION(GArray *, plenum_result_dup_alarms, (PlenumResult *));
FUNCTION(GStrv, plenum_result_dup_warnings, (PlenumResult *));
FUNCTION(PlenumOutcome, plenum_result_outcome, (PlenumResult *));
FUNCTION(const char *, plenum_result_failure, (PlenumResult *));
FUNCTION(void, plenum_scenario_start_from,
         (PlenumScenario *, PlenumResult *, const PlenumSample *));
FUNCTION(PlenumResult *, plenum_result_new, (PlenumCase *, const guint *));
FUNCTION(void, plenum_result_set_scenario, (PlenumResult *, PlenumScenario *));
FUNCTION(void, plenum_result_set_input, (PlenumResult *, PlenumCase *));
FIRST(PlenumResultMark, guint, n_samples);
NEXT(PlenumResultMark, guint, n_events, n_samples);
NEXT(PlenumResultMark, guint, n_alarms, n_events);
NEXT(PlenumResultMark, guint, n_warnings, n_alarms);
FUNCTION(PlenumResultMark, plenum_result_mark, (PlenumResult *));
FUNCTION(void, plenum_result_inherit, (PlenumResult *, PlenumResult *, PlenumResultMark));
FUNCTION(void, plenum_result_add_sample, (PlenumResult *, const PlenumSample *));
FUNCTION(void, plenum_result_add_event, (PlenumResult *, const PlenumEvent *));
FUNCTION(guint, plenum_result_put_alarm, (PlenumResult *, guint, const PlenumAlarm *));
FUNCTION(void, plenum_result_add_warning, (PlenumResult *, const char *));
FUNCTION(void, plenum_result_finish, (PlenumResult *, PlenumOutcome, const char *));

#include <model/scenario.h>
AUTOPTR(PlenumScenario);
VALUE(PlenumScheme, PLENUM_SCHEME_STAGGERED, 0);
VALUE(PlenumScheme, PLENUM_SCHEME_LEFT_RIGHT, 1);
VALUE(PlenumScheme, PLENUM_SCHEME_TRAPEZOIDAL, 2);
DATA(const PlenumChoices, plenum_schemes);
VALUE(PlenumRegulatorLaw, PLENUM_LAW_RATE, 0);
VALUE(PlenumRegulatorLaw, PLENUM_LAW_COUPLED, 1);
VALUE(PlenumRegulatorLaw, PLENUM_LAW_INSTANT, 2);
DATA(const PlenumChoices, plenum_regulator_laws);
VALUE(PlenumFriction, PLENUM_FRICTION_NIKURADSE, 0);
VALUE(PlenumFriction, PLENUM_FRICTION_COLEBROOK, 1);
VALUE(PlenumFriction, PLENUM_FRICTION_HOFER, 2);
VALUE(PlenumFriction, PLENUM_FRICTION_NIKURADSE_LAMINAR, 3);
DATA(const PlenumChoices, plenum_frictions);
VALUE(PlenumLinearStorage, PLENUM_STORAGE_EXACT, 0);
VALUE(PlenumLinearStorage, PLENUM_STORAGE_CONSTANT_Z, 1);
DATA(const PlenumChoices, plenum_linear_storages);
FIRST(PlenumSettings, PlenumScheme, scheme);
NEXT(PlenumSettings, PlenumRegulatorLaw, regulator_law, scheme);
NEXT(PlenumSettings, PlenumFriction, friction, regulator_law);
NEXT(PlenumSettings, PlenumLinearStorage, linear_storage, friction);
NEXT(PlenumSettings, gboolean, inertia, linear_storage);
NEXT(PlenumSettings, double, alpha, inertia);
NEXT(PlenumSettings, double, cell_length, alpha);
NEXT(PlenumSettings, double, time_step, cell_length);
NEXT(PlenumSettings, double, tolerance, time_step);
NEXT(PlenumSettings, double, optimizer_step, tolerance);
NEXT(PlenumSettings, double, epsilon, optimizer_step);
NEXT(PlenumSettings, double, change_spacing, epsilon);
DATA(const PlenumFields, plenum_settings_fields);
VALUE(PlenumLimitQuantity, PLENUM_LIMIT_PRESSURE, 0);
VALUE(PlenumLimitQuantity, PLENUM_LIMIT_FLOW, 1);
DATA(const PlenumChoices, plenum_limit_quantities);
FIRST(PlenumLimit, const char *, element);
NEXT(PlenumLimit, PlenumLimitQuantity, quantity, element);
NEXT(PlenumLimit, double, from, quantity);
NEXT(PlenumLimit, double, to, from);
NEXT(PlenumLimit, double, min, to);
NEXT(PlenumLimit, double, max, min);
NEXT(PlenumLimit, guint, line, max);
FIRST(PlenumLock, const char *, element);
NEXT(PlenumLock, PlenumQuantity, target, element);
NEXT(PlenumLock, double, from, target);
NEXT(PlenumLock, double, to, from);
FIRST(PlenumStartValue, const char *, element);
NEXT(PlenumStartValue, double, value, element);
NEXT(PlenumStartValue, double, position, value);
FIRST(PlenumStartMode, const char *, arc);
NEXT(PlenumStartMode, PlenumMode, mode, arc);
FIRST(PlenumInitial, GArray *, pressures);
NEXT(PlenumInitial, GArray *, modes, pressures);
NEXT(PlenumInitial, GArray *, state_pressures, modes);
NEXT(PlenumInitial, GArray *, state_flows, state_pressures);
FIRST(PlenumExercise, char *, briefing);
NEXT(PlenumExercise, GArray *, controls, briefing);
FIRST(PlenumScenario, char *, name);
NEXT(PlenumScenario, double, horizon, name);
NEXT(PlenumScenario, double, output_step, horizon);
NEXT(PlenumScenario, GArray *, timeline, output_step);
NEXT(PlenumScenario, GArray *, limits, timeline);
NEXT(PlenumScenario, GArray *, locks, limits);
NEXT(PlenumScenario, PlenumInitial, initial, locks);
NEXT(PlenumScenario, PlenumSettings, settings, initial);
NEXT(PlenumScenario, PlenumExercise, exercise, settings);
NEXT(PlenumScenario, guint, line, exercise);
DATA(const PlenumFields, plenum_scenario_fields);
FUNCTION(PlenumScenario *, plenum_scenario_new, (const char *));
FUNCTION(PlenumScenario *, plenum_scenario_copy, (const PlenumScenario *));
FUNCTION(void, plenum_scenario_free, (PlenumScenario *));
FUNCTION(PlenumRow *, plenum_scenario_add_row,
         (PlenumScenario *, double, const char *, PlenumQuantity, double));
FUNCTION(PlenumRow *, plenum_scenario_add_mode,
         (PlenumScenario *, double, const char *, PlenumMode));
FUNCTION(void, plenum_scenario_put_row, (PlenumScenario *, const PlenumRow *));

#include <model/timeline.h>
AUTOPTR(PlenumTracks);
FIRST(PlenumRow, double, time);
NEXT(PlenumRow, const char *, element, time);
NEXT(PlenumRow, PlenumQuantity, quantity, element);
NEXT(PlenumRow, PlenumMode, mode, quantity);
NEXT(PlenumRow, double, value, mode);
BIT_FIELD(PlenumRow, ramp);
BIT_FIELD(PlenumRow, hidden);
MEMBER(PlenumRow, guint, line);
FUNCTION(gboolean, plenum_rows_agree, (const PlenumRow *, const PlenumRow *));
FUNCTION(void, plenum_rows_sort, (GArray *));
FIRST(PlenumTrack, const PlenumRow *, rows);
NEXT(PlenumTrack, guint, count, rows);
VALUE(PlenumSide, PLENUM_SIDE_BEFORE, 0);
VALUE(PlenumSide, PLENUM_SIDE_AFTER, 1);
HANDLE(PlenumTracks);
FUNCTION(PlenumTracks *, plenum_tracks_new, (const GArray *));
FUNCTION(void, plenum_tracks_free, (PlenumTracks *));
FUNCTION(guint, plenum_tracks_count, (const PlenumTracks *));
FUNCTION(PlenumTrack, plenum_tracks_get, (const PlenumTracks *, guint));
FUNCTION(PlenumTrack, plenum_tracks_find, (const PlenumTracks *, const char *, PlenumQuantity));
FUNCTION(const PlenumRow *, plenum_track_row, (PlenumTrack, double, PlenumSide));
FUNCTION(double, plenum_track_value, (PlenumTrack, double, PlenumSide));
FUNCTION(PlenumMode, plenum_track_mode, (PlenumTrack, double, PlenumSide, PlenumMode));
FUNCTION(double, plenum_tracks_held_pressure,
         (const PlenumTracks *, const char *, double, PlenumSide));

#include <model/units.h>
#ifndef PLENUM_PA_PER_BAR
#error
#endif
#ifndef PLENUM_BAR_PER_PSI
#error
#endif
#ifndef PLENUM_NORM_PRESSURE
#error
#endif
#ifndef PLENUM_NORM_TEMPERATURE
#error
#endif
VALUE(PlenumDimension, PLENUM_DIMENSION_NONE, 0);
VALUE(PlenumDimension, PLENUM_DIMENSION_PRESSURE, 1);
VALUE(PlenumDimension, PLENUM_DIMENSION_PRESSURE_DIFFERENCE, 2);
VALUE(PlenumDimension, PLENUM_DIMENSION_FLOW, 3);
VALUE(PlenumDimension, PLENUM_DIMENSION_LENGTH, 4);
VALUE(PlenumDimension, PLENUM_DIMENSION_TIME, 5);
VALUE(PlenumDimension, PLENUM_DIMENSION_TEMPERATURE, 6);
VALUE(PlenumDimension, PLENUM_DIMENSION_MASS, 7);
VALUE(PlenumDimension, PLENUM_DIMENSION_MOLAR_MASS, 8);
VALUE(PlenumDimension, PLENUM_DIMENSION_DENSITY, 9);
VALUE(PlenumDimension, PLENUM_DIMENSION_SPEED, 10);
VALUE(PlenumDimension, PLENUM_DIMENSION_VISCOSITY, 11);
VALUE(PlenumDimension, PLENUM_DIMENSION_POWER, 12);
VALUE(PlenumDimension, PLENUM_DIMENSION_KV, 13);
VALUE(PlenumPressureUnit, PLENUM_PRESSURE_BAR, 0);
VALUE(PlenumPressureUnit, PLENUM_PRESSURE_BARG, 1);
VALUE(PlenumPressureUnit, PLENUM_PRESSURE_MPA, 2);
VALUE(PlenumPressureUnit, PLENUM_PRESSURE_PSI, 3);
DATA(const PlenumChoices, plenum_pressure_units);
VALUE(PlenumFlowUnit, PLENUM_FLOW_KG_PER_S, 0);
VALUE(PlenumFlowUnit, PLENUM_FLOW_1000_NM3_PER_H, 1);
DATA(const PlenumChoices, plenum_flow_units);
FIRST(PlenumUnits, PlenumPressureUnit, pressure);
NEXT(PlenumUnits, PlenumFlowUnit, flow, pressure);
NEXT(PlenumUnits, double, norm_density, flow);
FUNCTION(const char *, plenum_units_symbol, (const PlenumUnits *, PlenumDimension));
FUNCTION(double, plenum_units_to_user, (const PlenumUnits *, PlenumDimension, double));
FUNCTION(double, plenum_units_from_user, (const PlenumUnits *, PlenumDimension, double));
FUNCTION(char *, plenum_units_format, (const PlenumUnits *, PlenumDimension, double));
FUNCTION(char *, plenum_time_format, (double));
FUNCTION(gboolean, plenum_time_parse, (const char *, double *, GError **));
FUNCTION(gboolean, plenum_units_parse,
         (const PlenumUnits *, PlenumDimension, const char *, double *, GError **));

#include <optimize/comparison.h>
FIRST(PlenumErrorPoint, double, time);
NEXT(PlenumErrorPoint, double, error, time);
FUNCTION(GArray *, plenum_relative_error, (PlenumResult *, PlenumResult *, const char *));
FIRST(PlenumErrors, double, pressure_max);
NEXT(PlenumErrors, double, pressure_final, pressure_max);
NEXT(PlenumErrors, double, flow_max, pressure_final);
NEXT(PlenumErrors, double, flow_final, flow_max);
FUNCTION(PlenumErrors, plenum_compare, (PlenumResult *, PlenumResult *));

#include <optimize/optimize.h>
AUTOPTR(PlenumPlan);
VALUE(PlenumGoal, PLENUM_GOAL_REPLAY, 0);
VALUE(PlenumGoal, PLENUM_GOAL_SIMPLIFY, 1);
VALUE(PlenumGoal, PLENUM_GOAL_PLAN, 2);
DATA(const PlenumChoices, plenum_goals);
VALUE(PlenumPlanStatus, PLENUM_PLAN_OPTIMAL, 0);
VALUE(PlenumPlanStatus, PLENUM_PLAN_FEASIBLE, 1);
VALUE(PlenumPlanStatus, PLENUM_PLAN_INFEASIBLE, 2);
VALUE(PlenumPlanStatus, PLENUM_PLAN_NOT_FOUND, 3);
DATA(const PlenumChoices, plenum_plan_statuses);
FIRST(PlenumPlan, PlenumPlanStatus, status);
NEXT(PlenumPlan, guint, changes, status);
NEXT(PlenumPlan, guint, lower_bound, changes);
NEXT(PlenumPlan, gboolean, verified, lower_bound);
NEXT(PlenumPlan, PlenumScenario *, scenario, verified);
NEXT(PlenumPlan, PlenumResult *, predicted, scenario);
NEXT(PlenumPlan, PlenumResult *, simulated, predicted);
NEXT(PlenumPlan, char *, reason, simulated);
NEXT(PlenumPlan, GStrv, notes, reason);
FUNCTION(PlenumPlan *, plenum_plan_ref, (const PlenumPlan *));
FUNCTION(void, plenum_plan_unref, (const PlenumPlan *));
CALLBACK(void, PlenumPlanFunc, (const PlenumPlan *best, gpointer user_data));
FIRST(PlenumOptimizeOptions, PlenumGoal, goal);
NEXT(PlenumOptimizeOptions, double, time_limit, goal);
NEXT(PlenumOptimizeOptions, double, tolerance, time_limit);
NEXT(PlenumOptimizeOptions, PlenumPlanFunc, progress, tolerance);
NEXT(PlenumOptimizeOptions, gpointer, user_data, progress);
FUNCTION(PlenumPlan *, plenum_optimize,
         (const PlenumCase *, const PlenumScenario *, const PlenumOptimizeOptions *, GCancellable *,
          GError **));
FUNCTION(gboolean, plenum_optimize_write_lp,
         (const PlenumCase *, const PlenumScenario *, const PlenumOptimizeOptions *, const char *,
          GError **));
FUNCTION(guint, plenum_scenario_count_changes, (const PlenumScenario *));

#include <physics/constants.h>
#ifndef PLENUM_GRAVITY
#error
#endif
#ifndef PLENUM_HIDDEN_VOLUME
#error
#endif

#include <physics/explain.h>
FUNCTION(char *, plenum_explain,
         (PlenumResult *, const PlenumSample *, guint, const PlenumUnits *));
FUNCTION(char *, plenum_alarm_describe, (const PlenumAlarm *, const PlenumUnits *));

#include <physics/friction.h>
FIRST(PlenumPipeFriction, PlenumFriction, formula);
NEXT(PlenumPipeFriction, double, constant, formula);
NEXT(PlenumPipeFriction, double, roughness_term, constant);
NEXT(PlenumPipeFriction, double, reynolds_per_flow, roughness_term);
FUNCTION(PlenumPipeFriction, plenum_pipe_friction,
         (const PlenumArc *, const PlenumGas *, PlenumFriction));
FUNCTION(double, plenum_friction_factor, (const PlenumPipeFriction *, double, double *));
FUNCTION(double, plenum_cross_section, (double));

#include <physics/gas-law.h>
FIRST(PlenumGasLaw, double[PLENUM_MAX_Z_COEFFICIENTS], z);
NEXT(PlenumGasLaw, guint, count, z);
NEXT(PlenumGasLaw, double, density_per_content, count);
NEXT(PlenumGasLaw, double, valid_to, density_per_content);
NEXT(PlenumGasLaw, double, ceiling, valid_to);
NEXT(PlenumGasLaw, double, ceiling_content, ceiling);
FUNCTION(PlenumGasLaw, plenum_gas_law, (const PlenumGas *));
FUNCTION(double, plenum_gas_z, (const PlenumGasLaw *, double, double *));
FUNCTION(double, plenum_gas_content, (const PlenumGasLaw *, double, double *));
FUNCTION(double, plenum_gas_pressure, (const PlenumGasLaw *, double, double *));
FUNCTION(void, plenum_gas_pressures,
         (const PlenumGasLaw *, guint, const double *, double *, double *));

#include <physics/targets.h>
VALUE(PlenumMeasure, PLENUM_MEASURE_INLET, 0);
VALUE(PlenumMeasure, PLENUM_MEASURE_OUTLET, 1);
VALUE(PlenumMeasure, PLENUM_MEASURE_FLOW, 2);
VALUE(PlenumMeasure, PLENUM_MEASURE_DIFFERENCE, 3);
VALUE(PlenumMeasure, PLENUM_MEASURE_RATIO, 4);
FIRST(PlenumTarget, PlenumMeasure, measure);
NEXT(PlenumTarget, gboolean, is_maximum, measure);
NEXT(PlenumTarget, gboolean, closes, is_maximum);
NEXT(PlenumTarget, guint, priority, closes);
FIRST(PlenumOperatingPoint, double, p_in);
NEXT(PlenumOperatingPoint, double, p_out, p_in);
NEXT(PlenumOperatingPoint, double, flow, p_out);
FUNCTION(PlenumTarget, plenum_target, (PlenumArcType, PlenumQuantity));
FUNCTION(double, plenum_target_measured, (PlenumArcType, PlenumQuantity, PlenumOperatingPoint));

#include <simulate/run.h>
AUTOPTR(PlenumRun);
HANDLE(PlenumRun);
CALLBACK(void, PlenumSampleFunc, (const PlenumSample *sample, gpointer user_data));
FIRST(PlenumRunStatistics, guint, unknowns);
NEXT(PlenumRunStatistics, guint, steps, unknowns);
NEXT(PlenumRunStatistics, guint, rejected_steps, steps);
NEXT(PlenumRunStatistics, guint, restarts, rejected_steps);
NEXT(PlenumRunStatistics, guint, iterations, restarts);
NEXT(PlenumRunStatistics, guint, factorizations, iterations);
FUNCTION(PlenumRun *, plenum_run_new, (const PlenumCase *, const PlenumScenario *, GError **));
FUNCTION(PlenumRun *, plenum_run_new_after,
         (const PlenumRun *, const PlenumCase *, const PlenumScenario *, GError **));
FUNCTION(void, plenum_run_free, (PlenumRun *));
FUNCTION(void, plenum_run_set_sample_func, (PlenumRun *, PlenumSampleFunc, gpointer));
FUNCTION(gboolean, plenum_run_advance, (PlenumRun *, double, GCancellable *, GError **));
FUNCTION(void, plenum_run_pause, (PlenumRun *));
FUNCTION(gboolean, plenum_run_add_rows, (PlenumRun *, const PlenumRow *, guint, GError **));
FUNCTION(gboolean, plenum_run_rewind, (PlenumRun *, double, GError **));
FUNCTION(double, plenum_run_time, (const PlenumRun *));
FUNCTION(PlenumResult *, plenum_run_result, (const PlenumRun *));
FUNCTION(PlenumSample *, plenum_run_observe, (PlenumRun *));
FUNCTION(PlenumRunStatistics, plenum_run_statistics, (const PlenumRun *));
FUNCTION(PlenumResult *, plenum_simulate,
         (const PlenumCase *, const PlenumScenario *, GCancellable *, GError **));

#include <store/project.h>
AUTOPTR(PlenumProject);
HANDLE(PlenumProject);
FIRST(PlenumRunInfo, gint64, number);
NEXT(PlenumRunInfo, char *, scenario, number);
NEXT(PlenumRunInfo, char *, stored_at, scenario);
NEXT(PlenumRunInfo, char *, program_version, stored_at);
NEXT(PlenumRunInfo, PlenumOutcome, outcome, program_version);
NEXT(PlenumRunInfo, char *, failure, outcome);
NEXT(PlenumRunInfo, double, end_time, failure);
NEXT(PlenumRunInfo, guint, n_samples, end_time);
NEXT(PlenumRunInfo, guint, n_alarms, n_samples);
FUNCTION(gboolean, plenum_path_is_project, (const char *));
FUNCTION(gboolean, plenum_path_is_vacant, (const char *));
FUNCTION(gboolean, plenum_path_is_writable, (const char *));
FUNCTION(PlenumProject *, plenum_project_open, (const char *, GError **));
FUNCTION(PlenumProject *, plenum_project_save_as,
         (PlenumProject *, const PlenumCase *, const char *, GError **));
FUNCTION(void, plenum_project_close, (PlenumProject *));
FUNCTION(gboolean, plenum_project_is_writable, (const PlenumProject *));
FUNCTION(PlenumCase *, plenum_project_load, (PlenumProject *, GError **));
FUNCTION(gboolean, plenum_project_save, (PlenumProject *, const PlenumCase *, GError **));
FUNCTION(gboolean, plenum_project_has_changed, (PlenumProject *, GError **));
FUNCTION(gint64, plenum_project_add_run, (PlenumProject *, PlenumResult *, GError **));
FUNCTION(GArray *, plenum_project_list_runs, (PlenumProject *, GError **));
FUNCTION(PlenumResult *, plenum_project_load_run, (PlenumProject *, gint64, GError **));
FUNCTION(PlenumCase *, plenum_project_load_run_input, (PlenumProject *, gint64, GError **));
FUNCTION(gboolean, plenum_project_delete_run, (PlenumProject *, gint64, GError **));

#include <training/debrief.h>
AUTOPTR(PlenumDebrief);
FIRST(PlenumDebrief, PlenumScenario *, exercise);
NEXT(PlenumDebrief, PlenumResult *, played, exercise);
NEXT(PlenumDebrief, PlenumScore, score, played);
NEXT(PlenumDebrief, PlenumResult *, planned, score);
NEXT(PlenumDebrief, PlenumScore, plan_score, planned);
NEXT(PlenumDebrief, char *, no_plan, plan_score);
FUNCTION(PlenumDebrief *, plenum_debrief_new,
         (const PlenumScenario *, PlenumResult *, GCancellable *));
FUNCTION(void, plenum_debrief_free, (PlenumDebrief *));
FUNCTION(GPtrArray *, plenum_debrief_list_elements, (const PlenumScenario *, PlenumResult *));

#include <training/disturbance.h>
VALUE(PlenumDisturbanceKind, PLENUM_DISTURBANCE_PEAK, 0);
VALUE(PlenumDisturbanceKind, PLENUM_DISTURBANCE_TRIP, 1);
VALUE(PlenumDisturbanceKind, PLENUM_DISTURBANCE_LOST_SUPPLY, 2);
DATA(const PlenumChoices, plenum_disturbance_kinds);
FIRST(PlenumDisturbance, PlenumDisturbanceKind, kind);
NEXT(PlenumDisturbance, const char *, element, kind);
NEXT(PlenumDisturbance, double, from, element);
NEXT(PlenumDisturbance, double, until, from);
NEXT(PlenumDisturbance, double, extra, until);
FUNCTION(GPtrArray *, plenum_disturbance_list_elements,
         (const PlenumNetwork *, const PlenumScenario *, PlenumDisturbanceKind, double));
FUNCTION(gboolean, plenum_disturbance_add,
         (const PlenumNetwork *, PlenumScenario *, const PlenumDisturbance *, GError **));

#include <training/exercise.h>
#ifndef PLENUM_EXERCISE_DELAY
#error
#endif
FUNCTION(gboolean, plenum_exercise_end_ramp, (PlenumTrack, double, PlenumRow *));
FUNCTION(gboolean, plenum_exercise_permits, (const PlenumScenario *, const char *));
FUNCTION(PlenumScenario *, plenum_exercise_as_seen, (const PlenumScenario *, double));
FUNCTION(gboolean, plenum_exercise_is_disturbed,
         (const PlenumScenario *, const char *, PlenumQuantity, double));
FUNCTION(PlenumScenario *, plenum_exercise_lock, (const PlenumNetwork *, const PlenumScenario *));
FUNCTION(GArray *, plenum_exercise_list_limits, (const PlenumNetwork *, const PlenumScenario *));
FUNCTION(GPtrArray *, plenum_exercise_list_elements,
         (const PlenumNetwork *, const PlenumScenario *));

#include <training/lessons.h>
FIRST(PlenumLesson, char *, path);
NEXT(PlenumLesson, char *, title, path);
NEXT(PlenumLesson, char *, summary, title);
FUNCTION(GPtrArray *, plenum_lessons_list, (const char *, GError **));
FUNCTION(PlenumCase *, plenum_lesson_load, (const char *, GError **));
FUNCTION(const PlenumScenario *, plenum_lesson_answer,
         (const PlenumCase *, const PlenumScenario *));

#include <training/score.h>
FIRST(PlenumScore, double, minutes_outside);
NEXT(PlenumScore, guint, changes, minutes_outside);
NEXT(PlenumScore, gboolean, passed, changes);
FUNCTION(PlenumScore, plenum_score, (const PlenumScenario *, PlenumResult *));
FUNCTION(GArray *, plenum_score_list_changes, (const PlenumScenario *, const PlenumCase *));
FUNCTION(guint, plenum_score_whole_minutes, (PlenumScore));
FUNCTION(char *, plenum_score_verdict, (PlenumScore, PlenumResult *));

#include <training/session.h>
AUTOPTR(PlenumSession);
HANDLE(PlenumSession);
FUNCTION(PlenumSession *, plenum_session_new,
         (const PlenumCase *, const PlenumScenario *, GError **));
FUNCTION(void, plenum_session_free, (PlenumSession *));
FUNCTION(const PlenumScenario *, plenum_session_exercise, (const PlenumSession *));
FUNCTION(double, plenum_session_time, (const PlenumSession *));
FUNCTION(gboolean, plenum_session_advance, (PlenumSession *, double, GCancellable *, GError **));
FUNCTION(gboolean, plenum_session_rewind, (PlenumSession *, double, GError **));
FUNCTION(gboolean, plenum_session_set, (PlenumSession *, const PlenumRow *, GError **));
FUNCTION(PlenumResult *, plenum_session_snapshot, (PlenumSession *));
FUNCTION(PlenumResult *, plenum_session_result, (const PlenumSession *));
FUNCTION(PlenumScenario *, plenum_session_record, (const PlenumSession *, const char *));

#include <training/wording.h>
FUNCTION(PlenumRow, plenum_row_unset, (const PlenumNetwork *, const char *, PlenumQuantity));
FUNCTION(char *, plenum_row_format_value, (const PlenumRow *, const PlenumUnits *));
FUNCTION(char *, plenum_row_format, (const PlenumRow *, const PlenumUnits *));
FUNCTION(PlenumDimension, plenum_limit_dimension, (PlenumLimitQuantity));
FUNCTION(char *, plenum_bounds_format, (double, double, PlenumDimension, const PlenumUnits *));
FUNCTION(char *, plenum_limit_format, (const PlenumLimit *, double, const PlenumUnits *));
