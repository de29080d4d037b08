/* The comparisons of docs/accuracy.md. */
#include "reference.h"

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_gastransim_tests();
    add_steady_tests();
    add_streubel_tests();
    add_refinement_tests();
    return g_test_run();
}
