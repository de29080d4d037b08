/* The .cs file, of which a station keeps one number: its greatest shaft power. */
#include "formats/import/gaslib/gaslib-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define AMBIENT_CELSIUS 15.0

static const xmlNode *find_by_id(GaslibFile *file, const xmlNode *station, const char *list,
                                 const xmlNode *referrer, const char *attribute)
{
    const char *id = plenum_gaslib_required_text(file, referrer, attribute);
    GASLIB_FOR_EACH (element, plenum_gaslib_child(station, list), NULL)
        if (g_strcmp0(plenum_gaslib_text(file, element, "id"), id) == 0)
            return element;
    plenum_gaslib_fail(file, referrer, _("there is no “%s” in <%s>"), id, list);
    return NULL;
}

/* kW, or NAN if unknown. A drive's limit is a parabola in the speed, each of whose coefficients may
 * be a parabola in the ambient temperature. */
static double greatest_power(GaslibFile *file, const xmlNode *machine, const xmlNode *drive)
{
    if (plenum_gaslib_is(drive, "steamTurbine"))
        return plenum_gaslib_quantity(file, drive, "powerMax", GASLIB_MEASURE_POWER);
    double terms[3] = {0};
    for (int i = 0; i < 9; i++) {
        g_autofree char *name = g_strdup_printf("power_fun_coeff_%d", i + 1);
        double coefficient = plenum_gaslib_quantity(file, drive, name, GASLIB_MEASURE_NUMBER);
        int degree = i / 3;
        if (degree == 0 || !isnan(coefficient))
            terms[i % 3] += coefficient * pow(AMBIENT_CELSIUS, degree);
    }
    double slowest = plenum_gaslib_quantity(file, machine, "speedMin", GASLIB_MEASURE_SPEED);
    double fastest = plenum_gaslib_quantity(file, machine, "speedMax", GASLIB_MEASURE_SPEED);
    double vertex = terms[2] < 0 ? -terms[1] / (2 * terms[2]) : fastest;
    const double speeds[] = {slowest, fastest, CLAMP(vertex, slowest, fastest)};
    double power = NAN;
    for (guint i = 0; i < G_N_ELEMENTS(speeds); i++)
        power = fmax(power, terms[0] + speeds[i] * (terms[1] + speeds[i] * terms[2]));
    return power;
}

static double configuration_power(GaslibFile *file, const xmlNode *station,
                                  const xmlNode *configuration)
{
    double sum = 0;
    GASLIB_FOR_EACH (stage, configuration, "stage") {
        GASLIB_FOR_EACH (member, stage, "compressor") {
            const xmlNode *machine = find_by_id(file, station, "compressors", member, "id");
            const xmlNode *drive =
                machine ? find_by_id(file, station, "drives", machine, "drive") : NULL;
            sum += drive ? greatest_power(file, machine, drive) : NAN;
        }
    }
    return sum;
}

void plenum_gaslib_read_drives(GaslibDraft *draft, GaslibFile *file)
{
    guint limited = 0;
    GASLIB_FOR_EACH (station, plenum_gaslib_root(file), "compressorStation") {
        int arc = plenum_gaslib_find_arc(draft, file, station, PLENUM_ARC_COMPRESSOR);
        double power = 0;
        GASLIB_FOR_EACH (configuration, plenum_gaslib_child(station, "configurations"),
                         "configuration")
            power = fmax(power, round(configuration_power(file, station, configuration)));
        if (arc >= 0 && power > 0) {
            plenum_network_arc(draft->input->network, arc)->power_max = power;
            limited++;
        }
    }
    plenum_problems_add(draft->problems, PLENUM_SEVERITY_NOTE, NULL, 0,
                        _("The .cs file beside the network gives power limits to compressors (%u): "
                          "that of the strongest configuration at %.0f °C. Characteristic diagrams "
                          "and fuel use were not imported."),
                        limited, AMBIENT_CELSIUS);
}
