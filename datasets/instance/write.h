/* Writes what a generator gave, once it is settled, for other programs or for reading back. */
#pragma once

#include <stdio.h>

#include "datasets/model/data.h"

typedef struct writer {
    const char *name;
    data_shape shape; /* the only one that it holds; SHAPE_UNKNOWN for any */
    void (*write)(FILE *out, const data *source);
} writer;

/* Fails if the format is unknown or cannot hold the data. Notes what the format would lose. */
const writer *writer_for(data *source, const char *format_name, GError **error);
