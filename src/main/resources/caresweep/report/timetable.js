// Minutes as a time of day. Hours count on past midnight, as in 25:30.
function clock(minutes) {
  const seconds = Math.round(60 * minutes);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...seconds % 60 ? [seconds % 60] : []];
  return parts.map(part => String(part).padStart(2, '0')).join(':');
}

function windowOf(stop, time) {
  return stop.window_end == null ? `from ${time(stop.window_start)}` : `${time(stop.window_start)} to ${time(stop.window_end)}`;
}

// The planner's own words for the visits, where there are any.
function ownColumns(stops, stopsOf = stop => [stop]) {
  return [{title: 'org_id', key: 'org_id_text'}, {title: 'Name', key: 'name'}, {title: 'Client', key: 'client'}, {title: 'Care', key: 'care'}].filter(({key}) => stops.some(stop => stop[key]))
    .map(({title, key}) => ({title, text: row => distinct(stopsOf(row).map(stop => stop[key]).filter(Boolean)).join('; ') || '–'}));
}

function foldedTable(parent, id, title, columns, rows) {
  table(add(parent, 'details', {id, open: !DATA.overview || rows.length <= 25}, element('summary', {}, title)), columns, rows);
}

function showTimetable(parent, {stops, time}) {
  foldedTable(parent, 'timetable', 'Timetable', [
    {title: 'Caregiver', text: stop => stop.position === 1 ? stop.who : ''},
    {title: 'Start', numeric: true, text: stop => time(stop.start)},
    {title: 'End', numeric: true, text: stop => time(stop.end)},
    {title: 'Visit', text: stopLabel},
    ...stops.some(latenessOf) ? [{title: 'Late', text: stop => latenessOf(stop) ? element('strong', {className: 'late'}, `▼ by ${amount(latenessOf(stop))}`) : ''}] : [],
    ...ownColumns(stops),
    {title: 'Window for the start', text: stop => windowOf(stop, time)},
    {title: 'Travel to it', numeric: true, text: stop => amount(stop.travel_before)},
  ], stops);
}

function showSplitVisits(parent, {stops, time}) {
  const visits = splitVisitsOf(stops);
  if (!visits.length) return;
  const handovers = visits.filter(([one, other]) => one.route !== other.route).length;
  const part = (title, i) => [
    {title, text: parts => `${stopLabel(parts[i])}: ${time(parts[i].start)} to ${time(parts[i].end)}`},
    {title: 'By', text: parts => i && parts[0].route === parts[1].route ? 'the same caregiver' : parts[i].who},
  ];
  const wait = ([one, other]) => other.start >= one.end ? amount(other.start - one.end) : `overlap of ${amount(Math.min(one.end, other.end) - other.start)}`;
  foldedTable(parent, 'split-visits', `Split visits: ${number(visits.length)}, of which ${number(handovers)} with two caregivers`, [
    {title: 'Visit', text: ([one]) => String(one.visit_id - one.split_part)},
    ...ownColumns(visits.flat(), parts => parts),
    ...part('Earlier part', 0), ...part('Later part', 1),
    {title: 'The client waits' + (time === clock ? ', minutes' : ''), numeric: true, text: wait},
  ], visits);
}
