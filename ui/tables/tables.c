/* The tables that are nothing but a kind. */
#include "tables.h"

#include "table-kind-private.h"

#define DEFINE_TABLE(Type, prefix, table_kind)                                                     \
    struct _##Type {                                                                               \
        PlenumTable parent_instance;                                                               \
    };                                                                                             \
    G_DEFINE_FINAL_TYPE(Type, prefix, PLENUM_TYPE_TABLE)                                           \
    static void prefix##_class_init(Type##Class *klass)                                            \
    {                                                                                              \
        PLENUM_TABLE_CLASS(klass)->kind = &table_kind;                                             \
    }                                                                                              \
    static void prefix##_init(Type *self)                                                          \
    {                                                                                              \
    }

DEFINE_TABLE(PlenumLimitsTable, plenum_limits_table, plenum_limits_kind)
DEFINE_TABLE(PlenumLocksTable, plenum_locks_table, plenum_locks_kind)
DEFINE_TABLE(PlenumAlarmsTable, plenum_alarms_table, plenum_alarms_kind)
