#include "application.h"
#include "hangup.h"
#include "portal.h"
#include "resources.h"

int main(int argc, char **argv)
{
    plenum_hangup_restore();
    plenum_i18n_init();
    plenum_portal_init();
    g_set_application_name("Plenum");

    g_autoptr(GApplication) application = plenum_application_new();
    return g_application_run(application, argc, argv);
}
