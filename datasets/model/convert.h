/* Data of one shape seen as another, so that each objective runs on all that it makes sense for. */
#pragma once

#include "datasets/model/data.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(smx_similarity, smx_similarity_free)

/* Fills in the fields of the shape `wanted`; for SHAPE_SIMILARITY, `*similarity`, unless `matrix`
 * is itself the kernel for logdet. */
bool data_convert(data *self, data_shape wanted, int threads, smx_similarity **similarity,
                  GError **error);
