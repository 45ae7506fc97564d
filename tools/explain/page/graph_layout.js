// Places a graph in columns, with every edge running to the right. Literals of earlier levels sit
// in a band along the top and the conflict side comes last, so that the cut is a plain rectangle.

/**
 * A node, or a gap that a long edge passes through.
 * @typedef {object} Slot
 * @property {?Assignment} node
 * @property {string[]} lines  its label
 * @property {boolean} isEarlier
 * @property {number} column
 * @property {number} width
 * @property {number} columnWidth
 * @property {number} height  with the room around it
 * @property {number} x  of its centre
 * @property {number} y
 * @property {Slot[]} left  its neighbours
 * @property {Slot[]} right
 *
 * @typedef {object} Layout
 * @property {Slot[]} slots  of the nodes
 * @property {Slot[][]} edges  each from a cause, through its gaps, to an effect
 * @property {{x: number, y: number}} cutCorner  the top left of the conflict side
 * @property {number} width
 * @property {number} height
 */

const spacing = {
  margin: 12,
  columns: 38,
  line: 19,
  padding: 16,
  tag: 22,
  gap: 11
};

/** Measures labels in the font that explain.css gives them, a little enlarged for the bold ones. */
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `18px ${getComputedStyle(document.body).fontFamily}`;

/** @param {Assignment} node @returns {string[]} its name on one line, or on two if it is long */
function labelLines(node) {
  if (node.literal === 0) return ['conflict'];
  const name = literalName(node.literal);
  const blanks = [...name.matchAll(/ /g)].map(({index}) => index);
  const [middle] =
      blanks.sort((a, b) => Math.abs(2 * a - name.length) - Math.abs(2 * b - name.length));
  const lines =
      name.length > 9 && middle ? [name.slice(0, middle), name.slice(middle + 1)] : [name];
  return lines.map((line) => line.length > 20 ? `${line.slice(0, 19)}…` : line);
}

/** @param {?Assignment} node @param {number} column @param {boolean} isEarlier @returns {Slot} */
function newSlot(node, column, isEarlier) {
  const lines = node ? labelLines(node) : [];
  const width = node ?
      Math.max(20, ...lines.map((line) => ruler.measureText(line).width)) + spacing.padding :
      0;
  const height = node ? lines.length * spacing.line + 10 + spacing.tag : spacing.gap;
  return {
    node,
    lines,
    isEarlier,
    column,
    width,
    columnWidth: 0,
    height,
    x: 0,
    y: 0,
    left: [],
    right: []
  };
}

/** @param {Graph} graph @returns {Map<Assignment, Slot>} with columns counted from 0 */
function slotsInColumns({nodes, level, conflictSide}) {
  /** @type {Map<Assignment, Slot>} */
  const slots = new Map();
  /** @param {Assignment[]} group @param {number} least */
  const placeAfterCauses = (group, least) => {
    for (const node of group) {
      const after = node.causes.map((cause) => (slots.get(cause)?.column ?? -1) + 1);
      slots.set(node, newSlot(node, Math.max(least, ...after), false));
    }
  };
  const current = nodes.filter((node) => node.level === level);
  placeAfterCauses(current.filter((node) => !conflictSide.has(node)), 1);
  const firstFree = Math.max(0, ...[...slots.values()].map(({column}) => column)) + 1;
  placeAfterCauses(current.filter((node) => conflictSide.has(node)), firstFree);

  for (const node of nodes.filter((each) => each.level < level)) {
    const effects = current.filter(({causes}) => causes.includes(node));
    slots.set(
        node,
        newSlot(node, Math.min(...effects.map((effect) => slots.get(effect).column)) - 1, true));
  }
  const first = Math.min(...[...slots.values()].map(({column}) => column));
  for (const slot of slots.values()) slot.column -= first;
  return slots;
}

/**
 * Edges from one cause share their gaps, which keeps a literal with many effects to a single line.
 * @param {Map<Assignment, Slot>} slots @param {Slot[][]} columns gains the gaps
 * @returns {Slot[][]}
 */
function routeEdges(slots, columns) {
  const edges = [];
  const gapsOf = new Map([...slots.values()].map((slot) => [slot, /** @type {Slot[]} */ ([])]));
  for (const effect of slots.values()) {
    if (effect.isEarlier) continue;
    for (const cause of effect.node.causes.map((node) => slots.get(node)).filter(Boolean)) {
      const gaps = gapsOf.get(cause);
      for (let column = cause.column + gaps.length + 1; column < effect.column; ++column) {
        gaps.push(newSlot(null, column, cause.isEarlier));
        columns[column].push(gaps.at(-1));
      }
      const path = [cause, ...gaps.slice(0, effect.column - cause.column - 1), effect];
      path.slice(1).forEach((slot, before) => {
        slot.left.push(path[before]);
        path[before].right.push(slot);
      });
      edges.push(path);
    }
  }
  return edges;
}

/** @param {Slot[]} slots @returns {number} */
function heightOf(slots) { return slots.reduce((height, slot) => height + slot.height, 0); }

/** @param {number} top @param {Slot[]} slots */
function stackFrom(top, slots) {
  for (const slot of slots) {
    slot.y = top + slot.height / 2 - (slot.node ? 6 : 0);  // a node's tag hangs below it
    top += slot.height;
  }
}

/**
 * Stacks one column: the earlier levels just above `divide`, and the rest centred in the `depth`
 * below it.
 * @param {Slot[]} column @param {number} divide @param {number} depth
 */
function stackColumn(column, divide, depth) {
  const above = column.filter(({isEarlier}) => isEarlier);
  const below = column.filter(({isEarlier}) => !isEarlier);
  stackFrom(divide - 8 - heightOf(above), above);
  stackFrom(divide + 8 + (depth - heightOf(below)) / 2, below);
}

/**
 * Sweeps to and fro, sorting each column by the mean height of its neighbours, to uncross edges.
 * @param {Slot[][]} columns @param {number} divide @param {number} depth
 */
function untangle(columns, divide, depth) {
  for (const side of /** @type {const} */ (['left', 'right', 'left', 'right', 'left'])) {
    for (const column of side === 'left' ? columns : [...columns].reverse()) {
      /** @param {Slot} slot */
      const wanted = (slot) => slot[side].length ?
          slot[side].reduce((sum, {y}) => sum + y, 0) / slot[side].length :
          slot.y;
      column.sort((a, b) => wanted(a) - wanted(b));
      stackColumn(column, divide, depth);
    }
  }
}

/** @param {Graph} graph one with nodes @returns {Layout} */
function layOut(graph) {
  const slots = slotsInColumns(graph);
  /** @type {Slot[][]} */
  const columns = [];
  for (const slot of slots.values()) (columns[slot.column] ??= []).push(slot);
  const edges = routeEdges(slots, columns);

  /** @param {boolean} earlier @returns {number} */
  const tallest = (earlier) => Math.max(
      ...columns.map((column) => heightOf(column.filter(({isEarlier}) => isEarlier === earlier))));
  const divide = spacing.margin + tallest(true);
  const depth = tallest(false);
  untangle(columns, divide, depth);

  const cutCorner = {x: Infinity, y: divide};
  let x = spacing.margin;
  for (const column of columns) {
    if (column.some(({node}) => graph.conflictSide.has(node)))
      cutCorner.x = Math.min(cutCorner.x, x - spacing.columns / 2);
    const width = Math.max(...column.map((slot) => slot.width));
    for (const slot of column) {
      slot.x = x + width / 2;
      slot.columnWidth = width;
    }
    x += width + spacing.columns;
  }
  return {
    slots: [...slots.values()],
    edges,
    cutCorner,
    width: x - spacing.columns + 2 * spacing.margin,
    height: divide + depth + 2 * spacing.margin + 8
  };
}
