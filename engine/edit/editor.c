#include "edit/editor.h"

#include "edit/delta-private.h"

#define NEVER_SAVED G_MAXUINT64

/* A case to go back or forward to. Its delta's base is the case one step nearer the present. */
typedef struct {
    PlenumDelta *delta;
    char *label;
    guint64 revision;
} Step;

struct _PlenumEditor {
    GObject parent;
    PlenumCase *current;
    PlenumCase *draft;
    char *draft_label;
    char *merge_key;
    GQueue past, future; /* Step, the nearest at the head */
    guint64 revision, newest_revision, saved_revision;
};

G_DEFINE_FINAL_TYPE(PlenumEditor, plenum_editor, G_TYPE_OBJECT)

static void step_free(gpointer data)
{
    Step *step = data;
    g_clear_pointer(&step->delta, plenum_delta_free);
    g_free(step->label);
    g_free(step);
}

static void push_step(GQueue *steps, PlenumDelta *delta, const char *label, guint64 revision)
{
    Step *step = g_new(Step, 1);
    *step = (Step){delta, g_strdup(label), revision};
    g_queue_push_head(steps, step);
}

static void finalize(GObject *object)
{
    PlenumEditor *self = PLENUM_EDITOR(object);
    plenum_editor_abandon(self);
    plenum_case_free(self->current);
    g_free(self->merge_key);
    g_queue_clear_full(&self->past, step_free);
    g_queue_clear_full(&self->future, step_free);
    G_OBJECT_CLASS(plenum_editor_parent_class)->finalize(object);
}

static void get_modified(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, plenum_editor_is_modified(PLENUM_EDITOR(object)));
}

static void plenum_editor_class_init(PlenumEditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    G_OBJECT_CLASS(class)->get_property = get_modified;
    g_object_class_install_property(
        G_OBJECT_CLASS(class), 1,
        g_param_spec_boolean("modified", NULL, NULL, FALSE,
                             G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
    g_signal_new("changed", PLENUM_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void plenum_editor_init(PlenumEditor *self)
{
}

PlenumEditor *plenum_editor_new(PlenumCase *taken)
{
    PlenumEditor *self = g_object_new(PLENUM_TYPE_EDITOR, NULL);
    self->current = taken;
    return self;
}

const PlenumCase *plenum_editor_case(PlenumEditor *self)
{
    return self->current;
}

PlenumCase *plenum_editor_begin(PlenumEditor *self, const char *label)
{
    g_return_val_if_fail(!self->draft, self->draft);
    self->draft = plenum_case_copy(self->current);
    self->draft_label = g_strdup(label);
    return self->draft;
}

void plenum_editor_abandon(PlenumEditor *self)
{
    g_clear_pointer(&self->draft, plenum_case_free);
    g_clear_pointer(&self->draft_label, g_free);
}

static void set_merge_key(PlenumEditor *self, const char *key)
{
    g_free(self->merge_key);
    self->merge_key = g_strdup(key);
}

static void replace_case(PlenumEditor *self, PlenumCase *taken, guint64 revision)
{
    g_object_ref(self);
    PlenumCase *former = self->current;
    gboolean was_modified = plenum_editor_is_modified(self);
    self->current = taken;
    self->revision = revision;
    g_signal_emit_by_name(self, "changed");
    if (was_modified != plenum_editor_is_modified(self))
        g_object_notify(G_OBJECT(self), "modified");
    plenum_case_free(former);
    g_object_unref(self);
}

static void forget_oldest(PlenumEditor *self)
{
    while (self->past.length > PLENUM_EDITOR_MOST_STEPS ||
           (self->past.length > 1 && plenum_editor_history_size(self) > PLENUM_EDITOR_MOST_BYTES))
        step_free(g_queue_pop_tail(&self->past));
}

void plenum_editor_commit_merged(PlenumEditor *self, const char *key)
{
    g_return_if_fail(self->draft);
    g_autofree char *label = g_steal_pointer(&self->draft_label);
    g_autoptr(PlenumCase) draft = g_steal_pointer(&self->draft);
    PlenumDelta *delta = plenum_delta_new(self->current, draft);
    if (plenum_delta_is_empty(delta)) {
        plenum_delta_free(delta);
        if (g_strcmp0(key, self->merge_key) != 0)
            set_merge_key(self, NULL);
        return;
    }

    if (key && g_strcmp0(key, self->merge_key) == 0) {
        Step *step = g_queue_peek_head(&self->past);
        g_autoptr(PlenumCase) before = plenum_delta_restore(step->delta, self->current);
        step->delta = plenum_delta_new(before, draft);
        plenum_delta_free(delta);
    } else {
        push_step(&self->past, delta, label ? label : "", self->revision);
        set_merge_key(self, key);
    }
    g_queue_clear_full(&self->future, step_free);
    forget_oldest(self);
    replace_case(self, g_steal_pointer(&draft), ++self->newest_revision);
}

void plenum_editor_commit(PlenumEditor *self)
{
    plenum_editor_commit_merged(self, NULL);
}

static gboolean travel(PlenumEditor *self, GQueue *from, GQueue *to)
{
    if (self->draft || g_queue_is_empty(from))
        return FALSE;
    Step *step = g_queue_pop_head(from);
    guint64 revision = step->revision;
    PlenumCase *reached = plenum_delta_restore(g_steal_pointer(&step->delta), self->current);
    push_step(to, plenum_delta_new(self->current, reached), step->label, self->revision);
    step_free(step);
    set_merge_key(self, NULL);
    replace_case(self, reached, revision);
    return TRUE;
}

gboolean plenum_editor_undo(PlenumEditor *self)
{
    return travel(self, &self->past, &self->future);
}

gboolean plenum_editor_redo(PlenumEditor *self)
{
    return travel(self, &self->future, &self->past);
}

static const char *nearest_label(GQueue *steps)
{
    const Step *step = g_queue_peek_head(steps);
    return step ? step->label : NULL;
}

const char *plenum_editor_undo_label(PlenumEditor *self)
{
    return nearest_label(&self->past);
}

const char *plenum_editor_redo_label(PlenumEditor *self)
{
    return nearest_label(&self->future);
}

gboolean plenum_editor_is_modified(PlenumEditor *self)
{
    return self->revision != self->saved_revision;
}

static void set_saved_revision(PlenumEditor *self, guint64 revision)
{
    gboolean was_modified = plenum_editor_is_modified(self);
    self->saved_revision = revision;
    set_merge_key(self, NULL);
    if (was_modified != plenum_editor_is_modified(self))
        g_object_notify(G_OBJECT(self), "modified");
}

void plenum_editor_mark_saved(PlenumEditor *self)
{
    set_saved_revision(self, self->revision);
}

void plenum_editor_mark_unsaved(PlenumEditor *self)
{
    set_saved_revision(self, NEVER_SAVED);
}

static gsize size_of_steps(const GQueue *steps)
{
    gsize size = 0;
    for (const GList *link = steps->head; link; link = link->next)
        size += plenum_delta_size(((const Step *)link->data)->delta);
    return size;
}

gsize plenum_editor_history_size(PlenumEditor *self)
{
    return size_of_steps(&self->past) + size_of_steps(&self->future);
}
