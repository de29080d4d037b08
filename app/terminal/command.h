/* What the commands share. A new command is one file, a line here and a line in main.c. */
#pragma once

#include "formats/file.h"
#include "formats/timeline-table.h"

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary;  /* not yet translated */

    /* The arguments start with the command's name. The error's code gives the exit status. */
    gboolean (*run)(GStrv arguments, GError **error);
} Command;

extern const Command check_command;
extern const Command convert_command;
extern const Command export_command;
extern const Command import_command;
extern const Command optimize_command;
extern const Command runs_command;
extern const Command shell_command;
extern const Command simulate_command;
extern const Command steady_command;
extern const Command timeline_command;

/* The operands that are left after the options, or NULL. Answers --help and exits. */
GStrv command_parse(const Command *command, GStrv arguments, const GOptionEntry *options,
                    guint fewest, guint most, GError **error);

/* Loads a case or project and prints its warnings. */
PlenumCase *command_load(const char *path, GError **error);

/* The same for a file that will be saved again, or given runs. */
PlenumFile *command_open(const char *path, PlenumCase **input, GError **error);

/* Saves under another name. A new project gets the runs of `from`, which may be NULL. */
PlenumFile *command_save_as(PlenumFile *from, const PlenumCase *input, const char *path,
                            GError **error);

/* Saves a case or project, or prints the case for "-". */
gboolean command_save(const PlenumCase *input, const char *path, GError **error);

/* The scenario of this name, or the first if the name is NULL. */
PlenumScenario *command_pick_scenario(const PlenumCase *input, const char *name, GError **error);

/* Replaces the scenario's timeline by that of a table, and says so. */
gboolean command_read_timeline(const PlenumCase *input, PlenumScenario *scenario, const char *table,
                               const PlenumTableOptions *options, GError **error);

/* Prints to standard error those that are at most this severe. */
void command_print_problems(const GPtrArray *problems, const char *file, PlenumSeverity worst);

/* Refuses, before any long work, an output that cannot be written or that is the input itself.
 * NULL and "-" pass. */
gboolean command_check_output(const char *output, const char *input, GError **error);

/* Writes the result table to this path, or to standard output for "-". */
gboolean command_write_table(PlenumResult *result, const PlenumUnits *units, const char *path,
                             GError **error);

/* Whether the path, which may be NULL, is "-". */
gboolean command_is_standard_output(const char *path);

/* For steps that do not hold each other up. The first fault gives the exit status; a further one
 * is printed. Both take the fault, which may be NULL. */
void command_gather(GError **first, GError **further);
gboolean command_conclude(GError *first, GError **error);
