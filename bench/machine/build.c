#include "bench/machine/facts.h"

#include "bench/base/hash.h"
#include "bench/base/installed.h"
#include "build_commit.h"
#include "build_flags.h"

#include <submax/base.h>

json_t *build_facts(GError **error) {
    g_autofree char *id = hash_file(THIS_PROGRAM, error);
    if (!id)
        return NULL;
    return json_pack("{ssss?ss?ssssssss}", "id", id, "commit", COMMIT, "commit_time", COMMIT_TIME,
                     "version", smx_version(), "compiler", BUILD_COMPILER, "flags", BUILD_FLAGS,
                     "type", BUILD_TYPE);
}
