/* Text in columns, each as wide as its widest cell. */
#pragma once

#include "style.h"

typedef struct Grid Grid;

Grid *grid_new(void);
void grid_free(Grid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Grid, grid_free)

/* Copies the cells, of which the last is NULL. */
void grid_add_cells(Grid *self, Style style, const char *const *cells);
#define grid_add(self, style, ...)                                                                 \
    grid_add_cells(self, style, (const char *const[]){__VA_ARGS__, NULL})

guint grid_count(const Grid *self);
Style grid_style(const Grid *self, guint row);

/* One row, indented, without its style. */
char *grid_format(const Grid *self, guint row);
void grid_print(const Grid *self);

/* Prints the text instead if there is only a heading. */
void grid_print_or(const Grid *self, const char *text);
