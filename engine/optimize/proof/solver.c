/* All that calls GLPK. */
#include "optimize/proof/program-private.h"

#include "formats/text-file.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <glpk.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>

#define SLICE 200   /* ms of simplex between two looks at the budget */
#define SAFETY 1e-6 /* relative: what a narrowed range keeps for rounding */

typedef struct Job Job;
struct Job {
    const Program *program;
    const Budget *budget;
    void (*work)(Job *job, glp_prob *problem);
    jmp_buf escape;
    int *indices; /* room for one row, from 1 as GLPK counts */
    double *weights;
    Solution solution;
    const GArray *columns; /* to narrow */
    const char *path;      /* to write to */
};

static int swallow(void *info, const char *text)
{
    return 1;
}

static void escape(void *info)
{
    longjmp(((Job *)info)->escape, 1);
}

static int kind_of(PlenumInterval range)
{
    if (isinf(range.low))
        return isinf(range.high) ? GLP_FR : GLP_UP;
    return isinf(range.high) ? GLP_LO : range.low == range.high ? GLP_FX : GLP_DB;
}

static void load(const Job *job, glp_prob *problem)
{
    const Program *program = job->program;
    for (guint i = 0; i < program->columns->len; i++) {
        const Column *column = plenum_column(program, i);
        int index = glp_add_cols(problem, 1);
        glp_set_col_name(problem, index, column->name);
        glp_set_col_kind(problem, index, column->is_binary ? GLP_IV : GLP_CV);
        glp_set_col_bnds(problem, index, kind_of(column->range), column->range.low,
                         column->range.high);
        glp_set_obj_coef(problem, index, column->cost);
    }
    for (guint i = 0; i < program->rows->len; i++) {
        const ProgramRow *row = &g_array_index(program->rows, ProgramRow, i);
        int index = glp_add_rows(problem, 1), count = (int)row->form.entries->len;
        for (int j = 0; j < count; j++) {
            Entry entry = g_array_index(row->form.entries, Entry, j);
            job->indices[j + 1] = (int)entry.index + 1;
            job->weights[j + 1] = entry.weight;
        }
        glp_set_row_name(problem, index, row->name);
        glp_set_mat_row(problem, index, count, job->indices, job->weights);
        glp_set_row_bnds(problem, index, kind_of(row->range), row->range.low - row->form.constant,
                         row->range.high - row->form.constant);
    }
}

static gpointer run_guarded(gpointer data)
{
    Job *job = data;
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL);
    uselocale(plain);
    glp_term_hook(swallow, NULL);
    glp_error_hook(escape, job);
    if (setjmp(job->escape)) {
        plenum_solution_clear(&job->solution);
        job->solution.outcome = SOLVED_FAILED;
    } else {
        glp_prob *problem = glp_create_prob();
        load(job, problem);
        job->work(job, problem);
    }
    glp_free_env();
    uselocale(LC_GLOBAL_LOCALE);
    freelocale(plain);
    return NULL;
}

/* GLPK keeps its memory per thread, and after a failure all of it must go. */
static void run(Job *job)
{
    g_autofree int *indices = g_new(int, job->program->columns->len + 1);
    g_autofree double *weights = g_new(double, job->program->columns->len + 1);
    job->indices = indices;
    job->weights = weights;
    job->solution = (Solution){SOLVED_FAILED, -INFINITY};
    g_thread_join(g_thread_new("plenum-glpk", run_guarded, job));
}

static Solved relax(const Job *job, glp_prob *problem, int method)
{
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = method;
    int code = GLP_ETMLIM;
    while (code == GLP_ETMLIM && !plenum_budget_is_spent(job->budget)) {
        settings.tm_lim = (int)MIN(SLICE, 1 + 1000 * plenum_budget_left(job->budget));
        code = glp_simplex(problem, &settings);
    }
    if (code)
        return code == GLP_ETMLIM ? SOLVED_STOPPED : SOLVED_FAILED;
    int status = glp_get_status(problem);
    return status == GLP_OPT      ? SOLVED_OPTIMAL
           : status == GLP_NOFEAS ? SOLVED_INFEASIBLE
                                  : SOLVED_FAILED;
}

static Solved relax_first(const Job *job, glp_prob *problem)
{
    glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);
    glp_adv_basis(problem, 0);
    Solved outcome = relax(job, problem, GLP_DUALP);
    if (outcome != SOLVED_FAILED)
        return outcome;
    glp_std_basis(problem);
    return relax(job, problem, GLP_PRIMAL);
}

static void watch(glp_tree *tree, void *info)
{
    Job *job = info;
    int node = glp_ios_best_node(tree);
    if (node)
        job->solution.bound = MAX(job->solution.bound, glp_ios_node_bound(tree, node));
    if (plenum_budget_is_spent(job->budget))
        glp_ios_terminate(tree);
    for (int i = (int)job->program->columns->len; glp_ios_reason(tree) == GLP_IBRANCH && i >= 1;
         i--)
        if (plenum_column(job->program, i - 1)->leads && glp_ios_can_branch(tree, i)) {
            glp_ios_branch_upon(tree, i, GLP_NO_BRNCH);
            break;
        }
}

static void solve(Job *job, glp_prob *problem)
{
    Solution *solution = &job->solution;
    solution->outcome = relax_first(job, problem);
    if (solution->outcome != SOLVED_OPTIMAL)
        return;
    solution->bound = glp_get_obj_val(problem);

    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.br_tech = GLP_BR_FFV; /* the columns are in order of time */
    settings.tol_int = 1e-7;
    settings.tm_lim = (int)MIN(G_MAXINT - 1, 1 + 1000 * plenum_budget_left(job->budget));
    settings.cb_func = watch;
    settings.cb_info = job;
    int code = glp_intopt(problem, &settings), status = glp_mip_status(problem);
    if (code)
        solution->outcome =
            code == GLP_ETMLIM || code == GLP_ESTOP ? SOLVED_STOPPED : SOLVED_FAILED;
    else if (status == GLP_NOFEAS)
        solution->outcome = SOLVED_INFEASIBLE;
    if (status != GLP_OPT && status != GLP_FEAS)
        return;
    double cost = glp_mip_obj_val(problem);
    solution->bound = code ? MIN(solution->bound, cost) : cost;
    solution->values = g_new(double, job->program->columns->len + 1);
    for (guint i = 0; i < job->program->columns->len; i++)
        solution->values[i] = glp_mip_col_val(problem, (int)i + 1);
}

Solution plenum_program_solve(const Program *program, const Budget *budget)
{
    Job job = {program, budget, solve};
    run(&job);
    if (job.solution.outcome == SOLVED_INFEASIBLE)
        job.solution.bound = INFINITY;
    return job.solution;
}

static void narrow(Job *job, glp_prob *problem)
{
    Solved outcome = relax_first(job, problem);
    /* All lower ends, then all upper ones: neighbours in time have nearly the same optimum. */
    for (int sign = 1; sign >= -1; sign -= 2)
        for (guint i = 0; i < job->columns->len && outcome == SOLVED_OPTIMAL; i++) {
            guint index = g_array_index(job->columns, guint, i);
            PlenumInterval *range = &plenum_column(job->program, index)->range;
            glp_set_obj_coef(problem, (int)index + 1, sign);
            outcome = relax(job, problem, GLP_PRIMAL);
            glp_set_obj_coef(problem, (int)index + 1, 0);
            double value = glp_get_col_prim(problem, (int)index + 1);
            if (outcome == SOLVED_OPTIMAL)
                *(sign > 0 ? &range->low : &range->high) =
                    CLAMP(value - sign * SAFETY * (1 + fabs(value)), range->low, range->high);
        }
}

void plenum_program_narrow(Program *program, const GArray *columns, const Budget *budget)
{
    run(&(Job){program, budget, narrow, .columns = columns});
}

static void write_file(Job *job, glp_prob *problem)
{
    glp_set_prob_name(problem, "Plenum");
    glp_set_obj_name(problem, "changes");
    job->solution.outcome = glp_write_lp(problem, NULL, job->path) ? SOLVED_FAILED : SOLVED_OPTIMAL;
}

/* By way of a scratch file, since GLPK reads meanings into names and writes in place. */
gboolean plenum_program_write(const Program *program, const char *path, GError **error)
{
    g_autofree char *scratch = NULL;
    g_autofree char *contents = NULL;
    int descriptor = g_file_open_tmp("plenum-XXXXXX.lp", &scratch, NULL);
    if (descriptor >= 0) {
        g_close(descriptor, NULL);
        Job job = {program, NULL, write_file, .path = scratch};
        run(&job);
        if (job.solution.outcome == SOLVED_OPTIMAL)
            g_file_get_contents(scratch, &contents, NULL, NULL);
        g_unlink(scratch);
    }
    if (!contents)
        return plenum_fail(error, PLENUM_ERROR_FAILED,
                           _("The program for “%s” could not be prepared in “%s”."), path,
                           g_get_tmp_dir());
    g_autoptr(GString) text = g_string_new(contents);
    return plenum_text_file_write(path, text, error);
}
