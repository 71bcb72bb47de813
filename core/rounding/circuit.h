/* Binary search for the members that an outsider can replace. */
#pragma once

#include <submax/algorithm.h>

/* Returning true ends the search. */
typedef bool smx_circuit_visitor(void *data, const smx_element *member);

/* S + outsider is dependent, and its circuit is known to meet the candidates, which are members.
 * Visits each candidate in the circuit, in order, at a cost of at most 2 log2(candidates) queries
 * each and 2 candidates in all. Returns whether the visitor ended the search. */
bool smx_circuit_search(smx_matroid_cursor *cursor, smx_element outsider, smx_set candidates,
                        smx_circuit_visitor *visit, void *data);
