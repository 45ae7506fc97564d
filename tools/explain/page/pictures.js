// Pictures of the problem itself: a grid as it fills, and the table of a sequential counter.

/** @param {Replay} replay @returns {number[]} the literals that the current step is about */
function literalsInFocus({step, clauses}) {
  if (step?.event === 'watch') return clauses.get(step.clause).literals;
  return step?.literals ?? (step?.literal ? [step.literal] : []);
}

/**
 * @param {number} literal @param {{x: number, y: number}} centre @param {string} className
 * @param {...SVGElement} parts @returns {SVGElement}
 */
function spot(literal, {x, y}, className, ...parts) {
  return svgElement(
      'g',
      {'class': `spot ${className}`, 'transform': `translate(${x},${y})`, 'data-literal': literal},
      svgElement('title', {}, `${literal < 0 ? '¬' : ''}${tooltipOf(literal)}`), ...parts);
}

/** @returns {{x: number, y: number}[]} the centres of the grid's points; element 0 is variable 1 */
function gridCentres() {
  const {shape, size} = run.start.grid;
  const centres = [];
  for (let row = 0; row < size; ++row) {
    const length = shape === 'square' ? size : row + 1;
    for (let position = 0; position < length; ++position) {
      centres.push({
        x: 20 + 40 * (position + (size - length) / 2),
        y: 20 + row * (shape === 'square' ? 40 : 34.6)
      });
    }
  }
  return centres;
}

/** @param {{x: number, y: number}[]} corners @param {string} className @returns {SVGElement} */
function shapeDrawing(corners, className) {
  /** @param {'x' | 'y'} axis */
  const mean = (axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  /** @param {{x: number, y: number}} corner */
  const angle = ({x, y}) => Math.atan2(y - mean('y'), x - mean('x'));
  const points =
      [...corners].sort((a, b) => angle(a) - angle(b)).map(({x, y}) => `${x},${y}`).join(' ');
  return svgElement('polygon', {class: `shape ${className}`, points});
}

/** @param {Replay} replay */
function showGrid(replay) {
  const centres = gridCentres();
  const focus = literalsInFocus(replay);
  const isShape = replay.step?.clause?.startsWith('C') && focus.length > 2 &&
      focus.every((literal) => literal > 0 && literal <= centres.length);
  const isFalse = focus.every((literal) => replay.value(literal) === 'false');
  const shapes = isShape ?
      [shapeDrawing(focus.map((point) => centres[point - 1]), isFalse ? 'falsified' : '')] :
      [];
  const points = centres.map((centre, index) => {
    const variable = index + 1;
    const isInFocus = variable === Math.abs(replay.step?.literal);
    return spot(
        variable, centre, `${replay.value(variable)} ${isInFocus ? 'in-focus' : ''}`,
        svgElement('circle', {r: 14}), svgElement('text', {}, String(variable)));
  });
  const selected = centres.filter((_, index) => replay.value(index + 1) === 'true').length;
  byId('grid-note').textContent = `${counted(selected, 'point')} selected`;
  const size = {width: 40 * run.start.grid.size, height: centres.at(-1).y + 20};
  showDrawing(byId('grid'), size, {least: 0.3, most: 2}, [...shapes, ...points]);
}

/** @type {Map<number, number>} for each auxiliary of a counter, which counter */
const counterOfVariable =
    new Map((run.start.counters ??
             []).flatMap(({cells}, index) => cells.map(([variable]) => [variable, index])));

/** @param {Replay} replay @returns {number} the counter that a step was last about */
function counterInUse(replay) {
  for (let index = replay.index - 1; index >= 0; --index) {
    const {literal = 0, literals = []} = run.steps[index];
    const variable =
        [literal, ...literals].map(Math.abs).find((each) => counterOfVariable.has(each));
    if (variable) return counterOfVariable.get(variable);
  }
  return 0;
}

/**
 * A row for each input, and a column for each count. The cell in row i and column k is the
 * auxiliary "at least k of the first i inputs".
 * @param {Replay} replay
 */
function showCounter(replay) {
  const which = counterInUse(replay);
  const {inputs, cells} = run.start.counters[which];
  const others =
      run.start.counters.length > 1 ? `${which + 1} of ${run.start.counters.length}: ` : '';
  byId('counter-note').textContent = `${others}true inputs so far`;
  const mostCells = 5000;
  if (cells.length > mostCells)
    return showEmpty(
        byId('counter'), `With ${withCommas(cells.length)} cells it is too large to draw.`);

  const focus = new Set(literalsInFocus(replay).map(Math.abs));
  const names = inputs.map((literal) => literalName(literal).slice(0, 12));
  const nameWidth = 12 + 8 * Math.max(...names.map((name) => name.length));
  const [columnWidth, rowHeight] = [30, 20];
  /**
   * @param {number} literal @param {number} x @param {number} row @param {string}
   *     text @param {number} width @param {string} kind
   */
  const cell = (literal, x, row, text, width, kind) => spot(
      literal, {x, y: (row + 0.5) * rowHeight},
      `${kind} ${replay.value(literal)} ${focus.has(Math.abs(literal)) ? 'in-focus' : ''}`,
      svgElement('rect', {
        x: 1.5 - width / 2,
        y: 1.5 - rowHeight / 2,
        width: width - 3,
        height: rowHeight - 3,
        rx: 3
      }),
      svgElement('text', {}, text));
  /** @param {number} count */
  const columnOf = (count) => nameWidth + 8 + (count - 0.5) * columnWidth;
  const bound = Math.max(...cells.map(([, atLeast]) => atLeast));
  const marks = {true: '1', false: '0', free: ''};
  showDrawing(
      byId('counter'), {width: columnOf(bound + 0.6), height: (inputs.length + 1.1) * rowHeight},
      {least: 0.2, most: 2.2}, [
        ...Array.from(
            {length: bound},
            (_, index) => svgElement(
                'text', {class: 'axis', x: columnOf(index + 1), y: rowHeight / 2},
                `≥${index + 1}`)),
        ...inputs.map(
            (literal, index) =>
                cell(literal, nameWidth / 2 + 1, index + 1, names[index], nameWidth, 'input')),
        ...cells.map(
            ([variable, atLeast, ofFirst]) => cell(
                variable, columnOf(atLeast), ofFirst, marks[replay.value(variable)], columnWidth,
                'cell')),
      ]);
  bringIntoView(byId('counter'), byId('counter').querySelector('.cell.in-focus'));
}
