// Which part of the implication graph to draw.

/**
 * @typedef {object} Graph
 * @property {Assignment[]} nodes  in trail order, so causes come before effects
 * @property {number} level  nodes of earlier levels are drawn without their own causes
 * @property {Set<Assignment>} conflictSide  as it will be when the analysis is complete
 * @property {string} note
 */

/** The whole conflict side is always drawn. Other nodes are added only up to this number. */
const comfortableNodeCount = 20;

/**
 * The variables that each conflict resolves on. Knowing them in advance keeps the drawing still
 * while the cut moves across it.
 * @type {Map<number, Set<number>>}
 */
const pivotsByConflict = new Map();
for (const {event, conflict, literal} of run.steps) {
  if (event === 'analyse') pivotsByConflict.set(conflict, new Set());
  if (event === 'resolve') pivotsByConflict.get(conflict).add(Math.abs(literal));
}

/** @param {Set<Assignment>} nodes @returns {Assignment[]} */
function inTrailOrder(nodes) { return [...nodes].sort((a, b) => a.position - b.position); }

/** @param {Analysis} analysis @returns {Graph} */
function conflictGraph({number, node: conflict}) {
  const pivots = pivotsByConflict.get(number) ?? new Set();
  const conflictSide = new Set([conflict]);
  const nodes = new Set([conflict]);
  // A loop over a Set also visits what is added on the way.
  for (const node of conflictSide) {
    for (const cause of node.causes) {
      nodes.add(cause);
      if (pivots.has(Math.abs(cause.literal))) conflictSide.add(cause);
    }
  }
  let isWhole = true;
  for (const node of nodes) {
    if (node.level < conflict.level) continue;
    const unseen = node.causes.filter((cause) => !nodes.has(cause));
    if (unseen.length && nodes.size + unseen.length > comfortableNodeCount)
      isWhole = false;
    else
      unseen.forEach((cause) => nodes.add(cause));
  }
  const note = `conflict ${number}, at level ${conflict.level}${
      isWhole ? '' : '; remoter causes are left out'}`;
  return {nodes: inTrailOrder(nodes), level: conflict.level, conflictSide, note};
}

/** @param {Replay} replay @returns {Graph} the latest literals of the current level */
function levelGraph({trail, level}) {
  const onLevel = trail.filter((assignment) => assignment.level === level);
  const nodes = new Set();
  let shown = 0;
  for (const node of [...onLevel].reverse()) {
    if (nodes.size >= comfortableNodeCount) break;
    nodes.add(node);
    node.causes.forEach((cause) => nodes.add(cause));
    ++shown;
  }
  const part = shown < onLevel.length ?
      `: the last ${shown} of ${withCommas(onLevel.length)} literals, and their causes` :
      '';
  return {
    nodes: inTrailOrder(nodes),
    level,
    conflictSide: new Set(),
    note: nodes.size ? `level ${level}${part}` : ''
  };
}
