/* What each type of arc needs beyond the ranges of its fields. arc-kinds.c says which has which. */
#include "model/check/check-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

void plenum_check_pipe(const PlenumSubject *subject, const PlenumArc *arc)
{
    if (!isnan(arc->friction_factor))
        return;
    if (isnan(arc->roughness))
        plenum_subject_refuse(subject, _("it needs a roughness or a friction_factor"));
    else if (arc->diameter > 0 && arc->roughness >= arc->diameter)
        plenum_subject_refuse(subject,
                              _("the roughness (%g m) must be less than the diameter (%g m)"),
                              arc->roughness, arc->diameter);
}

static void check_drag(const PlenumSubject *subject, const PlenumArc *arc)
{
    if (arc->drag_factor > 0 && isnan(arc->diameter))
        plenum_subject_refuse(subject, _("its drag_factor needs a diameter"));
}

void plenum_check_resistor(const PlenumSubject *subject, const PlenumArc *arc)
{
    if (isnan(arc->pressure_loss) && (isnan(arc->drag_factor) || isnan(arc->diameter)))
        plenum_subject_refuse(subject,
                              _("it needs a drag_factor and a diameter, or a pressure_loss"));
    else
        check_drag(subject, arc);
}

static void check_target_ranges(const PlenumSubject *subject, const PlenumArc *arc)
{
    for (guint target = 0; target < PLENUM_N_TARGETS; target++) {
        PlenumInterval range = arc->target_ranges[target];
        if (isnan(range.low) && isnan(range.high))
            continue;
        if (!(range.low >= 0 && range.low <= range.high && isfinite(range.high)))
            plenum_subject_refuse(
                subject, _("the range of %s must rise from zero or more, but goes from %g to %g"),
                plenum_choice_key(&plenum_quantities, target), range.low, range.high);
    }
}

void plenum_check_station(const PlenumSubject *subject, const PlenumArc *arc)
{
    check_drag(subject, arc);
    check_target_ranges(subject, arc);
}

void plenum_check_compressor(const PlenumSubject *subject, const PlenumArc *arc)
{
    plenum_check_station(subject, arc);
    if (arc->efficiency > 1)
        plenum_subject_refuse(subject, _("efficiency must be at most 1, but is %g"),
                              arc->efficiency);
}
