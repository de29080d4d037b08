#include "property-form.h"

#include "field-row.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    GtkWidget *widget;
    GPtrArray *rows; /* PlenumFieldRow */
} Group;

struct _PlenumPropertyForm {
    PlenumView parent_instance;
    GArray *sections;
    GArray *groups;       /* Group, one per section */
    gboolean is_outdated; /* a change came while it was hidden */
    gboolean is_editing;  /* the changes that come are its own */

    /* Of the typing that goes on, if any. */
    PlenumFieldRow *typed_row;
    char *merge_key;
    GPtrArray *first_selection;
    GHashTable *first_problems; /* messages */
    gboolean has_step;
    gboolean is_faulty;
};

G_DEFINE_FINAL_TYPE(PlenumPropertyForm, plenum_property_form, PLENUM_TYPE_VIEW)

static PlenumViewState *state_of(PlenumPropertyForm *self)
{
    return plenum_view_get_state(PLENUM_VIEW(self));
}

/* The selected elements that have this property; or one NULL where it belongs to no element. */
static GPtrArray *find_owners(PlenumViewState *state, const PlenumProperty *property)
{
    const GPtrArray *selected = plenum_view_state_selected(state);
    GPtrArray *owners = g_ptr_array_new();
    if ((property->is_relevant && !property->is_relevant(state)) ||
        (property->is_individual && selected->len > 1))
        return owners;
    if (!property->kinds)
        g_ptr_array_add(owners, NULL);
    for (guint i = 0; property->kinds && i < selected->len; i++)
        if (property->kinds & plenum_kind_of(plenum_view_state_network(state), selected->pdata[i]))
            g_ptr_array_add(owners, selected->pdata[i]);
    return owners;
}

static gboolean are_equal(PlenumValue a, PlenumValue b)
{
    return (a.number == b.number || (isnan(a.number) && isnan(b.number))) &&
           !g_strcmp0(a.text, b.text);
}

/* Returns whether it shows. */
static gboolean refresh_row(PlenumViewState *state, PlenumFieldRow *row)
{
    const PlenumProperty *property = plenum_field_row_property(row);
    g_autoptr(GPtrArray) owners = find_owners(state, property);
    gboolean is_editable = plenum_view_state_editor(state) != NULL, is_mixed = FALSE;
    g_auto(PlenumValue) first =
        owners->len ? plenum_property_get(property, state, owners->pdata[0]) : (PlenumValue){NAN};
    for (guint i = 1; i < owners->len && !is_mixed; i++) {
        g_auto(PlenumValue) other = plenum_property_get(property, state, owners->pdata[i]);
        is_mixed = !are_equal(first, other);
    }
    gboolean shows =
        owners->len && (is_editable || is_mixed || !are_equal(first, (PlenumValue){NAN}));
    if (shows)
        plenum_field_row_show(row, is_mixed ? NULL : &first, plenum_view_state_units(state),
                              is_editable);
    else
        plenum_field_row_hide(row);
    return shows;
}

static void refresh(PlenumPropertyForm *self)
{
    self->is_outdated = FALSE;
    for (guint i = 0; i < self->groups->len; i++) {
        const Group *group = &g_array_index(self->groups, Group, i);
        gboolean is_wanted =
            plenum_view_state_editor(state_of(self)) ||
            !(g_array_index(self->sections, PlenumSection, i).flags & PLENUM_SECTION_EDITOR_ONLY);
        gboolean shows = FALSE;
        for (guint row = 0; is_wanted && row < group->rows->len; row++)
            shows |= group->rows->pdata[row] == self->typed_row ||
                     refresh_row(state_of(self), group->rows->pdata[row]);
        gtk_widget_set_visible(group->widget, shows);
    }
}

static void end_typing(PlenumPropertyForm *self)
{
    self->typed_row = NULL;
    self->has_step = self->is_faulty = FALSE;
    g_clear_pointer(&self->merge_key, g_free);
    g_clear_pointer(&self->first_selection, g_ptr_array_unref);
    g_clear_pointer(&self->first_problems, g_hash_table_unref);
}

static void begin_typing(PlenumPropertyForm *self, PlenumFieldRow *row)
{
    const GPtrArray *problems = plenum_view_state_problems(state_of(self));
    end_typing(self);
    self->typed_row = row;
    self->merge_key = g_uuid_string_random();
    self->first_selection =
        g_ptr_array_copy((GPtrArray *)plenum_view_state_selected(state_of(self)), NULL, NULL);
    self->first_problems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < problems->len; i++)
        g_hash_table_add(self->first_problems,
                         g_strdup(((PlenumProblem *)problems->pdata[i])->message));
}

static void take_back_typing(PlenumPropertyForm *self)
{
    if (!self->has_step)
        return;
    plenum_editor_undo(plenum_view_state_editor(state_of(self)));
    plenum_view_state_select_many(state_of(self), self->first_selection);
    self->has_step = FALSE;
}

static gboolean store(PlenumPropertyForm *self, const PlenumProperty *property, PlenumValue value,
                      GError **error)
{
    PlenumViewState *state = state_of(self);
    g_autoptr(GPtrArray) owners = find_owners(state, property);
    g_autofree char *label = g_strdup_printf(_("Change “%s”"), property->label);
    PlenumDraft draft = {NULL};
    draft.scenario = plenum_view_state_begin_edit(state, label, &draft.input);
    for (guint i = 0; i < owners->len; i++) {
        draft.element = owners->pdata[i];
        if (!plenum_property_set(property, &draft, value, error)) {
            plenum_view_state_abandon(state);
            return FALSE;
        }
    }
    plenum_view_state_commit_merged(state, self->merge_key);
    if (property->is_individual)
        plenum_view_state_select(state, draft.element);
    return TRUE;
}

/* What is wrong only together with other values is stored, since the other may be next. */
static const char *find_new_problem(PlenumPropertyForm *self)
{
    const GPtrArray *problems = plenum_view_state_problems(state_of(self));
    for (guint i = 0; i < problems->len; i++) {
        const PlenumProblem *problem = problems->pdata[i];
        if (problem->severity >= PLENUM_SEVERITY_WARNING &&
            !g_hash_table_contains(self->first_problems, problem->message))
            return problem->message;
    }
    return NULL;
}

static void take_edit(PlenumPropertyForm *self, PlenumFieldRow *row)
{
    const PlenumProperty *property = plenum_field_row_property(row);
    gboolean is_typed =
        property->type != PLENUM_PROPERTY_CHOICE && property->type != PLENUM_PROPERTY_FLAG;
    g_autoptr(GError) error = NULL;
    g_auto(PlenumValue) value = {NAN};
    if (row != self->typed_row)
        begin_typing(self, row);
    self->is_faulty =
        !plenum_field_row_read(row, plenum_view_state_units(state_of(self)), &value, &error) ||
        !store(self, property, value, &error);
    if (self->is_faulty)
        take_back_typing(self);

    /* A new name only changes the words of problems. */
    g_autofree char *note = g_strdup(error        ? error->message
                                     : value.text ? NULL
                                                  : find_new_problem(self));
    if (!is_typed)
        end_typing(self);
    refresh(self);
    plenum_field_row_set_note(row, note, error ? PLENUM_SEVERITY_ERROR : PLENUM_SEVERITY_WARNING);
}

static gboolean on_row_event(GtkWidget *form, PlenumFieldRow *row, PlenumRowEvent event)
{
    PlenumPropertyForm *self = PLENUM_PROPERTY_FORM(form);
    /* A faulty text stays, with its reason, until it is mended or something else changes. */
    if (self->is_editing || (event != PLENUM_ROW_EDITED && row != self->typed_row) ||
        (event == PLENUM_ROW_LEFT && self->is_faulty))
        return FALSE;
    self->is_editing = TRUE;
    if (event == PLENUM_ROW_EDITED) {
        take_edit(self, row);
    } else {
        if (event == PLENUM_ROW_CANCELLED)
            take_back_typing(self);
        end_typing(self);
        refresh(self);
    }
    self->is_editing = FALSE;
    return TRUE;
}

static void changed(PlenumView *view, PlenumChange change)
{
    PlenumPropertyForm *self = PLENUM_PROPERTY_FORM(view);
    if (self->is_editing) {
        self->has_step |= (change & PLENUM_CHANGE_INPUT) != 0;
    } else if (change & (PLENUM_CHANGE_INPUT | PLENUM_CHANGE_SELECTION)) {
        end_typing(self);
        self->is_outdated = TRUE;
        if (gtk_widget_get_mapped(GTK_WIDGET(self)))
            refresh(self);
    }
}

static void map(GtkWidget *widget)
{
    if (PLENUM_PROPERTY_FORM(widget)->is_outdated)
        refresh(PLENUM_PROPERTY_FORM(widget));
    GTK_WIDGET_CLASS(plenum_property_form_parent_class)->map(widget);
}

static Group create_group(PlenumPropertyForm *self, const PlenumSection *section)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 6, NULL);
    Group group = {GTK_WIDGET(grid),
                   g_ptr_array_new_with_free_func((GDestroyNotify)plenum_field_row_free)};
    PlenumFieldRow *row = NULL;
    for (guint i = 0; i < section->properties->len; i++) {
        row = plenum_field_row_new(&g_array_index(section->properties, PlenumProperty, i), grid,
                                   i * PLENUM_FIELD_ROW_LINES, row, on_row_event, GTK_WIDGET(self));
        g_ptr_array_add(group.rows, row);
    }
    if (section->title) {
        group.widget = g_object_new(GTK_TYPE_EXPANDER, "label", section->title, "child", grid,
                                    "expanded", !(section->flags & PLENUM_SECTION_FOLDED), NULL);
        gtk_accessible_update_property(GTK_ACCESSIBLE(group.widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       section->title, -1);
    }
    return group;
}

GtkWidget *plenum_property_form_new(PlenumViewState *state, GArray *sections)
{
    PlenumPropertyForm *self = g_object_new(PLENUM_TYPE_PROPERTY_FORM, "state", state, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    self->sections = sections;
    for (guint i = 0; i < sections->len; i++) {
        Group group = create_group(self, &g_array_index(sections, PlenumSection, i));
        g_array_append_val(self->groups, group);
        gtk_box_append(GTK_BOX(box), group.widget);
    }
    adw_bin_set_child(ADW_BIN(self), box);
    return GTK_WIDGET(self);
}

static void dispose(GObject *object)
{
    end_typing(PLENUM_PROPERTY_FORM(object));
    G_OBJECT_CLASS(plenum_property_form_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    PlenumPropertyForm *self = PLENUM_PROPERTY_FORM(object);
    for (guint i = 0; i < self->groups->len; i++)
        g_ptr_array_unref(g_array_index(self->groups, Group, i).rows);
    g_array_unref(self->groups);
    g_array_unref(self->sections);
    G_OBJECT_CLASS(plenum_property_form_parent_class)->finalize(object);
}

static void plenum_property_form_class_init(PlenumPropertyFormClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WIDGET_CLASS(klass)->map = map;
    PLENUM_VIEW_CLASS(klass)->changed = changed;
}

static void plenum_property_form_init(PlenumPropertyForm *self)
{
    self->groups = g_array_new(FALSE, FALSE, sizeof(Group));
}
