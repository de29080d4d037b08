/* What the tests of the whole window share. Windows are destroyed when the test ends. */
#pragma once

#include "driver.h"
#include "support/scratch.h"
#include "window-private.h"

#define REGULATOR_CASE "cases/one-regulator.json"

void add_document_tests(void);
void add_exchange_tests(void);
void add_focus_tests(void);
void add_journey_tests(void);
void add_runs_tests(void);
void add_simulation_tests(void);
void add_tour_tests(void);
void add_unsaved_tests(void);
void add_view_tests(void);

/* These paths are freed when the test ends. The project holds REGULATOR_CASE. */
const char *fixture(const char *name);
const char *example(const char *name);
const char *new_project(const char *name);

/* On the start page, with the default preferences. */
PlenumWindow *open_start_page(void);

/* Loaded, but perhaps still simulating. */
PlenumWindow *open_window(const char *path);

/* Until nothing is being read, written, simulated or optimized. */
void wait_until_idle(PlenumWindow *window);

/* Once idle: the text of every label on show, each followed by a bar. */
const char *shown(PlenumWindow *window);

/* Such as "win.save" or "win.export::plots.svg", from the widget. It must be enabled. */
void activate(gpointer widget, const char *action);

/* One edit: the scenario's first row gets this value. */
void edit_first_row(PlenumWindow *window, double value);
double first_row(PlenumWindow *window);
double first_row_of_file(const char *path);

/* Waits for a window of this type other than the given one, and gives it the keyboard. */
GtkWidget *wait_for_window(GType type, gpointer other_than);

/* Waits for a dialog that shows the text, and clicks this button. */
void answer(const char *text, const char *button);

/* Types the path into the file chooser, and clicks the button or, if that is NULL, hits Return. */
void choose_file(const char *path, const char *button);

/* Closes the window that has the keyboard, answers its question, and waits until it is freed. */
void close_and_answer(gpointer window, const char *text, const char *button);

/* PlenumRunInfo of a project. Freed when the test ends. */
GArray *stored_runs(const char *path);

/* Of the one on show. */
const char *scenario_name(PlenumWindow *window);

/* Runs the terminal program with these arguments. It must succeed. */
#define run_terminal(...) run_terminal_with((const char *[]){__VA_ARGS__, NULL})
void run_terminal_with(const char **words);
