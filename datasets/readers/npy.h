/* An array as NumPy stores it. */
#pragma once

#include "datasets/readers/scanner.h"

typedef struct npy_array {
    char kind; /* f, i, u or b */
    size_t size;
    bool big_endian, by_columns;
    size_t dimensions; /* 1 or 2 */
    size_t rows, columns;
    const char *bytes; /* borrowed */
} npy_array;

/* The bytes of an .npy file, which hold plain numbers. The array may be empty. */
bool npy_parse(scanner *in, const char *bytes, size_t length, npy_array *array);
double npy_get(const npy_array *array, size_t i, size_t j);

/* Sets the data's precision for these values, and for the second its matrix too. */
void npy_set_precision(const npy_array *array, data *out);
bool npy_take_matrix(scanner *in, const npy_array *array, data *out);
