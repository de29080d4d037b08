#pragma once

/* Adds a style sheet, given as a resource's path, to the default display. */
void plenum_style_load(const char *resource);
