/* Picks the rows that best stand for a table, with at most K of each class.
 *
 *     balanced_summary FILE.csv K
 *
 * The file has no header. Its columns are numbers, and the last is the class: 0, 1, 2 and so on. */
#include <submax/submax.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CLASSES = 1000, MAX_COLUMNS = 4096, MAX_LINE = 32 * MAX_COLUMNS };

typedef struct {
    size_t rows, columns, room;
    double *features;
    uint32_t *classes;
} table;

static void quit_unless(bool condition, const char *message, size_t line) {
    if (condition)
        return;
    if (line > 0)
        fprintf(stderr, "line %zu: ", line);
    fprintf(stderr, "%s\n", message);
    exit(2);
}

/* How many numbers the line has; 0 if it holds anything else. */
static size_t parse_line(const char *line, double *numbers) {
    for (size_t count = 0; count < MAX_COLUMNS;) {
        char *end;
        numbers[count++] = strtod(line, &end);
        if (end == line)
            return 0;
        if (*end != ',')
            return end[strspn(end, " \r\n")] == '\0' ? count : 0;
        line = end + 1;
    }
    return 0;
}

static void *resize(void *memory, size_t bytes) {
    void *moved = realloc(memory, bytes);
    quit_unless(moved, "out of memory", 0);
    return moved;
}

static void add_row(table *data, const double *features, uint32_t label) {
    if (data->rows == data->room) {
        data->room = 2 * data->room + 64;
        data->features = resize(data->features, data->room * data->columns * sizeof(double));
        data->classes = resize(data->classes, data->room * sizeof(uint32_t));
    }
    memcpy(data->features + data->rows * data->columns, features, data->columns * sizeof(double));
    data->classes[data->rows++] = label;
}

static void read_table(FILE *file, table *data) {
    static char line[MAX_LINE];
    static double numbers[MAX_COLUMNS];
    for (size_t number = 1; fgets(line, sizeof line, file); number++) {
        if (line[strspn(line, " \r\n")] == '\0')
            continue;
        size_t count = parse_line(line, numbers);
        quit_unless(count >= 2, "expected two or more numbers, with commas between", number);
        if (data->rows == 0)
            data->columns = count - 1;
        quit_unless(count == data->columns + 1, "not as many columns as in the first row", number);
        double label = numbers[data->columns];
        quit_unless(label >= 0 && label < MAX_CLASSES && label == (uint32_t)label,
                    "the class must be a whole number from 0 to 999", number);
        add_row(data, numbers, (uint32_t)label);
    }
    quit_unless(data->rows > 0, "the file has no rows", 0);
}

/* Facility location under a partition matroid. NULL on failure. */
static smx_result *summarize(const table *data, size_t per_class, smx_error *error) {
    size_t capacity[MAX_CLASSES];
    for (size_t i = 0; i < MAX_CLASSES; i++)
        capacity[i] = per_class;

    smx_similarity *similarity = NULL;
    smx_objective *objective = NULL;
    smx_matroid *matroid = NULL;
    smx_result *result = NULL;
    size_t n = data->rows;
    if (!smx_similarity_from_features(n, data->columns, data->features, NULL, &similarity, error) &&
        !smx_objective_facility(similarity, &objective, error) &&
        !smx_matroid_partition(n, data->classes, MAX_CLASSES, capacity, &matroid, error))
        smx_solve(objective, matroid, NULL, &result, error);

    smx_matroid_free(matroid);
    smx_objective_free(objective);
    smx_similarity_free(similarity);
    return result;
}

int main(int argc, char **argv) {
    quit_unless(argc == 3, "usage: balanced_summary FILE.csv K", 0);
    char *end;
    long per_class = strtol(argv[2], &end, 10);
    quit_unless(per_class > 0 && *end == '\0', "K must be a positive whole number", 0);
    FILE *file = fopen(argv[1], "r");
    quit_unless(file, "cannot open the file", 0);
    static table data;
    read_table(file, &data);
    fclose(file);

    smx_error error;
    smx_result *result = summarize(&data, (size_t)per_class, &error);
    quit_unless(result, error.message, 0);
    smx_set chosen = smx_result_solution(result);
    puts("row,class");
    for (size_t i = 0; i < chosen.count; i++)
        printf("%u,%u\n", (unsigned)chosen.elements[i], (unsigned)data.classes[chosen.elements[i]]);

    smx_result_free(result);
    free(data.features);
    free(data.classes);
    return 0;
}
