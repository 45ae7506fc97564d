// Making elements. Names reach the page only as text nodes and tooltips, never as markup.

/** @typedef {Node | string} Content */

/** @param {string} id @returns {any} an element of explain.html */
function byId(id) { return document.getElementById(id); }

/**
 * @param {string} tag @param {string} className @param {...Content}
 *     children @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag @param {Record<string, string | number>} attributes
 * @param {...Content} children @returns {SVGElement}
 */
function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Record<string, unknown>} conditions @returns {string} the names whose condition holds */
function classesIf(conditions) {
  return Object.keys(conditions).filter((name) => conditions[name]).join(' ');
}

/** @param {number} literal @param {string} [className] @returns {HTMLElement} */
function chip(literal, className = '') {
  const variable = Math.abs(literal);
  const kind = run.start.variables[variable - 1].main ? '' : 'auxiliary';
  const made = element('span', `literal ${kind} ${className}`, literalName(literal));
  made.title = tooltipOf(literal);
  made.dataset.literal = String(literal);
  return made;
}

/**
 * @param {number[]} literals @param {(literal: number) => string} classOf
 * @param {number} [most] how many to show before "+12"
 * @returns {HTMLElement}
 */
function chips(literals, classOf, most = 200) {
  const shown = literals.slice(0, most).map((literal) => chip(literal, classOf(literal)));
  if (literals.length > most) shown.push(element('span', 'more', `+${literals.length - most}`));
  return element('span', 'literals', ...shown);
}

/** @param {HTMLElement} box @param {string} text what the panel will show, once there is any */
function showEmpty(box, text) { box.replaceChildren(element('p', 'empty', text)); }

/** Scrolls `box`, and nothing else. @param {HTMLElement} box @param {?Element} target */
function bringIntoView(box, target) {
  if (!target) return;
  const outer = box.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.top + box.clientHeight) {
    box.scrollTop += inner.top - outer.top - Math.max(0, box.clientHeight - inner.height) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    box.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
  }
}

/**
 * Fits a drawing into `box`. Rather than shrink it below `least`, it lets the box scroll. The
 * scales are relative to the page's text, which is 17 units high.
 * @param {HTMLElement} box @param {{width: number, height: number}} size
 * @param {{least: number, most: number}} scales @param {SVGElement[]} parts
 */
function showDrawing(box, {width, height}, {least, most}, parts) {
  const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / 17;
  const fitting = Math.min((box.offsetWidth - 14) / width, (box.offsetHeight - 14) / height);
  const scale = Math.min(most * unit, Math.max(least * unit, fitting));
  const drawing = svgElement(
      'svg', {viewBox: `0 0 ${width} ${height}`, width: width * scale, height: height * scale});
  for (const part of parts) drawing.append(part);
  box.replaceChildren(drawing);
}
