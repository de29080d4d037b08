#include "model/choice.h"

#include <glib/gi18n-lib.h>

gboolean plenum_choice_exists(const PlenumChoices *choices, guint value)
{
    return value < choices->count && *choices->items[value].key;
}

const char *plenum_choice_key(const PlenumChoices *choices, guint value)
{
    g_return_val_if_fail(value < choices->count, "");
    return choices->items[value].key;
}

const char *plenum_choice_label(const PlenumChoices *choices, guint value)
{
    g_return_val_if_fail(value < choices->count, "");
    return plenum_choice_exists(choices, value) ? _(choices->items[value].label) : "";
}

int plenum_choice_find(const PlenumChoices *choices, const char *key)
{
    for (guint i = 0; i < choices->count; i++)
        if (*key && g_ascii_strcasecmp(choices->items[i].key, key) == 0)
            return (int)i;
    return -1;
}

char *plenum_choice_list(const PlenumChoices *choices)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < choices->count; i++)
        if (plenum_choice_exists(choices, i))
            g_string_append_printf(list, "%s%s", list->len ? ", " : "", choices->items[i].key);
    return g_string_free(list, FALSE);
}
