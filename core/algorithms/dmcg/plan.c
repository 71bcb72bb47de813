#include "algorithms/dmcg/plan.h"

#include "algorithms/dmcg/dmcg.h"
#include "algorithms/dmcg/guarantee.h"
#include "base/error.h"
#include "extension/extension.h"
#include "extension/terms.h"

enum { MOST_STEPS = 1000000000, ACCELERATED = 0, PLAIN = 1 };

static const char *const splits[] = {"accelerated", "plain", NULL};
static const char *const scans[] = {"lazy", "literal", NULL};
static const char *const evaluators[] = {"auto", "enumerate", "closed-form", NULL};
static const char *const roundings[] = {"pipage", "swap", "random-swap", "none", NULL};

#define OPTION(...) (&(const smx_option){sizeof(smx_option), __VA_ARGS__})
#define TEXT(macro) TEXT_OF(macro)
#define TEXT_OF(number) #number

const smx_option smx_option_scan = {
    sizeof(smx_option), "scan", "literal makes every query of the paper's loops, for the same sets",
    SMX_OPTION_CHOICE,  "lazy", .choices = scans};

const smx_option *const smx_dmcg_options[] = {
    OPTION("epsilon",
           "1/epsilon, rounded up, is the parts, and its cube the steps; unless given, 1/10 with "
           "the closed form and 1/2 by enumeration",
           SMX_OPTION_NUMBER, .low = 0, .high = 1),
    OPTION("steps", "steps, in place of 1/epsilon cubed", SMX_OPTION_INTEGER, .low = 1,
           .high = MOST_STEPS),
    OPTION("parts", "sets a step, in place of 1/epsilon", SMX_OPTION_INTEGER, .low = 1,
           .high = SMX_MOST_PARTS),
    OPTION("guarantee", "take the fewest steps, then parts, that prove this ratio",
           SMX_OPTION_NUMBER, .low = 0, .high = 1),
    OPTION("split",
           "how a step finds its sets; unless given, accelerated, but plain for a guarantee",
           SMX_OPTION_CHOICE, .choices = splits),
    &smx_option_scan,
    OPTION("evaluator", "how F(y) is computed; auto takes the closed form where there is one",
           SMX_OPTION_CHOICE, "auto", .choices = evaluators),
    OPTION("rounding", "how y becomes a set; none gives F(y) as an estimate of the optimum",
           SMX_OPTION_CHOICE, "pipage", .choices = roundings),
    OPTION("term-budget", "the most terms that one enumeration may have", SMX_OPTION_INTEGER,
           TEXT(SMX_DEFAULT_TERM_BUDGET), .low = 1, .high = (double)(1ULL << SMX_MOST_COINS)),
    OPTION("bound", "also prove an upper bound on the optimum", SMX_OPTION_FLAG,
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

/* Parameters that the user fixed stay; a step costs about one greedy run, so steps count first. */
static smx_status plan_for_guarantee(const smx_settings *settings, smx_dmcg_plan *plan,
                                     smx_error *error) {
    double target = smx_settings_number(settings, "guarantee");
    double epsilon = smx_settings_number(settings, "epsilon");
    double method = smx_settings_number(settings, "split"), attainable = 0;
    bool accelerated = isnan(method) ? !isnan(epsilon) : method == ACCELERATED;
    size_t fixed_steps = plan->steps, fixed_parts = plan->split.parts, fewest = SIZE_MAX;
    smx_split_settings split = plan->split;
    for (split.parts = 1; split.parts <= SMX_MOST_PARTS; split.parts++) {
        if (fixed_parts && split.parts != fixed_parts)
            continue;
        if (accelerated)
            split.epsilon =
                1 / (isnan(epsilon) ? fmax(2, (double)split.parts) : inverse_of(epsilon));
        size_t most = fixed_steps ? fixed_steps : split.parts == 1 ? 1 : MOST_STEPS;
        double reached = smx_dmcg_guarantee(most, most, split, plan->monotone);
        attainable = fmax(attainable, reached);
        /* More parts only help if they save a step, which one evaluation shows. */
        if (reached < target ||
            (fewest <= most &&
             (fixed_steps || fewest == 1 ||
              smx_dmcg_guarantee(fewest - 1, fewest - 1, split, plan->monotone) < target)))
            continue;
        fewest =
            fixed_steps ? fixed_steps : smx_dmcg_steps_for(target, most, split, plan->monotone);
        plan->steps = fewest;
        plan->split = split;
    }
    if (fewest < SIZE_MAX)
        return SMX_OK;
    return SMX_FAIL(error, SMX_UNSUPPORTED,
                    "no steps and parts prove a guarantee of %g: for a %s objective, these "
                    "settings reach %.4f at most",
                    target, plan->monotone ? "monotone" : "non-monotone",
                    floor(attainable * 1e4) / 1e4);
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
