/* Makes the state's scenario an exercise: its briefing, controls, disturbances and limits. The
 * state needs an editor. */
#pragma once

#include "view.h"

#define PLENUM_TYPE_EXERCISE_EDITOR (plenum_exercise_editor_get_type())
G_DECLARE_FINAL_TYPE(PlenumExerciseEditor, plenum_exercise_editor, PLENUM, EXERCISE_EDITOR,
                     PlenumView)
