/* How a frozen interface states what a release declared. A changed type stops the compiler, and a
 * symbol that is not exported stops the linker. */
#pragma once

#include <stddef.h>

#define SAME_TYPE(expression, Type)                                                                \
    _Static_assert(__builtin_types_compatible_p(__typeof__(expression), Type), #expression)

#define FUNCTION(Result, name, parameters)                                                         \
    SAME_TYPE(&name, Result(*) parameters);                                                        \
    __typeof__(name) *const frozen_##name = name
#define DATA(Type, name)                                                                           \
    SAME_TYPE(&name, Type *);                                                                      \
    Type *const frozen_##name = &name
#define CALLBACK(Result, Name, parameters) SAME_TYPE((Name)0, Result(*) parameters)
#define HANDLE(Type) extern Type *frozen_##Type
#define AUTOPTR(Type) extern Type##_autoptr frozen_autoptr_##Type

/* Files and programs hold these numbers, so new values go at the end. */
#define VALUE(Enum, name, number) _Static_assert((Enum)name == number, #name)

#define MEMBER(Record, Type, name) SAME_TYPE(((Record *)0)->name, Type)
#define BIT_FIELD(Record, name) _Static_assert(sizeof(((Record *)0)->name + 0), #name)

/* Programs fill records by position, so no member may come before or between the released ones. */
#define FIRST(Record, Type, name)                                                                  \
    MEMBER(Record, Type, name);                                                                    \
    _Static_assert(offsetof(Record, name) == 0, #name " is no longer first")
#define NEXT(Record, Type, name, previous)                                                         \
    MEMBER(Record, Type, name);                                                                    \
    _Static_assert(offsetof(Record, name) - offsetof(Record, previous) -                           \
                           sizeof(((Record *)0)->previous) <                                       \
                       _Alignof(Type),                                                             \
                   #name " no longer follows " #previous)
