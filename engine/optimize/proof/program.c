#include "optimize/proof/program-private.h"

static void column_clear(gpointer data)
{
    g_free(((Column *)data)->name);
}

static void row_clear(gpointer data)
{
    ProgramRow *row = data;
    plenum_form_clear(&row->form);
    g_free(row->name);
}

Program *plenum_program_new(void)
{
    Program *program = g_new(Program, 1);
    *program = (Program){g_array_new(FALSE, FALSE, sizeof(Column)),
                         g_array_new(FALSE, FALSE, sizeof(ProgramRow))};
    g_array_set_clear_func(program->columns, column_clear);
    g_array_set_clear_func(program->rows, row_clear);
    return program;
}

void plenum_program_free(Program *program)
{
    g_array_unref(program->columns);
    g_array_unref(program->rows);
    g_free(program);
}

guint plenum_program_add_column(Program *program, Column column)
{
    return g_array_append_val(program->columns, column)->len - 1;
}

static gint by_index(gconstpointer a, gconstpointer b)
{
    return (int)((const Entry *)a)->index - (int)((const Entry *)b)->index;
}

void plenum_program_add_row(Program *program, ProgramRow row)
{
    /* GLPK takes each column once. */
    GArray *entries = row.form.entries;
    guint count = 0;
    g_array_sort(entries, by_index);
    for (guint i = 0; i < entries->len; i++) {
        Entry entry = g_array_index(entries, Entry, i);
        if (count && g_array_index(entries, Entry, count - 1).index == entry.index)
            g_array_index(entries, Entry, count - 1).weight += entry.weight;
        else
            g_array_index(entries, Entry, count++) = entry;
    }
    g_array_set_size(entries, count);
    g_array_append_val(program->rows, row);
}

PlenumInterval plenum_program_range(const Program *program, const Form *form)
{
    PlenumInterval sum = {form->constant, form->constant};
    for (guint i = 0; i < form->entries->len; i++) {
        Entry entry = g_array_index(form->entries, Entry, i);
        plenum_interval_add(&sum, entry.weight, plenum_column(program, entry.index)->range);
    }
    return sum;
}

void plenum_solution_clear(Solution *solution)
{
    g_clear_pointer(&solution->values, g_free);
}
