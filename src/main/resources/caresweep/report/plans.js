// Choosing a plan. The address holds the choice, so that it can be shared and Back returns to it.
const PLAN_ADDRESS = '#plan?';

function showPlans() {
  if (!DATA.overview) {
    const body = add(section('Plan'), 'div', {id: 'plan'});
    if (DATA.plans.length) showPlan(body, DATA.plans[0]);
    else add(body, 'p', {className: 'warning'}, DATA.message);
  } else if (DATA.plans.length) {
    const page = section('Plans');
    const problems = problemsOnPage();
    followAddress(page, problems, planChoosers(page, problems));
    if (DATA.plans_left_out) note(page, `Left out: the best plans of ${count(DATA.plans_left_out, 'problem')}. ${DATA.plans_not_stored ? 'They' : 'All plans'} are in the visits table.`);
    if (DATA.plans_not_stored) note(page, whyNotStored());
  } else if (DATA.plans_not_stored) {
    note(section('Plans'), whyNotStored());
  }
}

function whyNotStored() {
  return `The best plans of ${count(DATA.plans_not_stored, 'problem')} were not stored, because their job has plans: false.`;
}

function addressOf(problem) {
  return PLAN_ADDRESS + new URLSearchParams(['instance', ...DATA.varied].map(key => [key, problem[key]]));
}

// Each has a plan, or the reason why it has no complete one, or both.
function problemsOnPage() {
  const problems = new Map(DATA.plans.map(plan => [addressOf(plan), plan]));
  DATA.without_plan.forEach(why => problems.set(addressOf(why), {...problems.get(addressOf(why)) ?? why, why}));
  return [...problems.values()].sort(byKeys(['instance', ...DATA.varied]));
}

// The first day that has a plan, in the scenario in which it splits the most.
function firstChoice(problems) {
  const first = problems.find(problem => !problem.why) ?? problems.find(problem => problem.stops);
  return problems.filter(problem => problem.instance === first.instance && problem.splits != null)
    .reduce((best, problem) => problem.splits > best.splits ? problem : best, first);
}

// What an address asks for, which may be a problem that is not on the page.
function problemAt(address, problems) {
  const asked = new URLSearchParams(address.slice(PLAN_ADDRESS.length));
  const keys = ['instance', ...DATA.varied];
  return problems.find(problem => keys.every(key => !asked.has(key) || asked.get(key) === problem[key]))
    ?? Object.fromEntries(keys.map(key => [key, asked.get(key) ?? 'as-is']));
}

// The same scenario on another day. A day of another format has an objective of its own.
function onOtherDay(problem, instance, problems) {
  const own = problems.filter(other => other.instance === instance);
  const objective = own.some(other => other.objective === problem.objective) ? problem.objective : own[0]?.objective;
  return {...problem, instance, objective};
}

// Gives the function that shows a problem, in the selectors and under them.
function planChoosers(page, problems) {
  const controls = add(page, 'div', {className: 'on-screen'});
  const body = add(page, 'div', {id: 'plan'});
  let shown, instances, scenarios;
  const go = problem => {
    history.pushState(addressOf(problem), '', addressOf(problem));
    show(problemAt(addressOf(problem), problems));
  };
  const instance = chooser(controls, 'Instance', 'plan-instance', [], index => go(onOtherDay(shown, instances[index], problems)));
  const scenario = chooser(controls, 'Scenario', 'plan-scenario', [], index => go(scenarios[index]));
  scenario.parentNode.hidden = !DATA.varied.length;
  const offer = (select, options, chosen) => select.replaceChildren(...options.map((text, i) => new Option(text, text, false, i === chosen)));

  function show(problem) {
    if (problem === shown) return;
    shown = problem;
    instances = distinct([...problems, problem].map(other => other.instance));
    scenarios = distinct([...problems.filter(other => other.instance === problem.instance), problem]);
    offer(instance, instances, instances.indexOf(problem.instance));
    offer(scenario, scenarios.map(scenarioOf), scenarios.indexOf(problem));
    redraw(body, () => showPlan(body, problem));
  }
  return show;
}

// A section's link replaces the plan's address, so each entry of the history also keeps its plan as its state.
function followAddress(page, problems, show) {
  let address = addressOf(firstChoice(problems));
  const follow = () => {
    const named = location.hash.startsWith(PLAN_ADDRESS);
    if (named && !history.state) requestAnimationFrame(() => page.scrollIntoView());
    address = named ? location.hash : history.state ?? address;
    history.replaceState(address, '');
    show(problemAt(address, problems));
  };
  page.onchange = () => { address = history.state; };
  addEventListener('popstate', follow);
  follow();
}
