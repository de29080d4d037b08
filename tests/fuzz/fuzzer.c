/* libFuzzer's entry points; tests/fuzz/run starts it. */
#include "fuzz/targets.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerInitialize(const int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const FuzzTarget *target;

/* The working folder gets the seed in corpus/, and the files to be read. */
int LLVMFuzzerInitialize(const int *argc, char ***argv)
{
    const char *name = g_getenv("PLENUM_FUZZ_TARGET");
    for (target = fuzz_targets; target->name && g_strcmp0(target->name, name) != 0; target++)
        if (!name)
            g_print("%s\n", target->name);
    if (!target->name)
        exit(name != NULL);
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
    g_autoptr(GBytes) seed = fuzz_seed(target, g_getenv("G_TEST_SRCDIR"));
    g_mkdir_with_parents("corpus", 0777);
    g_file_set_contents("corpus/seed", g_bytes_get_data(seed, NULL), (gssize)g_bytes_get_size(seed),
                        NULL);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) input = g_bytes_new_static(data, size);
    fuzz_run(target, input, ".");
    return 0;
}
