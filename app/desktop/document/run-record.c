#include "run-record.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(PlenumRunRecord, plenum_run_record, G_TYPE_OBJECT)

PlenumRunRecord *plenum_run_record_new(PlenumResult *result)
{
    PlenumRunRecord *self = g_object_new(PLENUM_TYPE_RUN_RECORD, NULL);
    g_autoptr(GArray) alarms = plenum_result_dup_alarms(result);
    const PlenumSample *last = plenum_result_sample_at(result, G_MAXDOUBLE);
    self->date = g_date_time_new_now_local();
    self->outcome = plenum_result_outcome(result);
    self->end_time = last ? last->time : 0;
    self->n_alarms = alarms->len;
    self->input = plenum_case_copy(plenum_result_input(result));
    self->scenario = g_strdup(plenum_case_scenario(self->input, 0)->name);
    self->result = plenum_result_ref(result);
    return self;
}

static GDateTime *date_of(const PlenumRunInfo *info)
{
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) date = g_date_time_new_from_iso8601(info->stored_at, utc);
    GDateTime *local = date ? g_date_time_to_local(date) : NULL;
    return local ? local : g_date_time_new_from_unix_local(0);
}

PlenumRunRecord *plenum_run_record_read(PlenumProject *project, const PlenumRunInfo *info)
{
    PlenumRunRecord *self = g_object_new(PLENUM_TYPE_RUN_RECORD, NULL);
    self->number = info->number;
    self->date = date_of(info);
    self->outcome = info->outcome;
    self->end_time = info->end_time;
    self->n_alarms = info->n_alarms;
    /* A damaged run is still listed, so that it can be deleted. Showing it tells what is wrong. */
    self->input = plenum_project_load_run_input(project, info->number, NULL);
    self->scenario = g_strdup(info->scenario);
    return self;
}

PlenumRunRecord *plenum_run_record_recover(PlenumProject *project, const PlenumRunInfo *info,
                                           GError **error)
{
    g_autoptr(PlenumResult) result = plenum_project_load_run(project, info->number, error);
    if (!result)
        return NULL;
    PlenumRunRecord *self = plenum_run_record_new(result);
    g_date_time_unref(self->date);
    self->date = date_of(info);
    return self;
}

/* The date tells it from a run of another project that has taken the file's place. */
gboolean plenum_run_record_is(PlenumRunRecord *self, const PlenumRunInfo *info)
{
    if (self->number != info->number)
        return FALSE;
    g_autoptr(GDateTime) date = date_of(info);
    return g_date_time_equal(date, self->date);
}

char *plenum_run_record_name(PlenumRunRecord *self)
{
    if (self->number)
        return g_strdup_printf(_("Run %lld"), (long long)self->number);
    g_autofree char *clock = g_date_time_format(self->date, "%T");
    return g_strdup_printf(_("Run of %s"), clock);
}

gboolean plenum_run_record_is_stale(PlenumRunRecord *self, const PlenumCase *present)
{
    int namesake = plenum_case_find_scenario(present, self->scenario);
    for (guint i = 0; self->input && i < present->scenarios->len; i++)
        if ((namesake < 0 || i == (guint)namesake) &&
            plenum_case_runs_alike(self->input, plenum_case_scenario(self->input, 0), present,
                                   plenum_case_scenario(present, i)))
            return FALSE;
    return TRUE;
}

static void finalize(GObject *object)
{
    PlenumRunRecord *self = PLENUM_RUN_RECORD(object);
    g_date_time_unref(self->date);
    plenum_case_free(self->input);
    g_free(self->scenario);
    g_clear_pointer(&self->result, plenum_result_unref);
    G_OBJECT_CLASS(plenum_run_record_parent_class)->finalize(object);
}

static void plenum_run_record_class_init(PlenumRunRecordClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void plenum_run_record_init(PlenumRunRecord *self)
{
}
