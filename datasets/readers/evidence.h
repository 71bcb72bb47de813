/* What detection knows of a file, and what a format makes of that. */
#pragma once

#include "datasets/readers/heading.h"

/* The first rows of a file, whatever its format. */
typedef struct outline {
    size_t rows;              /* sampled, the first included */
    size_t first_width;       /* fields of the first row */
    size_t counts;            /* whole numbers that the first row starts with */
    double count[3];          /* the first of them */
    size_t narrowest, widest; /* of the other rows */
    size_t triples;           /* other rows of three fields */
    size_t self_counted;      /* other rows whose second field counts those after it */
    bool whole;               /* every field of the other rows is a whole number */
    bool rising;              /* and within every row they rise */
    double least, largest;    /* in the other rows */
    double largest_end;       /* in their first two fields */
    /* Rows with: a word; a number; a fraction; a field twice; the first field twice at the start.
     */
    size_t worded, numbers, fractions, repeating, loops;
} outline;

/* Rewinds first. `past_titles` starts it at the first row that starts with a number. */
outline outline_of(scanner *in, bool past_titles);

typedef struct evidence {
    scanner *in;        /* before the table's first row; a format may move it */
    outline sample;     /* past any titles */
    outline everything; /* with the first row among the "other rows" too */
    heading table;      /* of width 0 if there is none */
    size_t ends[2];     /* as heading_finds_ends gives them */
    bool ends_named;
    bool zero_diagonal; /* the table's numbers are a square that has one */
} evidence;

void evidence_gather(evidence *self, scanner *in);
void evidence_clear(evidence *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(evidence, evidence_clear)

/* The weights of reasons. Each beats the lesser ones that usually stand against it. */
enum {
    HINT = 2,      /* the content fits; or an extension that says little, such as .csv */
    SIGN = 3,      /* the content is typical */
    PURPOSE = 5,   /* the objective or the options need what the format holds */
    DECLARED = 8,  /* an extension, or the names of columns, say so */
    PROMISED = 13, /* the first line looks like the format's counts, though the rest does not bear
                      them out */
    COUNTED = 17,  /* the first line counts the rest exactly */
};

typedef struct opinion {
    int weight;
    GString *reasons;
    bool doubtful; /* it is as good as the best of the others, and no better */
} opinion;

/* Returns true, for a format that is then possible. */
bool opinion_add(opinion *self, int weight, const char *reason);

/* For a format whose rows are all of one length. A few that are not are damage, which it reports.
 */
void opinion_mind_lengths(opinion *self, const evidence *seen);

bool has_extension(const scanner *in, const char *extensions);

static inline bool shape_is_matrix(data_shape shape) {
    return shape == SHAPE_FEATURES || shape == SHAPE_SIMILARITY;
}
