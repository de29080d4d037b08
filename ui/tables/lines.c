#include "lines-private.h"

typedef struct {
    const char *scenario; /* its name, interned */
    int index;            /* or -1 for a new line */
    PlenumRecord record;  /* as it is stored, or as it was offered */
    char *texts[PLENUM_MOST_COLUMNS];
    gboolean is_touched;
} Draft;

typedef struct {
    int index;    /* or -1 */
    Draft *draft; /* or NULL; with neither, the line goes at the next reload */
    double time;  /* by which it is sorted */
} Line;

struct PlenumLines {
    const PlenumTableKind *kind;
    PlenumViewState *state;
    const char *scenario; /* the name of the one on show, interned */
    GPtrArray *scenarios; /* the names of all, likewise */
    GArray *records;      /* a copy */
    GPtrArray *drafts;    /* of all scenarios */
    GArray *lines;
    guint total;
    gboolean is_filtered;
};

static void free_draft(gpointer data)
{
    Draft *draft = data;
    for (guint column = 0; column < PLENUM_MOST_COLUMNS; column++)
        g_free(draft->texts[column]);
    g_free(draft);
}

PlenumLines *plenum_lines_new(const PlenumTableKind *kind, PlenumViewState *state)
{
    PlenumLines *self = g_new(PlenumLines, 1);
    *self = (PlenumLines){kind,
                          state,
                          NULL,
                          g_ptr_array_new(),
                          g_array_new(FALSE, FALSE, kind->record_size),
                          g_ptr_array_new_with_free_func(free_draft),
                          g_array_new(FALSE, FALSE, sizeof(Line))};
    return self;
}

void plenum_lines_free(PlenumLines *self)
{
    g_ptr_array_unref(self->scenarios);
    g_array_unref(self->records);
    g_ptr_array_unref(self->drafts);
    g_array_unref(self->lines);
    g_free(self);
}

void plenum_lines_set_filtered(PlenumLines *self, gboolean is_filtered)
{
    self->is_filtered = is_filtered;
}

gboolean plenum_lines_is_filtered(const PlenumLines *self)
{
    return self->is_filtered;
}

static Line *line_at(const PlenumLines *self, guint position)
{
    return &g_array_index(self->lines, Line, position);
}

static const char *bytes_at(const PlenumLines *self, guint index)
{
    return self->records->data + index * self->kind->record_size;
}

PlenumRecord plenum_lines_record(const PlenumLines *self, guint index)
{
    PlenumRecord record = {0};
    memcpy(&record, bytes_at(self, index), self->kind->record_size);
    return record;
}

static GArray *copy_records(const PlenumLines *self)
{
    PlenumResult *result = plenum_view_state_result(self->state);
    if (self->kind->list)
        return g_array_copy(self->kind->list(plenum_view_state_scenario(self->state)));
    return result ? plenum_result_dup_alarms(result)
                  : g_array_new(FALSE, FALSE, sizeof(PlenumAlarm));
}

/* Records have no names. One is known again by its bytes or, failing that, by its index in a list
 * that has only been changed or added to. Returns -1 if it has gone. */
static int find_again(const PlenumLines *self, int index, const PlenumRecord *record,
                      guint former_count)
{
    const char *bytes = (const char *)record;
    gsize size = self->kind->record_size;
    if ((guint)index < self->records->len && !memcmp(bytes_at(self, index), bytes, size))
        return index;
    for (guint i = 0; i < self->records->len; i++)
        if (!memcmp(bytes_at(self, i), bytes, size))
            return (int)i;
    return former_count <= self->records->len ? index : -1;
}

/* A draft whose record has gone stays as a new line, since it holds what was typed. */
static void follow_records(PlenumLines *self, guint former_count)
{
    for (guint i = 0; i < self->drafts->len; i++) {
        Draft *draft = self->drafts->pdata[i];
        if (draft->scenario != self->scenario || draft->index < 0)
            continue;
        draft->index = find_again(self, draft->index, &draft->record, former_count);
        if (draft->index >= 0)
            draft->record = plenum_lines_record(self, draft->index);
    }
}

static gboolean has_scenario(const PlenumLines *self, const char *name)
{
    return plenum_case_find_scenario(plenum_view_state_case(self->state), name) >= 0;
}

/* Drafts follow a scenario that is renamed. Those of a deleted one wait for it to come back. */
static void follow_scenarios(PlenumLines *self)
{
    const PlenumCase *input = plenum_view_state_case(self->state);
    gboolean may_be_renamed = self->scenarios->len == input->scenarios->len;
    g_ptr_array_set_size(self->scenarios, (int)input->scenarios->len);
    for (guint i = 0; i < input->scenarios->len; i++) {
        const char *former = self->scenarios->pdata[i];
        const char *name = g_intern_string(plenum_case_scenario(input, i)->name);
        self->scenarios->pdata[i] = (gpointer)name;
        if (!may_be_renamed || has_scenario(self, former))
            continue;
        if (self->scenario == former)
            self->scenario = name;
        for (guint j = 0; j < self->drafts->len; j++) {
            Draft *draft = self->drafts->pdata[j];
            if (draft->scenario == former)
                draft->scenario = name;
        }
    }
}

/* Where another cell has changed a number's unit, the number is read again as it stood. */
static char *text_to_read(const PlenumLines *self, const Draft *draft, const PlenumRecord *record,
                          guint column)
{
    const PlenumTableKind *kind = self->kind;
    if (draft->texts[column] || kind->columns[column].style != PLENUM_COLUMN_NUMBER)
        return g_strdup(draft->texts[column]);
    g_autofree char *before = kind->format(self->state, &draft->record, column, PLENUM_TEXT_TYPED);
    g_autofree char *now = kind->format(self->state, record, column, PLENUM_TEXT_TYPED);
    return g_str_equal(before, now) ? NULL : g_steal_pointer(&before);
}

static PlenumRecord read_draft(const PlenumLines *self, const Draft *draft, PlenumFaults *faults)
{
    PlenumRecord record = draft->record;
    for (guint column = 0; column < self->kind->n_columns; column++) {
        g_autofree char *text = text_to_read(self, draft, &record, column);
        g_autoptr(GError) error = NULL;
        if (text && !self->kind->parse(self->state, &record, column, text, &error) && faults)
            plenum_faults_add(faults, column, "%s", error->message);
    }
    return record;
}

static void list_line(PlenumLines *self, int index, Draft *draft)
{
    PlenumRecord record =
        index < 0 ? read_draft(self, draft, NULL) : plenum_lines_record(self, index);
    PlenumPlace place = self->kind->locate(&record);
    Line line = {index, draft, self->kind->is_sorted ? place.time : 0};
    self->total++;
    if (!self->is_filtered || draft || !place.element ||
        !plenum_view_state_selection(self->state) ||
        plenum_view_state_is_selected(self->state, place.element))
        g_array_append_val(self->lines, line);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    const Line *first = a, *second = b;
    return (first->time > second->time) - (first->time < second->time);
}

static void list_lines(PlenumLines *self)
{
    g_autofree Draft **draft_of = g_new0(Draft *, self->records->len + 1);
    for (guint i = 0; i < self->drafts->len; i++) {
        Draft *draft = self->drafts->pdata[i];
        if (draft->scenario == self->scenario && draft->index >= 0)
            draft_of[draft->index] = draft;
    }
    self->lines = g_array_sized_new(FALSE, FALSE, sizeof(Line), self->records->len);
    self->total = 0;
    for (guint i = 0; i < self->records->len; i++)
        list_line(self, (int)i, draft_of[i]);
    for (guint i = 0; i < self->drafts->len; i++) {
        Draft *draft = self->drafts->pdata[i];
        if (draft->scenario == self->scenario && draft->index < 0)
            list_line(self, -1, draft);
    }
    g_array_sort(self->lines, compare_times);
}

static guint find_line(const PlenumLines *self, Line wanted)
{
    for (guint i = 0; i < self->lines->len; i++) {
        const Line *line = line_at(self, i);
        if (wanted.draft ? line->draft == wanted.draft
                         : wanted.index >= 0 && line->index == wanted.index)
            return i;
    }
    return PLENUM_NO_LINE;
}

static gboolean differ_in_order(const GArray *former, const GArray *present)
{
    for (guint i = 0; i < former->len; i++)
        if (i >= present->len ||
            g_array_index(former, Line, i).index != g_array_index(present, Line, i).index)
            return TRUE;
    return FALSE;
}

gboolean plenum_lines_reload(PlenumLines *self, PlenumChange change, guint *position)
{
    follow_scenarios(self);
    const char *scenario = g_intern_string(plenum_view_state_scenario(self->state)->name);
    gboolean is_other = change & PLENUM_CHANGE_CASE || scenario != self->scenario;
    Line followed =
        *position < self->lines->len && !is_other ? *line_at(self, *position) : (Line){-1};
    PlenumRecord record =
        followed.index >= 0 ? plenum_lines_record(self, followed.index) : (PlenumRecord){0};
    guint former_count = is_other ? G_MAXUINT : self->records->len;
    g_autoptr(GArray) former_lines = self->lines;

    if (change & PLENUM_CHANGE_CASE)
        g_ptr_array_set_size(self->drafts, 0);
    self->scenario = scenario;
    g_array_unref(self->records);
    self->records = copy_records(self);
    follow_records(self, former_count);
    if (followed.index >= 0)
        followed.index = find_again(self, followed.index, &record, former_count);
    list_lines(self);
    *position = find_line(self, followed);
    return is_other || differ_in_order(former_lines, self->lines);
}

guint plenum_lines_count(const PlenumLines *self)
{
    return self->lines->len;
}

guint plenum_lines_total(const PlenumLines *self)
{
    return self->total;
}

guint plenum_lines_count_drafts(const PlenumLines *self)
{
    guint count = 0;
    for (guint i = 0; i < self->drafts->len; i++)
        count += ((const Draft *)self->drafts->pdata[i])->scenario == self->scenario;
    return count;
}

guint plenum_lines_count_typed(const PlenumLines *self, const char **scenario)
{
    guint count = 0;
    for (guint i = 0; i < self->drafts->len; i++) {
        const Draft *draft = self->drafts->pdata[i];
        if (!draft->is_touched || !has_scenario(self, draft->scenario))
            continue;
        if (scenario && (!count || draft->scenario == self->scenario))
            *scenario = draft->scenario;
        count++;
    }
    return count;
}

int plenum_lines_index(const PlenumLines *self, guint position)
{
    return line_at(self, position)->index;
}

PlenumRecord plenum_lines_read(const PlenumLines *self, guint position, PlenumFaults *faults)
{
    const Line *line = line_at(self, position);
    PlenumRecord stored =
        line->index >= 0 ? plenum_lines_record(self, line->index) : (PlenumRecord){0};
    PlenumRecord record = line->draft ? read_draft(self, line->draft, faults) : stored;
    if (faults && self->kind->check)
        self->kind->check(self->state, &record, line->index >= 0 ? &stored : NULL, faults);
    return record;
}

char *plenum_lines_text(const PlenumLines *self, guint position, guint column, PlenumTextForm form)
{
    const Draft *draft = line_at(self, position)->draft;
    g_auto(PlenumFaults) faults = {0};
    PlenumRecord record = plenum_lines_read(self, position, draft ? &faults : NULL);
    if (!draft)
        return self->kind->format(self->state, &record, column, form);
    /* A number means nothing while the cells that give its unit are bad. */
    gboolean is_unsure = self->kind->columns[column].style == PLENUM_COLUMN_NUMBER &&
                         (guint)plenum_faults_first(&faults) < column;
    if (draft->texts[column] && (faults.reasons[column] || is_unsure))
        return g_strdup(draft->texts[column]);
    gboolean is_sound = !faults.reasons[column] && !is_unsure;
    return self->kind->format(self->state, is_sound ? &record : &draft->record, column, form);
}

gboolean plenum_lines_is_draft(const PlenumLines *self, guint position)
{
    return line_at(self, position)->draft != NULL;
}

gboolean plenum_lines_is_blank(const PlenumLines *self, guint position)
{
    const Draft *draft = line_at(self, position)->draft;
    return draft && draft->index < 0 && !draft->is_touched;
}

static Draft *add_draft(PlenumLines *self, int index, const PlenumRecord *record)
{
    Draft *draft = g_new0(Draft, 1);
    draft->scenario = self->scenario;
    draft->index = index;
    memcpy(&draft->record, record, sizeof *record);
    g_ptr_array_add(self->drafts, draft);
    return draft;
}

guint plenum_lines_add(PlenumLines *self, guint neighbour)
{
    gboolean has_neighbour = neighbour < self->lines->len;
    PlenumRecord record =
        has_neighbour ? plenum_lines_read(self, neighbour, NULL) : (PlenumRecord){0};
    record = self->kind->create(self->state, has_neighbour ? &record : NULL);
    Line line = {-1, add_draft(self, -1, &record)};
    for (guint column = 0; column < self->kind->n_columns; column++)
        if (self->kind->required & 1U << column)
            line.draft->texts[column] = g_strdup("");
    g_array_append_val(self->lines, line);
    return self->lines->len - 1;
}

void plenum_lines_type(PlenumLines *self, guint position, guint column, const char *text)
{
    Line *line = line_at(self, position);
    if (!line->draft) {
        PlenumRecord record = plenum_lines_record(self, line->index);
        line->draft = add_draft(self, line->index, &record);
    }
    g_free(line->draft->texts[column]);
    line->draft->texts[column] = g_strstrip(g_utf8_make_valid(text, -1));
    line->draft->is_touched = TRUE;
}

/* From the end, where those of a large paste lie. */
void plenum_lines_discard(PlenumLines *self, guint position)
{
    const Draft *draft = g_steal_pointer(&line_at(self, position)->draft);
    for (guint i = self->drafts->len; draft && i-- > 0;) {
        if (self->drafts->pdata[i] == draft) {
            g_ptr_array_remove_index(self->drafts, i);
            return;
        }
    }
}

gboolean plenum_lines_take(PlenumLines *self, guint position, gboolean may_replace,
                           PlenumRecord *record)
{
    const Draft *draft = line_at(self, position)->draft;
    if (!draft)
        return FALSE;
    g_auto(PlenumFaults) faults = {0};
    *record = read_draft(self, draft, &faults);
    const PlenumRecord *replaced = draft->index >= 0 ? &draft->record : NULL;
    self->kind->check(self->state, record, may_replace ? record : replaced, &faults);
    if (plenum_faults_first(&faults) >= 0)
        return FALSE;
    plenum_lines_discard(self, position);
    return TRUE;
}
