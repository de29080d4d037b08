/* A bar that tells of something which lasts. Its texts are plain. */
#pragma once

#include <adwaita.h>

#define PLENUM_TYPE_NOTICE (plenum_notice_get_type())
G_DECLARE_FINAL_TYPE(PlenumNotice, plenum_notice, PLENUM, NOTICE, AdwBin)

/* What the user has closed stays closed until the notice has been cleared or has said other things.
 */
void plenum_notice_show(PlenumNotice *self, GtkMessageType type, const char *title,
                        const char *text);

/* For what is now on show. The label may have a mnemonic. */
void plenum_notice_add_button(PlenumNotice *self, const char *label, const char *action);
void plenum_notice_clear(PlenumNotice *self);
