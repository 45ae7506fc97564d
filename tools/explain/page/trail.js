// The trail, a row for each level.

/** Past this length, the earlier levels are abridged unless the reader asks for them in full. */
const longestUnabridgedTrail = 20;

/**
 * @param {Assignment[]} assignments those of one level
 * @param {number} most @param {number} latest the literal that this step is about, or 0
 * @returns {Content[]} the decision and the last of the forced literals
 */
function levelChips(assignments, most, latest) {
  /** @param {Assignment} assignment */
  const chipOf = ({literal, decided}) =>
      chip(literal, classesIf({decided, true: !decided, latest: literal === latest}));
  const decisions = assignments.filter(({decided}) => decided);
  const forced = assignments.filter(({decided}) => !decided);
  const hidden = forced.length > most + 1 ? forced.length - most : 0;
  const gap = hidden ? [element('span', 'more', `+${withCommas(hidden)}`)] : [];
  return [...decisions.map(chipOf), ...gap, ...forced.slice(hidden).map(chipOf)];
}

/** @param {Replay} replay */
function showTrail(replay) {
  const {trail, step} = replay;
  const box = byId('trail');
  byId('trail-size').textContent =
      `${withCommas(trail.length)} of ${counted(run.start.variables.length, 'variable')}`;
  if (!trail.length) return showEmpty(box, 'No variable has a value.');

  /** @type {Assignment[][]} */
  const levels = Array.from({length: replay.level + 1}, () => []);
  for (const assignment of trail) levels[assignment.level].push(assignment);
  const isAbridged = trail.length > longestUnabridgedTrail && !byId('whole-trail').checked;
  const latest = ['decide', 'force'].includes(step?.event) ? step.literal : 0;
  const rows = document.createDocumentFragment();
  levels.forEach((assignments, level) => {
    if (!assignments.length) return;
    const most = !isAbridged ? 10000 : level === replay.level ? 10 : 1;
    rows.append(element(
        'div', 'level', element('b', '', String(level)),
        element('span', 'literals', ...levelChips(assignments, most, latest))));
  });
  box.replaceChildren(rows);
  box.scrollTop = box.scrollHeight;
}
