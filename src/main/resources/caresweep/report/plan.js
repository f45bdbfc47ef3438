// One problem: its plan, or why it has none.
function showPlan(parent, plan) {
  const title = plan.instance + (DATA.varied.length ? `: ${scenarioOf(plan)}` : '');
  if (DATA.overview) {
    add(parent, 'h3', {}, title, ' ', element('a', {className: 'on-screen note', href: addressOf(plan)}, 'Link to this plan'));
  }
  showWhyNoPlan(parent, plan);
  if (!plan.stops) return;
  const all = plan.stops.map(values => Object.fromEntries(DATA.stop_columns.map((name, i) => [name, values[i]])));
  const leftOut = all.filter(stop => stop.kind === 'left_out').sort((a, b) => a.visit_id - b.visit_id);
  const routes = routesOf(all.filter(stop => stop.kind !== 'left_out'));
  showOutcome(parent, plan, routes);
  if (leftOut.length) add(parent, 'p', {id: 'left-out'}, `Left out by choice: ${leftOut.map(leftOutLabel).join(', ')}.`);
  if (!routes.length) return;
  const view = {title, routes, stops: routes.flat(), leftOut, time: plan.clock_times ? clock : amount};
  linkDelays(view.stops);
  showLateness(parent, view.stops);
  showReplayOutcome(parent, plan, view.stops);
  showTimeline(parent, view);
  showLikelyLate(parent, view);
  showSplitVisits(parent, view);
  showMap(parent, view);
  showTimetable(parent, view);
}

function runOf(run) {
  return `(solver ${run.solver}, seed ${run.seed})`;
}

function showWhyNoPlan(parent, plan) {
  const warn = text => add(parent, 'p', {id: 'no-plan', className: 'warning'}, text);
  if (plan.why || plan.stops && plan.value == null) {
    // Of two runs that ended alike, the one that is drawn speaks.
    const run = plan.why && plan.why.status !== plan.status ? plan.why : plan;
    const verdict = run.status === 'INFEASIBLE' ? 'It is proven that there is no complete plan.' : 'No run found a complete plan.';
    warn(`${verdict} ${run.status}: ${run.message} ${runOf(run)}.`);
  } else if (!plan.stops) {
    warn(DATA.plans_not_stored ? 'The plan of this day and scenario was not stored, or is not on the page.'
      : DATA.plans_left_out || DATA.without_plan_cut
      ? 'This day and scenario are not on the page, which holds only so many. The runs and visits tables have all that were run.'
      : 'No run of this day and scenario is stored.');
  }
}

function showOutcome(parent, plan, routes) {
  const working = count(routes.filter(route => route.some(isCare)).length, 'caregiver');
  const missing = plan.unserved_visits ? ` It leaves out ${count(plan.unserved_visits, 'visit')}.` : '';
  add(parent, 'p', {id: 'outcome'}, plan.value == null
    ? `Below is the best partial plan, with ${working} ${runOf(plan)}.${missing}`
    : `${plan.status}: ${plan.objective} ${amount(plan.value)}, ${count(plan.splits, 'visit')} split, ${working} ${runOf(plan)}.`);
}

function showLateness(parent, stops) {
  const delays = stops.map(latenessOf).filter(Boolean);
  if (!delays.length) return;
  const total = delays.reduce((all, delay) => all + delay);
  add(parent, 'p', {id: 'late'}, `Late: ${count(delays.length, 'visit')}, by ${amount(total)} in all and ${amount(Math.max(...delays))} at most.`);
}

// The stops of each caregiver, in the order of the staff. Each stop learns who makes it.
function routesOf(stops) {
  stops.sort((a, b) => a.staff_row - b.staff_row || a.route - b.route || a.position - b.position);
  const routes = distinct(stops.map(stop => stop.route)).map(route => stops.filter(stop => stop.route === route));
  for (const route of routes) {
    const [{caregiver, staff_row: row, staff_type: type}] = route;
    const alike = routes.filter(([first]) => first.staff_row === row);
    const which = alike.length > 1 ? `, no. ${alike.indexOf(route) + 1}` : '';
    route.forEach(stop => { stop.who = caregiver ? caregiver + which : `staff row ${row}${which} (type ${type})`; });
  }
  return routes;
}

// The two parts of each split visit, the earlier one first.
function splitVisitsOf(stops) {
  const byId = new Map(stops.map(stop => [stop.visit_id, stop]));
  return stops.filter(stop => stop.split_part === 1 && byId.has(stop.visit_id + 1)).sort((a, b) => a.visit_id - b.visit_id)
    .map(first => [first, byId.get(first.visit_id + 1)].sort((a, b) => a.start - b.start));
}

function isCare(stop) {
  return stop.kind === 'visit';
}

// A visit of a JSON day. Its id is ours, and its own name is "service at patient".
function isService(stop) {
  return Boolean(stop.caregiver && stop.level == null && !stop.org_id_text && stop.name?.includes(' at '));
}

function latenessOf(stop) {
  return isCare(stop) ? Math.max(0, stop.start - (stop.window_end ?? Infinity)) : 0;
}

function leftOutLabel(stop) {
  const own = [stop.name, stop.care, stop.client, stop.org_id_text && `org_id ${stop.org_id_text}`].filter(Boolean).join(', ');
  return `visit ${stop.visit_id}` + (own ? ` (${own})` : '');
}

function stopLabel(stop) {
  if (!isCare(stop)) return 'break';
  return isService(stop) ? stop.name.replace(/.* at /, '') : (stop.visit_id - stop.split_part) + ['', 'a', 'b'][stop.split_part];
}

// The longest label that fits into a width.
function fittingLabel(stop, width) {
  const words = isService(stop) ? [] : [stop.name, stop.client && stop.care && `${stop.client} ${stop.care}`, stop.client ?? stop.care];
  const named = words.filter(Boolean).map(own => `${stopLabel(stop)} ${own}`);
  return [...named, stopLabel(stop)].find(label => textWidth(label, 11) + 2 <= width) ?? '';
}
