#include "call.h"

#include "suggestion.h"

#include <glib/gi18n.h>

static void free_text(gpointer text)
{
    g_string_free(text, TRUE);
}

static gboolean is_flag(const char *keyword)
{
    return g_str_equal(keyword, "force") || g_str_equal(keyword, "ramp");
}

Call *call_new(char *const *words, guint fixed, const GPtrArray *keywords, GError **error)
{
    g_autoptr(Call) self = g_new0(Call, 1);
    self->operands = g_new0(char *, g_strv_length((GStrv)words) + 1);
    self->clauses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_text);
    GString *clause = NULL;
    for (char *const *word = words; *word; word++) {
        gboolean is_marked = g_str_has_prefix(*word, "--");
        const char *key = *word + (is_marked ? 2 : 0);
        gboolean is_keyword =
            (is_marked || self->count >= fixed) &&
            g_ptr_array_find_with_equal_func((GPtrArray *)keywords, key, g_str_equal, NULL);
        if (is_marked && !is_keyword) {
            suggestion_fail(error, key, keywords, _("This command has no option %s."), *word);
            return NULL;
        }
        if (is_keyword && call_clause(self, key)) {
            plenum_fail(error, PLENUM_ERROR_INPUT, _("“%s” is given twice."), key);
            return NULL;
        }
        if (is_keyword) {
            GString *value = g_string_new(NULL);
            g_hash_table_insert(self->clauses, g_strdup(key), value);
            clause = is_flag(key) ? NULL : value;
        } else if (clause) {
            g_string_append_printf(clause, "%s%s", clause->len ? " " : "", *word);
        } else {
            self->operands[self->count++] = g_strdup(*word);
        }
    }
    return g_steal_pointer(&self);
}

void call_free(Call *self)
{
    g_strfreev(self->operands);
    g_hash_table_unref(self->clauses);
    g_free(self);
}

const char *call_clause(const Call *self, const char *keyword)
{
    const GString *text = g_hash_table_lookup(self->clauses, keyword);
    return text ? text->str : NULL;
}

char *call_join(const Call *self, guint first)
{
    return g_strjoinv(" ", self->operands + MIN(first, self->count));
}

gboolean call_read(const Call *self, const char *keyword, const PlenumUnits *units,
                   PlenumDimension dimension, double *value, GError **error)
{
    const char *text = call_clause(self, keyword);
    if (text && !*text)
        return plenum_fail(error, PLENUM_ERROR_INPUT, _("A value is missing after “%s”."), keyword);
    return !text || plenum_units_parse(units, dimension, text, value, error);
}

gboolean call_read_time(const Call *self, const char *keyword, double *seconds, GError **error)
{
    return call_read(self, keyword, NULL, PLENUM_DIMENSION_TIME, seconds, error);
}
