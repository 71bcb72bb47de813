/* Data of one shape seen as another, so that each objective runs on all that it makes sense for. */
#pragma once

#include "datasets/model/data.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(smx_similarity, smx_similarity_free)

/* Fills in the fields of the shape `wanted`; for SHAPE_SIMILARITY, `*similarity`, unless `matrix`
 * is itself the kernel for logdet. */
bool data_convert(data *self, data_shape wanted, int threads, smx_similarity **similarity,
                  GError **error);

/* Whether the conversion takes quadratic time; and if so, whether its result fits in memory. */
bool data_compares_rows(const data *self, data_shape wanted);
bool data_comparison_fits(const data *self, GError **error);
