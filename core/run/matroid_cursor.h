/* What rounding asks of a matroid cursor, beyond the public calls. */
#pragma once

#include <submax/algorithm.h>

/* Whether S - members + outsider is independent. One query, which leaves S and its order alone. */
bool smx_matroid_cursor_can_replace(smx_matroid_cursor *cursor, smx_set members,
                                    smx_element outsider);
