/* Each installed header puts its declarations between these two. They give them C linkage in C++,
 * and export them from the library, which hides every other symbol. */
#pragma once

#include "model/version.h"

#include <glib.h>

#define PLENUM_BEGIN_DECLS                                                                         \
    G_BEGIN_DECLS                                                                                  \
    _Pragma("GCC visibility push(default)")
#define PLENUM_END_DECLS _Pragma("GCC visibility pop") G_END_DECLS
