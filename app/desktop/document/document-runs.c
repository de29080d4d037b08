/* The document's runs: those in its project, and those that wait in memory for one. */
#include "document-private.h"

#include <glib/gi18n-lib.h>

static PlenumProject *project_of(PlenumDocument *self)
{
    return self->file ? plenum_file_project(self->file) : NULL;
}

typedef struct {
    PlenumWork work;
    GPtrArray *known;  /* PlenumRunRecord, the newest first */
    GPtrArray *listed; /* likewise: the project's, or NULL if they could not be read */
    GPtrArray *stored; /* those of the known that have now been written */
    gint64 last_number;
} SyncWork;

static GPtrArray *copy_records(PlenumDocument *self)
{
    GPtrArray *records = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(self->runs)); i++)
        g_ptr_array_add(records, g_list_model_get_item(G_LIST_MODEL(self->runs), i));
    return records;
}

GPtrArray *plenum_document_dup_unstored_runs(PlenumDocument *self)
{
    g_autoptr(GPtrArray) records = copy_records(self);
    GPtrArray *unstored = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = records->len; i-- > 0;)
        if (!PLENUM_RUN_RECORD(records->pdata[i])->number)
            g_ptr_array_add(unstored, g_object_ref(records->pdata[i]));
    return unstored;
}

guint plenum_document_count_unstored_runs(PlenumDocument *self)
{
    g_autoptr(GPtrArray) unstored = plenum_document_dup_unstored_runs(self);
    return unstored->len;
}

gboolean plenum_document_can_store_runs(PlenumDocument *self)
{
    return project_of(self) && !self->is_read_only;
}

gboolean plenum_document_is_storing_runs(PlenumDocument *self)
{
    return self->syncs && plenum_document_can_store_runs(self) &&
           plenum_document_count_unstored_runs(self);
}

static void prepare_sync(PlenumWork *work)
{
    ((SyncWork *)work)->known = copy_records(PLENUM_DOCUMENT(work->owner));
    ((SyncWork *)work)->stored = g_ptr_array_new();
}

static PlenumRunRecord *find_or_read(const GPtrArray *known, PlenumProject *project,
                                     const PlenumRunInfo *info)
{
    for (guint i = 0; i < known->len; i++)
        if (plenum_run_record_is(known->pdata[i], info))
            return g_object_ref(known->pdata[i]);
    return plenum_run_record_read(project, info);
}

static void sync_runs(PlenumWork *work)
{
    SyncWork *job = (SyncWork *)work;
    PlenumProject *project = project_of(PLENUM_DOCUMENT(work->owner));
    if (!project) {
        job->listed = g_ptr_array_new_with_free_func(g_object_unref);
        return;
    }
    for (guint i = job->known->len; i-- > 0 && !work->error;) {
        PlenumRunRecord *record = job->known->pdata[i];
        if (record->number || !plenum_project_is_writable(project))
            continue;
        job->last_number = plenum_project_add_run(project, record->result, &work->error);
        if (job->last_number)
            g_ptr_array_add(job->stored, record);
    }
    g_autoptr(GArray) infos = plenum_project_list_runs(project, NULL);
    job->listed = infos ? g_ptr_array_new_with_free_func(g_object_unref) : NULL;
    for (guint i = infos ? infos->len : 0; i-- > 0;)
        g_ptr_array_add(job->listed,
                        find_or_read(job->known, project, &g_array_index(infos, PlenumRunInfo, i)));
}

/* An unchanged list is left alone, so that it keeps its place and its selection. */
static void replace_records(PlenumDocument *self, const GPtrArray *former, const GPtrArray *records)
{
    gboolean is_same = former->len == records->len;
    for (guint i = 0; is_same && i < former->len; i++)
        is_same = former->pdata[i] == records->pdata[i];
    if (!is_same)
        g_list_store_splice(self->runs, 0, former->len, records->pdata, records->len);
}

static void conclude_sync(PlenumWork *work)
{
    SyncWork *job = (SyncWork *)work;
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    g_autoptr(GPtrArray) former = copy_records(self);
    g_autoptr(GPtrArray) records = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < former->len; i++) {
        PlenumRunRecord *record = former->pdata[i];
        if (record->number ? !job->listed : !g_ptr_array_find(job->stored, record, NULL))
            g_ptr_array_add(records, g_object_ref(record));
    }
    if (job->listed)
        g_ptr_array_extend_and_steal(records, job->listed);
    replace_records(self, former, records);

    if (work->error) {
        g_signal_emit_by_name(self, "failed", _("The run could not be stored"),
                              work->error->message);
    } else if (job->stored->len == 1) {
        g_autofree char *text =
            g_strdup_printf(_("Stored as run %lld"), (long long)job->last_number);
        g_signal_emit_by_name(self, "message", text);
    }
    self->syncs--;
    if (job->stored->len || plenum_document_count_unstored_runs(self))
        plenum_document_update_backup(self);
    plenum_document_announce_status(self);
    g_ptr_array_unref(job->known);
    g_ptr_array_unref(job->stored);
}

void plenum_document_sync_runs(PlenumDocument *self)
{
    SyncWork *job = g_new0(SyncWork, 1);
    job->work = (PlenumWork){prepare_sync, sync_runs, conclude_sync};
    self->syncs++;
    plenum_work_start(&job->work, self, &self->queue);
}

void plenum_document_keep_run(PlenumDocument *self, PlenumResult *result)
{
    g_autoptr(PlenumRunRecord) record = plenum_run_record_new(result);
    g_list_store_insert(self->runs, 0, record);
    self->n_additions++;
    plenum_document_sync_runs(self);
}

typedef struct {
    PlenumWork work;
    PlenumRunRecord *record;
    GTask *task;
    PlenumResult *result;
} RunWork;

/* The document may have been saved as a case since the run was asked for. */
static PlenumProject *project_for(PlenumWork *work)
{
    PlenumProject *project = project_of(PLENUM_DOCUMENT(work->owner));
    if (!project)
        plenum_fail(&work->error, PLENUM_ERROR_INPUT, _("Only a project has stored runs."));
    return project;
}

static void delete_run(PlenumWork *work)
{
    gint64 number = ((RunWork *)work)->record->number;
    if (number && project_for(work))
        plenum_project_delete_run(project_for(work), number, &work->error);
}

static void conclude_delete(PlenumWork *work)
{
    PlenumDocument *self = PLENUM_DOCUMENT(work->owner);
    g_autoptr(PlenumRunRecord) record = ((RunWork *)work)->record;
    guint position;
    if (work->error)
        g_signal_emit_by_name(self, "failed", _("The run could not be deleted"),
                              work->error->message);
    else if (g_list_store_find(self->runs, record, &position))
        g_list_store_remove(self->runs, position);
    plenum_document_update_backup(self);
    plenum_document_announce_status(self);
}

void plenum_document_delete_run(PlenumDocument *self, PlenumRunRecord *record)
{
    RunWork *job = g_new0(RunWork, 1);
    job->work = (PlenumWork){NULL, delete_run, conclude_delete};
    job->record = g_object_ref(record);
    plenum_work_start(&job->work, self, &self->queue);
}

static void load_run(PlenumWork *work)
{
    RunWork *job = (RunWork *)work;
    if (job->record->result)
        job->result = plenum_result_ref(job->record->result);
    else if (project_for(work))
        job->result = plenum_project_load_run(project_for(work), job->record->number, &work->error);
}

static void conclude_load(PlenumWork *work)
{
    RunWork *job = (RunWork *)work;
    if (job->result)
        g_task_return_pointer(job->task, job->result, (GDestroyNotify)plenum_result_unref);
    else
        g_task_return_error(job->task, g_steal_pointer(&work->error));
    g_object_unref(job->task);
    g_object_unref(job->record);
}

void plenum_document_load_run_async(PlenumDocument *self, PlenumRunRecord *record,
                                    GAsyncReadyCallback callback, gpointer user_data)
{
    RunWork *job = g_new0(RunWork, 1);
    job->work = (PlenumWork){NULL, load_run, conclude_load};
    job->record = g_object_ref(record);
    job->task = g_task_new(self, NULL, callback, user_data);
    plenum_work_start(&job->work, self, &self->queue);
}

PlenumResult *plenum_document_load_run_finish(PlenumDocument *self, GAsyncResult *result,
                                              GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}
