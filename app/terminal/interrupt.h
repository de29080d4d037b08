/* Turns the first Ctrl-C into a cancellation for as long as it lives. A second ends the program. */
#pragma once

#include <gio/gio.h>

typedef struct Interrupt Interrupt;

Interrupt *interrupt_new(void);
void interrupt_free(Interrupt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Interrupt, interrupt_free)

GCancellable *interrupt_cancellable(const Interrupt *self);
