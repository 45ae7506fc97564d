// The resolution chain: the clause being learned, after each step of the analysis.

/** @param {Analysis} analysis @returns {Set<number>} the variables of the conflict's own level */
function variablesOnConflictLevel(analysis) {
  const {nodes, level} = conflictGraph(analysis);
  return new Set(
      nodes.filter((node) => node.level === level).map(({literal}) => Math.abs(literal)));
}

/**
 * @param {Step} step @param {(literal: number) => string} classOf
 * @returns {?[Content[], HTMLElement]} what was done, and the clause that it left
 */
function linkOf(step, classOf) {
  switch (step.event) {
    case 'conflict':
    case 'analyse': return [[`${step.clause} is false`], chips(step.literals, classOf)];
    case 'resolve':
      return [
        [`with ${step.clause}`, element('span', 'pivot', ' on ', chip(Math.abs(step.literal)))],
        chips(step.resolvent, classOf)
      ];
    case 'minimise':
      if (!step.removed.length) return null;
      return [
        ['minimise'],
        chips(
            [...step.literals, ...step.removed],
            (literal) => step.removed.includes(literal) ? 'dropped' : classOf(literal))
      ];
    case 'learn':
      return [
        [`learn ${step.clause ?? ''}${step.trivial ? ' (trivial)' : ''}`],
        chips(step.literals, classOf)
      ];
    default: return null;
  }
}

/** @param {Replay} replay */
function showChain({analysis}) {
  const box = byId('chain');
  box.classList.toggle('past', Boolean(analysis?.isOver));
  byId('chain-note').textContent = analysis ?
      `conflict ${analysis.number}; literals of level ${analysis.node.level} are outlined in red` :
      '';
  if (!analysis) return showEmpty(box, 'After a conflict, the clause to learn is derived here.');

  const onLevel = variablesOnConflictLevel(analysis);
  const {uip} = progressOf(analysis);
  /** @param {number} literal */
  const classOf = (literal) => Math.abs(literal) === uip ?
      'uip' :
      classesIf({'current-level': onLevel.has(Math.abs(literal))});
  const rows =
      analysis.steps.map((step) => linkOf(step, classOf))
          .filter(Boolean)
          .map(
              ([action, clause]) => element('div', 'link', element('span', '', ...action), clause));
  if (!analysis.isOver) rows.at(-1).classList.add('in-focus');
  box.replaceChildren(...rows);
  box.scrollTop = rows.at(-1).offsetTop;
}
