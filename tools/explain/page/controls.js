// Keys, buttons and the slider; and setting the page going. The address ends in #N, the number of
// steps applied, so that a link can open the page at any step.

let replay = new Replay();

/** @type {number[]} the values of Replay.index at which the page stops, at the chosen detail */
let stops = [];

function findStops() {
  stops = [0];
  run.steps.forEach(({event}, index) => {
    if (run.settings.detail_of[event] <= view.detail) stops.push(index + 1);
  });
}

/** @param {1 | -1} direction @returns {number | undefined} the nearest stop that way */
function nextStop(direction, among = stops) {
  return direction > 0 ? among.find((stop) => stop > replay.index) :
                         among.findLast((stop) => stop < replay.index);
}

/** @param {1 | -1} direction @returns {number | undefined} */
function nextConflict(direction) {
  const event = view.detail < run.settings.detail_of.conflict ? 'learn' : 'conflict';
  return nextStop(direction, stops.filter((stop) => run.steps[stop - 1]?.event === event));
}

/** @type {Record<string, () => number | undefined>} where each button leads, by its id */
const moves = {
  'forward': () => nextStop(1),
  'back': () => nextStop(-1),
  'next-conflict': () => nextConflict(1),
  'previous-conflict': () => nextConflict(-1),
};

function showControls() {
  const place = stops.findLastIndex((stop) => stop <= replay.index);
  byId('slider').max = stops.length - 1;
  byId('slider').value = place;
  byId('place').textContent = `${withCommas(place)} / ${withCommas(stops.length - 1)}`;
  byId('meanings').checked = view.meanings;
  byId('enlarge').textContent =
      byId('panels').classList.contains('enlarged') ? 'shrink' : 'enlarge';
  for (const [id, move] of Object.entries(moves)) byId(id).disabled = move() === undefined;
}

function showAll() {
  showControls();
  showCaption(replay);
  showMems(replay, nextStop(-1) ?? 0);
  showTrail(replay);
  showClauses(replay);
  showGraph(replay);
  showChain(replay);
  showActivity(replay);
  if (run.start.grid) showGrid(replay);
  if (run.start.counters) showCounter(replay);
}

let addressTimer = 0;

/** @param {number | undefined} index */
function goTo(index) {
  if (index === undefined) return;
  replay = replay.at(index);
  showAll();
  // Browsers refuse an address that changes as fast as a key repeats.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, '', `#${replay.index}`), 300);
}

function goToAddress() {
  const index = Number(location.hash.slice(1));
  goTo(Number.isInteger(index) ? Math.max(0, Math.min(index, run.steps.length)) : 0);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const key = `${event.shiftKey && event.key.startsWith('Arrow') ? 'Shift ' : ''}${event.key}`
                  .toLowerCase();
  if (key === ' ' && event.target !== document.body) return;  // it presses the control in focus
  const button = {
    'arrowright': 'forward',
    ' ': 'forward',
    'pagedown': 'forward',
    'arrowleft': 'back',
    'pageup': 'back',
    'n': 'next-conflict',
    'shift arrowright': 'next-conflict',
    'p': 'previous-conflict',
    'shift arrowleft': 'previous-conflict',
    'g': 'enlarge',
    'm': 'meanings',
  }[key];
  if (button)
    byId(button).click();
  else if (key === 'home')
    goTo(0);
  else if (key === 'end')
    goTo(run.steps.length);
  else
    return;
  event.preventDefault();
}

function connectControls() {
  /** @param {string} id @param {string} type @param {(control: any) => void} change */
  const redrawAfter = (id, type, change) => byId(id).addEventListener(type, () => {
    change(byId(id));
    showAll();
  });
  for (const [id, move] of Object.entries(moves))
    byId(id).addEventListener('click', () => goTo(move()));
  byId('slider').addEventListener('input', () => goTo(stops[byId('slider').value]));
  redrawAfter('detail', 'change', ({value}) => {
    view.detail = Number(value);
    findStops();
  });
  redrawAfter('meanings', 'change', ({checked}) => view.meanings = checked);
  redrawAfter('enlarge', 'click', () => byId('panels').classList.toggle('enlarged'));
  redrawAfter('clause-filter', 'click', () => view.variable = 0);
  redrawAfter('clause-choice', 'change', () => view.variable = 0);
  byId('whole-trail').addEventListener('change', showAll);
  document.addEventListener('click', (event) => {
    const literal = /** @type {Element} */ (event.target)
                        .closest('[data-literal]')
                        ?.getAttribute('data-literal');
    if (!literal) return;
    view.variable = Math.abs(Number(literal));
    showClauses(replay);
  });
  document.addEventListener('keydown', onKey);
  window.addEventListener('resize', showAll);
  window.addEventListener('hashchange', goToAddress);
}

function describeRun() {
  const {problem, encoding, seed, branch, variables, clauses, grid, counters} = run.start;
  const leftOut = run.settings.clauses_left_out;
  document.title = `${problem}: satmems explain`;
  byId('problem').textContent = problem.split('/').at(-1);
  byId('setting').textContent = [
    encoding, counted(clauses.length + leftOut, 'clause'), `seed ${seed}`,
    branch === 'main' && 'main variables first'
  ].filter(Boolean).join(' · ');
  byId('notice').textContent = [
    run.stop !== 'window' && whyStopped(),
    leftOut && `${counted(leftOut, 'clause')} that no step uses are left out.`
  ].filter(Boolean).join(' ');
  byId('notice').hidden = !byId('notice').textContent;

  const hasMeanings = variables.some(({meaning}) => meaning);
  byId('meanings-choice').hidden = !hasMeanings;
  byId('whole-trail-choice').hidden = variables.length <= longestUnabridgedTrail;
  document.body.classList.toggle(
      'crowded', hasMeanings || variables.length > longestUnabridgedTrail);
  byId('clause-choice').value = clauses.length > 20 ? 'recent' : 'all';
  byId('detail').value = view.detail;
  byId('grid-panel').hidden = !grid;
  byId('counter-panel').hidden = !counters;
  byId('right').hidden = !grid && !counters;
}

describeRun();
findStops();
connectControls();
goToAddress();
