#include "algorithms/local/polish.h"

#include "algorithms/local/moves.h"
#include "run/run.h"

bool smx_offer_polished(smx_run *run, smx_set start, double *record) {
    smx_selection selection;
    if (!smx_selection_open(&selection, run))
        return false;
    const char *phase = smx_run_phase(run, "polish");
    smx_selection_assign(&selection, start);
    smx_local_optimum(&selection, NULL, SMX_LEAST_IMPROVEMENT);
    bool better = smx_submit_if_better(run, smx_selection_set(&selection), record);
    smx_selection_close(&selection);
    smx_run_phase(run, phase);
    return better;
}

void smx_polish(smx_run *run) {
    const char *phase = smx_run_phase(run, "polish");
    double record = smx_run_value(run, smx_run_solution(run));
    smx_run_report(run, "unpolished_value", record);
    smx_offer_polished(run, smx_run_solution(run), &record);
    smx_run_phase(run, phase);
}
