// What a manager asks, answered in money and in people.
function showDecision() {
  const {decisions} = DATA;
  if (!decisions.length) return;
  const page = section('Decision');
  if (DATA.decision_leads) {
    page.className = 'sheet';
    showWarnings(page);
  }
  if (decisions.length > 1) {
    chooser(page, 'With', 'decision-setting', decisions.map(({label}) => label), index => redraw(body, () => draw(decisions[index])));
  }
  const body = add(page, 'div', {});
  draw(decisions[0]);
  if (DATA.solvers.length > 1) note(page, `The plans are those of ${decisions[0].solver}, the strongest solver.`);

  function draw({answers, tables}) {
    answers.forEach(({question, text}, i) => {
      heading(body, question);
      add(body, 'p', {className: i === 0 && DATA.decision_leads ? 'finding' : ''}, text);
    });
    tables.forEach(own => showPageTable(body, own));
  }
}
