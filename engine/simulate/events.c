#include "simulate/events-private.h"

#include <math.h>

#define TIE 2e-4           /* bar or kg/s: within this the term that held goes on holding */
#define LEAST_DURATION 5.0 /* s: a shorter status is a regulator on its way to another */

void plenum_switch_report(SwitchWatch *watch, PlenumResult *result)
{
    if (watch->has_reported && plenum_status_equal(watch->reported, watch->present.status))
        return;
    plenum_result_add_event(result, &watch->present);
    watch->reported = watch->present.status;
    watch->has_reported = TRUE;
}

/* When the two terms crossed, had both moved in a straight line since the last look. */
static double crossing_time(const SwitchWatch *watch, const double *terms, guint winner, double now)
{
    double before = fabs(watch->terms[winner] - watch->terms[watch->winner]);
    double share = before / (before + fabs(terms[winner] - terms[watch->winner]));
    if (now - watch->time < LEAST_DURATION || !isfinite(share))
        return watch->time;
    return watch->time + share * (now - watch->time);
}

void plenum_switch_watch(SwitchWatch *watch, const Element *element, const ElementSetting *setting,
                         double now, PlenumOperatingPoint point, PlenumResult *result)
{
    if (watch->has_reported && watch->mode == setting->mode &&
        plenum_element_is_plain(&element->law, setting)) {
        watch->time = now;
        return;
    }
    double terms[N_TERMS];
    Term best = plenum_element_evaluate(&element->law, setting, point, (Ranking){0, 1}, terms);
    guint winner = watch->has_reported && fabs(terms[watch->winner] - best.value) < TIE
                       ? watch->winner
                       : best.name;
    PlenumStatus status = plenum_element_status(&element->law, setting, point, terms, winner);

    if (!watch->has_reported) {
        watch->present = (PlenumEvent){now, element->arc, status};
        plenum_switch_report(watch, result);
    } else if (!plenum_status_equal(status, watch->present.status)) {
        double time = crossing_time(watch, terms, winner, now);
        if (time - watch->present.time >= LEAST_DURATION)
            plenum_switch_report(watch, result);
        else if (!plenum_status_equal(watch->reported, watch->present.status))
            time = watch->present.time;
        watch->present = (PlenumEvent){time, element->arc, status};
    }
    watch->time = now;
    watch->mode = setting->mode;
    watch->winner = winner;
    memcpy(watch->terms, terms, sizeof terms);
}
