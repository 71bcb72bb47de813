#include "algorithms/dmcg/plan.h"

#include "algorithms/dmcg/dmcg.h"
#include "algorithms/dmcg/guarantee.h"
#include "base/error.h"
#include "extension/extension.h"
#include "extension/terms.h"
#include "run/options.h"
#include "run/settings.h"

enum { MOST_STEPS = 1000000000, ACCELERATED = 0, PLAIN = 1 };

static const char *const splits[] = {"accelerated", "plain", NULL};
static const char *const scans[] = {"lazy", "literal", NULL};
static const char *const evaluators[] = {"auto", "enumerate", "closed-form", NULL};
static const char *const roundings[] = {"pipage", "swap", "random-swap", "none", NULL};

#define TEXT(macro) TEXT_OF(macro)
#define TEXT_OF(number) #number

const smx_option smx_option_scan = {
    sizeof(smx_option), "scan", "literal makes every query of the paper's loops, for the same sets",
    SMX_OPTION_CHOICE,  "lazy", .choices = scans};

const smx_option *const smx_dmcg_options[] = {
    SMX_OPTION(
        "epsilon",
        "1/epsilon, rounded up, is the parts, and its cube the steps; unless given, 1/10 with "
        "the closed form and 1/2 by enumeration",
        SMX_OPTION_NUMBER, .low = 0, .high = 1),
    SMX_OPTION("steps", "steps, in place of 1/epsilon cubed", SMX_OPTION_INTEGER, .low = 1,
               .high = MOST_STEPS),
    SMX_OPTION("parts", "sets a step, in place of 1/epsilon", SMX_OPTION_INTEGER, .low = 1,
               .high = SMX_MOST_PARTS),
    SMX_OPTION("guarantee", "take the fewest steps, then parts, that prove this ratio",
               SMX_OPTION_NUMBER, .low = 0, .high = 1),
    SMX_OPTION("split",
               "how a step finds its sets; unless given, accelerated, but plain for a guarantee",
               SMX_OPTION_CHOICE, .choices = splits),
    &smx_option_scan,
    SMX_OPTION("evaluator", "how F(y) is computed; auto takes the closed form where there is one",
               SMX_OPTION_CHOICE, "auto", .choices = evaluators),
    SMX_OPTION("rounding", "how y becomes a set; none gives F(y) as an estimate of the optimum",
               SMX_OPTION_CHOICE, "pipage", .choices = roundings),
    SMX_OPTION("term-budget", "the most terms that one enumeration may have", SMX_OPTION_INTEGER,
               TEXT(SMX_DEFAULT_TERM_BUDGET), .low = 1, .high = (double)(1ULL << SMX_MOST_COINS)),
    SMX_OPTION("bound", "also prove an upper bound on the optimum", SMX_OPTION_FLAG,
               .fallback = "true"),
    NULL};

/* 0 where the option is left open. */
static size_t given(const smx_settings *settings, const char *option) {
    double number = smx_settings_number(settings, option);
    return isnan(number) ? 0 : (size_t)number;
}

/* 1/epsilon rounded up, forgiving the error in a double such as 1/49. */
static double inverse_of(double epsilon) {
    return fmax(2, ceil(1 / epsilon * (1 - 1e-12)));
}

static void plan_for_epsilon(const smx_settings *settings, smx_dmcg_plan *plan) {
    double epsilon = smx_settings_number(settings, "epsilon");
    size_t inverse = !isnan(epsilon) ? (size_t)inverse_of(epsilon) : plan->closed_form ? 10 : 2;
    plan->steps = plan->steps ? plan->steps : inverse * inverse * inverse;
    plan->split.parts = plan->split.parts ? plan->split.parts : inverse;
    plan->split.epsilon = given(settings, "split") == PLAIN ? 0 : 1 / (double)inverse;
}

/* For a guarantee, Split is plain unless `split` or `epsilon` says otherwise. */
static double split_epsilon_for(const smx_settings *settings, size_t parts) {
    double epsilon = smx_settings_number(settings, "epsilon");
    double method = smx_settings_number(settings, "split");
    if (isnan(method) ? isnan(epsilon) : method == PLAIN)
        return 0;
    return 1 / (isnan(epsilon) ? fmax(2, (double)parts) : inverse_of(epsilon));
}

/* The fewest steps, then the fewest parts; what the user fixed stays. Parts are tried in rising
 * order, and count only if they prove the target within `most`, a step less than the best so far.
 */
static smx_status plan_for_guarantee(const smx_settings *settings, smx_dmcg_plan *plan,
                                     smx_error *error) {
    double target = smx_settings_number(settings, "guarantee"), highest = 0;
    size_t fixed_steps = plan->steps, fixed_parts = plan->split.parts, most = MOST_STEPS;
    size_t last = fixed_parts ? fixed_parts : SMX_MOST_PARTS;
    for (size_t parts = fixed_parts ? fixed_parts : 1; parts <= last && most > 0; parts++) {
        smx_split_settings split = {parts, split_epsilon_for(settings, parts), plan->split.literal};
        /* The guarantee rises with the steps, except that with one part it falls. */
        size_t steps = fixed_steps ? fixed_steps : parts == 1 ? 1 : most;
        double proven = smx_dmcg_guarantee(steps, steps, split, plan->monotone);
        highest = fmax(highest, proven);
        if (proven < target)
            continue;
        plan->split = split;
        if (fixed_steps)
            break;
        plan->steps = smx_dmcg_steps_for(target, steps, split, plan->monotone);
        most = plan->steps - 1;
    }
    if (highest >= target)
        return SMX_OK;
    return SMX_FAIL(error, SMX_UNSUPPORTED,
                    "no steps and parts prove a guarantee of %g: for a %s objective, these "
                    "settings reach %.4f at most",
                    target, plan->monotone ? "monotone" : "non-monotone",
                    floor(highest * 1e4) / 1e4);
}

/* `monotone` and `closed_form` are set already. */
static smx_status size_plan(const smx_settings *settings, smx_dmcg_plan *plan, smx_error *error) {
    if (inverse_of(smx_settings_number(settings, "epsilon")) > SMX_MOST_PARTS)
        return SMX_FAIL(error, SMX_BAD_INPUT, "an epsilon below 1/%d would take over %d steps",
                        SMX_MOST_PARTS, MOST_STEPS);
    plan->steps = given(settings, "steps");
    plan->split = (smx_split_settings){given(settings, "parts"), 0, given(settings, "scan") == 1};
    if (!isnan(smx_settings_number(settings, "guarantee")))
        return plan_for_guarantee(settings, plan, error);
    plan_for_epsilon(settings, plan);
    return SMX_OK;
}

static void report(smx_run *run, const smx_dmcg_plan *plan) {
    const smx_settings *settings = run->settings;
    double epsilon = plan->split.epsilon;
    if (epsilon == 0 && !given(settings, "steps") && !given(settings, "parts") &&
        isnan(smx_run_option(run, "guarantee")))
        epsilon = 1 / (double)plan->split.parts;
    smx_run_report(run, "epsilon", epsilon > 0 ? epsilon : NAN);
    smx_run_report(run, "steps", (double)plan->steps);
    smx_run_report(run, "parts", (double)plan->split.parts);
    smx_run_report_text(run, "split", splits[plan->split.epsilon > 0 ? ACCELERATED : PLAIN]);
    smx_run_report_text(
        run, "evaluator",
        evaluators[plan->closed_form ? SMX_EVALUATOR_CLOSED_FORM : SMX_EVALUATOR_ENUMERATE]);
    smx_run_report_text(run, "rounding", roundings[plan->rounding]);
    if (plan->closed_form || plan->rounding == SMX_ROUND_SWAP)
        smx_run_report_text(run, "access", "closed-form");
    smx_run_report(run, "guarantee",
                   smx_dmcg_guarantee(plan->steps, plan->steps, plan->split, plan->monotone));
}

bool smx_dmcg_make_plan(smx_run *run, smx_dmcg_plan *plan) {
    const smx_settings *settings = run->settings;
    *plan = (smx_dmcg_plan){
        .monotone = run->objective->ops.monotone,
        .closed_form = smx_uses_closed_form(run, (smx_evaluator)given(settings, "evaluator")),
        .bound = given(settings, "bound"),
        .term_budget = smx_run_option(run, "term-budget"),
        .rounding = (smx_rounding)given(settings, "rounding")};
    if (plan->rounding == SMX_ROUND_SWAP && !run->objective->ops.closed_form)
        smx_run_fail(run, SMX_UNSUPPORTED,
                     "swap rounding needs a closed form, which this objective lacks: use pipage or "
                     "random-swap");
    if (smx_run_failed(run) || size_plan(settings, plan, &run->error) != SMX_OK)
        return false;
    report(run, plan);
    return smx_run_ok(run);
}

double smx_dmcg_worst_terms(const smx_settings *settings, size_t n, bool has_closed_form) {
    double evaluator = smx_settings_number(settings, "evaluator");
    bool enumerates = evaluator == SMX_EVALUATOR_ENUMERATE ||
                      (evaluator == SMX_EVALUATOR_AUTO && !has_closed_form);
    smx_dmcg_plan plan = {0};
    if (!enumerates || isnan(smx_settings_number(settings, "term-budget")))
        return 0;
    if (size_plan(settings, &plan, NULL) != SMX_OK) {
        plan.monotone = true;
        if (size_plan(settings, &plan, NULL) != SMX_OK)
            return 0;
    }
    double coins = (double)plan.steps * (double)plan.split.parts;
    return exp2(n ? fmin(coins, (double)n) : coins);
}

double smx_settings_true_epsilon(const smx_settings *settings) {
    double epsilon = smx_settings_number(settings, "epsilon");
    bool rounds = settings->algorithm.options == smx_dmcg_options && !isnan(epsilon);
    return rounds && inverse_of(epsilon) <= SMX_MOST_PARTS ? 1 / inverse_of(epsilon) : epsilon;
}
