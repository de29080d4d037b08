/* The lessons that come with Plenum. Each is a case with the exercise as its first scenario and a
 * model answer as its second, whose briefing explains it. */
#pragma once

#include "model/case.h"
#include "model/error.h"

PLENUM_BEGIN_DECLS

typedef struct {
    char *path;
    char *title;   /* in the user's language */
    char *summary; /* likewise: the briefing's first paragraph */
} PlenumLesson;

/* An array that owns its PlenumLesson: the folder's *.json, in the order of their names. */
GPtrArray *plenum_lessons_list(const char *folder, GError **error);

/* With names and briefings in the user's language. It has at least one scenario. */
PlenumCase *plenum_lesson_load(const char *path, GError **error);

/* The scenario that follows the exercise and bears the name of a model answer, or NULL. */
const PlenumScenario *plenum_lesson_answer(const PlenumCase *input, const PlenumScenario *exercise);

PLENUM_END_DECLS
