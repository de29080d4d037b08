#include "training/lessons.h"

#include "formats/file.h"

#include <glib/gi18n-lib.h>

#define ANSWER_NAME N_("model answer")

static void translate(char **text)
{
    /* The empty string stands for the catalogue's header. */
    if (!*text || !**text)
        return;
    char *translated = g_strdup(_(*text));
    g_free(*text);
    *text = translated;
}

PlenumCase *plenum_lesson_load(const char *path, GError **error)
{
    g_autoptr(PlenumCase) lesson = plenum_file_load(path, NULL, error);
    if (!lesson)
        return NULL;
    if (!lesson->scenarios->len || !plenum_case_scenario(lesson, 0)->exercise.briefing) {
        g_autofree char *name = g_filename_display_name(path);
        plenum_fail(error, PLENUM_ERROR_INPUT,
                    _("“%s” is no lesson: its first scenario needs a briefing."), name);
        return NULL;
    }
    translate(&lesson->name);
    for (guint i = 0; i < lesson->scenarios->len; i++) {
        translate(&plenum_case_scenario(lesson, i)->name);
        translate(&plenum_case_scenario(lesson, i)->exercise.briefing);
    }
    return g_steal_pointer(&lesson);
}

const PlenumScenario *plenum_lesson_answer(const PlenumCase *input, const PlenumScenario *exercise)
{
    int index = plenum_case_find_scenario(input, exercise->name);
    if (index < 0 || (guint)index + 1 == input->scenarios->len)
        return NULL;
    const PlenumScenario *next = plenum_case_scenario(input, index + 1);
    return g_str_equal(next->name, ANSWER_NAME) || g_str_equal(next->name, _(ANSWER_NAME)) ? next
                                                                                           : NULL;
}

static void free_lesson(gpointer data)
{
    PlenumLesson *lesson = data;
    g_free(lesson->path);
    g_free(lesson->title);
    g_free(lesson->summary);
    g_free(lesson);
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp((*(const PlenumLesson *const *)a)->path, (*(const PlenumLesson *const *)b)->path);
}

GPtrArray *plenum_lessons_list(const char *folder, GError **error)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, error);
    if (!dir)
        return NULL;
    g_autoptr(GPtrArray) lessons = g_ptr_array_new_with_free_func(free_lesson);
    for (const char *name; (name = g_dir_read_name(dir));) {
        if (!g_str_has_suffix(name, ".json"))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(PlenumCase) input = plenum_lesson_load(path, error);
        if (!input)
            return NULL;
        const char *briefing = plenum_case_scenario(input, 0)->exercise.briefing;
        PlenumLesson *lesson = g_new(PlenumLesson, 1);
        *lesson = (PlenumLesson){g_steal_pointer(&path), g_strdup(input->name),
                                 g_strndup(briefing, strcspn(briefing, "\n"))};
        g_ptr_array_add(lessons, lesson);
    }
    g_ptr_array_sort(lessons, compare_paths);
    return g_steal_pointer(&lessons);
}
