/* “Did you mean”. Candidates are a GPtrArray of const char *. */
#pragma once

#include "model/error.h"
#include "model/network.h"

void candidates_add_choices(GPtrArray *candidates, const PlenumChoices *choices);
void candidates_add_elements(GPtrArray *candidates, const PlenumNetwork *network);

/* Fails with PLENUM_ERROR_INPUT and this message, followed by the candidate nearest to the word if
 * one is near. */
gboolean suggestion_fail(GError **error, const char *word, const GPtrArray *candidates,
                         const char *format, ...) G_GNUC_PRINTF(4, 5);

/* Fails in that way unless the network has a node or arc of this id. */
gboolean suggestion_check_element(const PlenumNetwork *network, const char *id, GError **error);
