// Draws the implication graph, with the cut as far as the analysis has moved it.

/**
 * @typedef {object} Progress  sets of variables; 0 stands for the conflict
 * @property {Set<number>} resolved  on the conflict side so far
 * @property {Set<number>} redundant
 * @property {number} uip  0 until it is found
 */

/** @param {?Analysis} analysis @returns {Progress} */
function progressOf(analysis) {
  const progress = {resolved: new Set(), redundant: new Set(), uip: 0};
  for (const {event, literal, removed} of analysis?.steps ?? []) {
    if (event === 'analyse') progress.resolved.add(0);
    if (event === 'resolve') progress.resolved.add(Math.abs(literal));
    if (event === 'first_uip') progress.uip = Math.abs(literal);
    if (event === 'minimise') progress.redundant = new Set(removed.map(Math.abs));
  }
  return progress;
}

/** @param {Slot[]} path @param {Progress} progress @returns {boolean} */
function crossesCut(path, {resolved}) {
  return resolved.has(Math.abs(path.at(-1).node.literal)) &&
      !resolved.has(Math.abs(path[0].node.literal));
}

/** @param {Slot[]} path @param {Progress} progress @returns {SVGElement} */
function edgeDrawing(path, progress) {
  const arrowRoom = 7;
  let route = `M${path[0].x + path[0].width / 2},${path[0].y}`;
  // An edge bends only between columns, where there are no nodes for it to pass behind.
  path.slice(1).forEach((slot, index) => {
    const {x, y, columnWidth} = path[index];
    // Edges from above and below arrive a little apart, so that their arrowheads stay distinct.
    const arrival = slot.y + (slot.node ? Math.max(-8, Math.min(8, (y - slot.y) / 7)) : 0);
    const [from, to] = [x + columnWidth / 2, slot.x - slot.columnWidth / 2 - arrowRoom - 1];
    route += ` H${from} C${(from + to) / 2},${y} ${(from + to) / 2},${arrival} ${to},${arrival}`;
    if (slot.node) route += ` H${slot.x - slot.width / 2 - arrowRoom}`;
  });
  return svgElement(
      'path', {d: route, class: classesIf({edge: true, cut: crossesCut(path, progress)})});
}

/** @param {Slot} slot @param {Progress} progress @returns {string} the small words below a node */
function tagOf({node, isEarlier}, {uip, redundant}) {
  const variable = Math.abs(node.literal);
  if (uip && variable === uip) return 'first UIP';
  if (redundant.has(variable)) return 'redundant';
  if (isEarlier) return `level ${node.level}`;
  return node.decided ? 'decided' : node.reason ?? 'unit';
}

/**
 * @param {Slot} slot @param {Progress} progress
 * @param {{isInClause: boolean, isLatest: boolean}} role @returns {SVGElement}
 */
function nodeDrawing(slot, progress, {isInClause, isLatest}) {
  const {node, lines, width} = slot;
  const variable = Math.abs(node.literal);
  const height = slot.height - spacing.tag;
  const className = classesIf({
    'node': true,
    'conflict': variable === 0,
    'earlier': slot.isEarlier,
    'decided': node.decided,
    'resolved': variable && progress.resolved.has(variable),
    'uip': variable && variable === progress.uip,
    'redundant': progress.redundant.has(variable),
    'in-clause': isInClause && !progress.redundant.has(variable),
    'latest': isLatest,
  });
  return svgElement(
      'g', {
        'class': className,
        'transform': `translate(${slot.x},${slot.y})`,
        'data-literal': node.literal
      },
      svgElement('title', {}, variable ? tooltipOf(variable) : `${node.reason} is false`),
      svgElement('rect', {x: -width / 2, y: -height / 2, width, height, rx: node.decided ? 0 : 11}),
      ...lines.map(
          (line, index) => svgElement(
              'text', {class: 'name', y: (index - (lines.length - 1) / 2) * spacing.line}, line)),
      svgElement('text', {class: 'tag', y: height / 2 + 9}, tagOf(slot, progress)));
}

/** @param {string} id @returns {SVGElement} */
function arrowhead(id) {
  return svgElement(
      'marker', {
        id,
        markerUnits: 'userSpaceOnUse',
        markerWidth: 9,
        markerHeight: 9,
        refX: 2,
        refY: 4.5,
        orient: 'auto'
      },
      svgElement('path', {d: 'M0,0 L9,4.5 L0,9 z'}));
}

/** @param {Layout} layout @returns {SVGElement[]} */
function cutDrawing({cutCorner: {x, y}, width, height}) {
  return [
    svgElement(
        'rect',
        {class: 'conflict-side', x, y, width: width - x - 2, height: height - y - 2, rx: 12}),
    svgElement('text', {class: 'cut-name', x: width - 10, y: height - 13}, 'conflict side'),
  ];
}

/** @param {Replay} replay */
function showGraph(replay) {
  const box = byId('graph');
  const analysis = replay.analysis?.isOver ? null : replay.analysis;
  const graph = analysis ? conflictGraph(analysis) : levelGraph(replay);
  byId('graph-note').textContent = graph.note;
  if (!graph.nodes.length)
    return showEmpty(
        box, 'An arrow will lead to each forced literal from the literals that force it.');

  const layout = layOut(graph);
  const progress = progressOf(analysis);
  const inClause =
      new Set(layout.edges.filter((path) => crossesCut(path, progress)).map(([cause]) => cause));
  const latest = ['force', 'resolve'].includes(replay.step?.event) ? replay.step.literal : null;
  showDrawing(box, layout, {least: 0.55, most: 1.7}, [
    svgElement('defs', {}, arrowhead('arrow'), arrowhead('cut-arrow')),
    ...(progress.uip ? cutDrawing(layout) : []),
    ...layout.edges.map((path) => edgeDrawing(path, progress)),
    ...layout.slots.map(
        (slot) => nodeDrawing(
            slot, progress,
            {isInClause: inClause.has(slot), isLatest: slot.node.literal === latest})),
  ]);
  box.scrollTop = box.scrollHeight;  // the current level is at the bottom
  bringIntoView(
      box,
      box.querySelector('.latest') ?? box.querySelector('.uip') ?? box.querySelector('.conflict'));
}
