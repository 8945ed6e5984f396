'use strict';
// The page reads without this script, which adds the filter and puts off the work on closed cards.
document.documentElement.classList.add('scripted');

const MOST_UNFOLDED = 300;
const all = (selector) => [...document.querySelectorAll(selector)];

// With scripts on, a browser keeps what is in <noscript> as one text, which costs next to nothing.
function fill(card) {
  const deferred = card.querySelector(':scope > noscript');
  if (deferred) {
    deferred.outerHTML = deferred.textContent;
  }
}

const texts = new WeakMap();
function textOf(item) {
  if (!texts.has(item)) {
    const text =
      item.dataset.find ||
      [item.closest('[data-group]').dataset.group, ...[...item.cells].map((cell) => cell.textContent)].join(' ');
    texts.set(item, text.toLowerCase());
  }
  return texts.get(item);
}

// Groups that the filter opened close again when it is cleared.
let unfolded = [];

function filter() {
  const words = document.getElementById('filter').value.toLowerCase().split(/[\s*]+/).filter(Boolean);
  const items = all('[data-find]');
  for (const item of items) {
    item.hidden = !words.every((word) => textOf(item).includes(word));
  }
  for (const link of all('.tree details a')) {
    link.hidden = document.getElementById(link.getAttribute('href').slice(1))?.hidden;
  }
  const matches = items.filter((item) => !item.hidden).length;
  unfolded.forEach((group) => (group.open = false));
  unfolded = [];
  for (const group of all('[data-group]')) {
    group.hidden = !group.querySelector('[data-find]:not([hidden]), a:not([hidden])');
    if (words.length && matches <= MOST_UNFOLDED && !group.hidden && group.open === false) {
      group.open = true;
      unfolded.push(group);
    }
  }
  document.getElementById('matches').value = words.length ? `${matches} of ${items.length} match` : '';
}

function reveal(hash) {
  const card = document.getElementById(hash.slice(1));
  if (card?.matches('.card')) {
    fill(card);
    card.open = true;
  }
}

document.addEventListener('input', filter);
document.addEventListener('toggle', (event) => event.target.open && fill(event.target), true);
document.addEventListener('click', (event) => reveal(event.target.closest('a')?.hash ?? ''));
document.addEventListener('DOMContentLoaded', () => {
  reveal(location.hash);
  if (document.getElementById('filter')?.value) {
    filter();
  }
});
document.addEventListener('keydown', (event) => {
  const field = document.getElementById('filter');
  if (event.key === '/' && field && event.target !== field) {
    event.preventDefault();
    field.focus();
  }
});
