/* Slow work on a thread, between two steps on the main thread. The program does not end while any
 * is under way, so that no file is left half written. */
#pragma once

#include <gio/gio.h>

typedef struct PlenumWork PlenumWork;

/* The first member of a struct that holds the rest. The caller allocates it with g_new0(); it is
 * freed, with the error and the reference to the owner, after `conclude`. */
struct PlenumWork {
    void (*prepare)(PlenumWork *work); /* main thread, when its turn has come; or NULL */
    void (*run)(PlenumWork *work);     /* worker thread */
    void (*conclude)(PlenumWork *work);
    GObject *owner;
    GQueue *queue;
    GError *error;
};

/* Keeps the owner alive until the end. Work in one queue, which lies in the owner, is done in
 * order, each after the last has concluded. With no queue it starts at once. */
void plenum_work_start(PlenumWork *work, gpointer owner, GQueue *queue);

/* How much has been started and not yet concluded. */
guint plenum_work_pending(void);
