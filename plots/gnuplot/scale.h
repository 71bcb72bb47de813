/* An axis with its range and ticks worked out. Zeros on a log axis, and failures, get strips of
 * their own at its ends. Positions are values, or their logarithms to base 10 on a log axis. */
#pragma once

#include "plots/model/figure.h"

typedef struct tick {
    double position;
    const char *label; /* NULL: a minor tick */
} tick;

typedef struct scale {
    bool log;
    double low, high;    /* positions of the ends; low > high if it counts from the top */
    double zero, failed; /* positions of the strips' centres; NaN if there is none */
    double strip;        /* their width */
    GArray *ticks;
} scale;

scale scale_of_x(const figure *owner, double pixels);
scale scale_of_y(const panel *owner, double pixels);
void scale_clear(scale *self);

/* The value at a position, and how far along the axis a value lies, from 0 to 1. */
double scale_value(const scale *self, double position);
double scale_fraction(const scale *self, double value);
