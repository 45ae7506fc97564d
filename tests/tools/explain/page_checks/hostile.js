// `given` holds the names of the four variables.

const shown = new Set();
walk(() => {
  for (const name of texts('.literal[data-literal], .node title'))
    shown.add(name.replace(/^¬/, ''));
  expect('elements made from names', all('img, main script, #caption script').length, 0);
});
for (const name of given) expect(`${name} is shown`, shown.has(name));
expect('the title', document.title.endsWith('satmems explain'));
expect('the end', text('#headline'), 'Unsatisfiable');
expect('the page is no wider than the window', document.documentElement.scrollWidth <= innerWidth);
