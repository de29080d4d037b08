/* Vectors for IDA. */
#pragma once

#include <glib.h>
#include <nvector/nvector_serial.h>

/* A serial vector of zeros, or NULL. Its weighted norm is the largest weighted part, since in IDA's
 * root mean square a large network would hide one town's error. */
N_Vector plenum_vector_new(guint size, SUNContext context);
