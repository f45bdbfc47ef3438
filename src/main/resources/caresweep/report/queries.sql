-- The report's queries, each under a line "-- name: ...". They read the tables runs, visits and trace.
-- $AXES stands for the scenario columns. A problem is an instance in one scenario.

-- name: scored
-- Each run with its gap to the best known value of its problem, or else to the best found. A lone run has no gap.
SELECT *,
  CASE
    WHEN best_known IS NULL AND alone THEN NULL
    WHEN value = reference THEN 0
    ELSE 100 * (value - reference) / nullif(reference, 0)
  END AS gap
FROM (
  SELECT run_id, instance, $AXES, solver, seed, status, message, value, cost, travel, splits, caregivers_used,
    below_level_share, unserved_visits, visits, lower_bound, best_known, seconds, subproblem_calls,
    subproblem_improvements, subproblem_seconds, clock_times,
    concat('caresweep ', caresweep_version, ', OR-Tools ', ortools_version, ', Spark ', spark_version,
      ', Java ', java_version, ', ', cpu) AS origin,
    coalesce(best_known, min(value) OVER (PARTITION BY instance, $AXES)) AS reference,
    count(*) OVER (PARTITION BY instance, $AXES) = 1 AS alone
  FROM runs)

-- name: cells
-- One row per problem and solver, with the seeds averaged. Figures are those of the seeds that found a plan.
SELECT instance, $AXES, solver, count(*) AS runs, count(value) AS feasible,
  count_if(status = 'OPTIMAL') AS optimal, count_if(status = 'INFEASIBLE') AS infeasible,
  count_if(status = 'UNKNOWN') AS unknown, count_if(status IN ('INVALID', 'ERROR')) AS failed,
  min(value) AS best_value, avg(value) AS mean_value, max(lower_bound) AS lower_bound, min(best_known) AS best_known,
  avg(gap) AS mean_gap_pct, avg(cost) AS mean_cost, avg(travel) AS mean_travel, avg(splits) AS mean_splits,
  avg(caregivers_used) AS mean_caregivers_used, avg(below_level_share) AS mean_below_level_share,
  avg(seconds) AS mean_seconds
FROM scored
GROUP BY instance, $AXES, solver

-- name: overview
SELECT solver, status, origin, count(*) AS runs, sum(seconds) AS seconds, max(seconds) AS longest,
  sum(subproblem_calls) AS calls,
  sum(subproblem_improvements) AS improvements, sum(subproblem_seconds) AS subproblem_seconds,
  count_if(subproblem_improvements > 0) AS runs_improved, count_if(gap < $RECORD AND best_known > 0) AS records,
  $LEVELS AS levels
FROM scored
GROUP BY solver, status, origin
ORDER BY solver, status

-- name: failures
SELECT instance, status, message, count(*) AS runs
FROM scored
WHERE status IN ('INVALID', 'ERROR')
GROUP BY instance, status, message
ORDER BY status, instance
LIMIT 50

-- name: records
SELECT instance, $AXES, min(best_known) AS best_known, min(value) AS value, min(gap) AS gap,
  min_by(solver, value) AS solver, min_by(seed, value) AS seed, min_by(run_id, value) AS run_id
FROM scored
WHERE gap < $RECORD AND best_known > 0
GROUP BY instance, $AXES
ORDER BY gap
LIMIT 200

-- name: effects
-- A pair is two cells that differ in one axis alone, one of them at that axis' baseline. Changes are averaged
-- within an instance first, so that the instances are the independent observations. The effect of splitting is
-- also taken within each level of every other axis.
WITH sides AS (
  SELECT instance, solver, runs - failed AS tried, feasible, infeasible, mean_value, mean_cost, mean_travel,
    mean_caregivers_used, mean_below_level_share, objective, inline(array($SIDES))
  FROM cells
  WHERE failed < runs),
pairs AS (
  SELECT a.instance, a.solver, a.axis, a.level, a.baseline, explode(a.contexts) AS context,
    CASE WHEN a.axis = 'objective' THEN '' ELSE a.objective END AS objective,
    a.feasible > 0 AS has_plan, b.feasible > 0 AS baseline_has_plan, b.infeasible > 0 AS baseline_proven,
    100 * (a.mean_value - b.mean_value) / nullif(b.mean_value, 0) AS value,
    100 * (a.mean_cost - b.mean_cost) / nullif(b.mean_cost, 0) AS cost,
    100 * (a.mean_travel - b.mean_travel) / nullif(b.mean_travel, 0) AS travel,
    100 * (a.mean_caregivers_used - b.mean_caregivers_used) / nullif(b.mean_caregivers_used, 0) AS caregivers,
    100 * (a.mean_below_level_share - b.mean_below_level_share) AS below_level,
    100 * (a.feasible / a.tried - b.feasible / b.tried) AS feasibility
  FROM sides a JOIN sides b
    ON a.instance = b.instance AND a.solver = b.solver AND a.axis = b.axis AND a.others = b.others
  WHERE b.level = b.baseline AND a.level <> a.baseline),
days AS (
  SELECT solver, axis, level, baseline, objective, context, instance, count(*) AS all_pairs,
    count_if(has_plan AND baseline_has_plan) AS pairs, count_if(has_plan AND NOT baseline_has_plan) AS gained,
    count_if(has_plan AND baseline_proven) AS gained_proven, count_if(baseline_has_plan AND NOT has_plan) AS lost,
    avg(CASE WHEN objective = 'lateness' THEN value END) AS lateness, avg(cost) AS cost, avg(travel) AS travel,
    avg(caregivers) AS caregivers, avg(below_level) AS below_level, avg(feasibility) AS feasibility
  FROM pairs
  GROUP BY solver, axis, level, baseline, objective, context, instance)
SELECT solver, axis, level, baseline, objective, context, sum(all_pairs) AS all_pairs, sum(pairs) AS pairs,
  count_if(pairs > 0) AS days, sum(gained) AS gained, sum(gained_proven) AS gained_proven, sum(lost) AS lost,
  count_if(gained > 0) AS days_gained,
  slice(sort_array(collect_list(CASE WHEN gained > 0 THEN instance END)), 1, 8) AS gained_names,
  struct(count(lateness) AS n, avg(lateness) AS mean, stddev(lateness) AS sd) AS lateness,
  struct(count(cost) AS n, avg(cost) AS mean, stddev(cost) AS sd) AS cost,
  struct(count(travel) AS n, avg(travel) AS mean, stddev(travel) AS sd) AS travel,
  struct(count(caregivers) AS n, avg(caregivers) AS mean, stddev(caregivers) AS sd) AS caregivers,
  struct(count(below_level) AS n, avg(below_level) AS mean, stddev(below_level) AS sd) AS below_level,
  struct(count(feasibility) AS n, avg(feasibility) AS mean, stddev(feasibility) AS sd) AS feasibility
FROM days
GROUP BY solver, axis, level, baseline, objective, context
ORDER BY context <> '', axis, objective, level, context, solver
LIMIT $MOST_EFFECTS

-- name: contenders
-- The cells that were solved at all, with the share of their seeds that found a plan.
SELECT *, feasible / (runs - failed) AS share
FROM cells
WHERE failed < runs

-- name: solvers
-- Over the problems that some solver has a plan for. The profile's reference is the solver that wins the problem's
-- duels, and a solver that has a plan with fewer of its seeds is within no margin of it.
SELECT solver, count(*) AS problems, count(mean_value) AS solved, count(mean_gap_pct) AS measured,
  avg(mean_gap_pct) AS mean, percentile(mean_gap_pct, array(0, 0.25, 0.5, 0.75, 1)) AS quartiles, $PROFILE AS profile
FROM (
  SELECT *, min(rival_value) OVER (PARTITION BY instance, $AXES) AS least
  FROM (
    SELECT *, CASE WHEN share = max(share) OVER (PARTITION BY instance, $AXES) THEN mean_value END AS rival_value
    FROM contenders))
WHERE least IS NOT NULL
GROUP BY solver
ORDER BY solver

-- name: duels
-- A solver wins a problem by finding a plan with more of its seeds, or else by the lower mean value. The test is
-- over instances, since the scenarios of one instance are not independent.
WITH problems AS (
  SELECT a.solver AS solver, b.solver AS rival, a.instance,
    CASE
      WHEN a.share <> b.share THEN sign(a.share - b.share)
      WHEN a.share = 0 OR abs(a.mean_value - b.mean_value) <= 1e-9 * a.mean_value THEN 0
      ELSE sign(b.mean_value - a.mean_value)
    END AS outcome
  FROM contenders a JOIN contenders b USING (instance, $AXES)
  WHERE a.solver < b.solver),
days AS (
  SELECT solver, rival, instance, count_if(outcome > 0) AS wins, count_if(outcome = 0) AS ties,
    count_if(outcome < 0) AS losses
  FROM problems
  GROUP BY solver, rival, instance)
SELECT solver, rival, sum(wins) AS wins, sum(ties) AS ties, sum(losses) AS losses,
  count_if(wins > losses) AS days_won, count_if(wins < losses) AS days_lost
FROM days
GROUP BY solver, rival
ORDER BY solver, rival
LIMIT $MOST_DUELS

-- name: convergence
-- The median gap of a solver's runs at each time, where a run that has no plan yet counts as infinitely bad.
SELECT solver, max(seconds) AS longest, transform($MEDIANS, gap -> nullif(gap, 1e300)) AS gaps
FROM scored LEFT JOIN (SELECT run_id, $VALUES_BY_TIME FROM trace GROUP BY run_id) USING (run_id)
WHERE reference > 0 AND status NOT IN ('INVALID', 'ERROR')
GROUP BY solver
ORDER BY solver

-- name: plans
-- The best plan of each problem, complete or not. The instances take turns, so that a cut leaves some of each.
SELECT *, row_number() OVER (PARTITION BY instance ORDER BY $AXES) AS turn, count(*) OVER () AS problems
FROM (
  SELECT instance, $AXES, best.* FROM (
    SELECT instance, $AXES,
      min(struct(unserved_visits, value, solver, seed, run_id, status, splits, visits, clock_times,
        substr(message, 1, 400) AS message)) AS best
    FROM scored
    WHERE unserved_visits < visits
    GROUP BY instance, $AXES))
ORDER BY turn, instance
LIMIT $MOST_PLANS

-- name: reasons
SELECT instance, status, substr(message, 1, 400) AS message, count(*) AS runs
FROM scored
WHERE status IN ('INFEASIBLE', 'UNKNOWN')
GROUP BY 1, 2, 3
ORDER BY instance, status
LIMIT 50

-- name: scenarios
-- For the terminal: each scenario, and its change in value against the same scenario without splitting.
WITH paired AS (
  SELECT *, min(CASE WHEN splitting = 'none' THEN mean_value END) OVER (PARTITION BY instance, solver, $OTHER_AXES) AS unsplit
  FROM cells)
SELECT $AXES, solver, sum(runs) AS runs, sum(feasible) AS feasible, sum(infeasible) AS infeasible,
  sum(unknown) AS unknown, sum(failed) AS failed, avg(mean_splits) AS splits,
  avg(CASE WHEN best_known > 0 THEN mean_gap_pct END) AS gap,
  avg(CASE WHEN splitting <> 'none' THEN 100 * (mean_value - unsplit) / nullif(unsplit, 0) END) AS change,
  count_if(splitting <> 'none' AND mean_value IS NOT NULL AND unsplit > 0) AS pairs
FROM paired
GROUP BY $AXES, solver
ORDER BY $OTHER_AXES, solver, splitting <> 'none', splitting DESC
LIMIT $MOST_SCENARIOS
