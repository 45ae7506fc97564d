// The running count of mems, by phase, and the cost of the current step.

/**
 * @param {Replay} replay
 * @param {number} previous the index of the step shown before this one: those between are hidden at
 *     this detail, and their cost is counted here
 */
function showMems(replay, previous) {
  const steps = run.steps.slice(previous, replay.index);
  const charged = new Set(steps.flatMap(({phases}) => Object.keys(phases)));
  /** @param {number} index */
  const memsAt = (index) => run.steps[index - 1]?.mems ?? run.start.mems;
  byId('cost').textContent = `+${counted(memsAt(replay.index) - memsAt(previous), 'mem')}`;
  byId('total').textContent = withCommas(memsAt(replay.index));

  const phases = Object.entries(run.settings.phase_labels);
  byId('phase-bar')
      .replaceChildren(...phases.filter(([phase]) => replay.mems[phase]).map(([phase, label]) => {
        const part = element('div', phase);
        part.style.flexGrow = String(replay.mems[phase]);
        part.title = label;
        return part;
      }));
  byId('phase-key').classList.toggle('long-numbers', run.steps.at(-1).mems >= 100000);
  byId('phase-key')
      .replaceChildren(...phases.map(
          ([phase, label]) => element(
              'span', `${phase} ${charged.has(phase) ? 'charged' : ''}`, element('i', ''),
              `${label} `, element('b', '', withCommas(replay.mems[phase])))));
}
