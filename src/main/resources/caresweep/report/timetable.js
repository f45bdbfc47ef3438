// Minutes as a time of day. Hours count on past midnight, as in 25:30.
function clock(minutes) {
  const seconds = Math.round(60 * minutes);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...seconds % 60 ? [seconds % 60] : []];
  return parts.map(part => String(part).padStart(2, '0')).join(':');
}

function clockAxis(stops) {
  const first = stops.reduce((least, stop) => Math.min(least, stop.position === 1 ? stop.start - stop.travel_before : stop.start), Infinity);
  const last = stops.reduce((most, stop) => Math.max(most, stop.end + (stop.travel_after ?? 0)), 0);
  const interval = [5, 15, 30, 60, 120, 360].find(step => last - first <= 14 * step) ?? 1440 * Math.ceil((last - first) / 14 / 1440);
  return valueAxis('time of day', {
    min: interval * Math.floor(first / interval), max: interval * Math.ceil(last / interval), interval,
    axisLabel: {formatter: minutes => clock(Math.round(minutes))},
  });
}

function caregiverOf(stop) {
  return stop.caregiver ?? `caregiver ${stop.route}, type ${stop.staff_type}`;
}

function windowOf(stop, time) {
  return stop.window_end == null ? `from ${time(stop.window_start)}` : `${time(stop.window_start)} to ${time(stop.window_end)}`;
}

function showTimetable(parent, stops, time) {
  table(add(parent, 'details', {id: 'timetable', open: !DATA.overview || stops.length <= 25}, element('summary', {}, 'Timetable')), [
    {title: 'Caregiver', text: stop => stop.position === 1 ? caregiverOf(stop) : ''},
    {title: 'Start', numeric: true, text: stop => time(stop.start)},
    {title: 'End', numeric: true, text: stop => time(stop.end)},
    {title: 'Visit', text: stopLabel},
    ...[{title: 'org_id', key: 'org_id_text'}, {title: 'Name', key: 'name'}].filter(column => stops.some(stop => stop[column.key])),
    {title: 'Window for the start', text: stop => windowOf(stop, time)},
    {title: 'Travel to it', numeric: true, text: stop => amount(stop.travel_before)},
  ], stops);
}
