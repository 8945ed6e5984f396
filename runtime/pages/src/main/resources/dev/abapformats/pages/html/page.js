'use strict';
// The page reads without its scripts. This one puts off the work on closed cards, and keeps the reader's place.
document.documentElement.classList.add('scripted');

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// With scripts on, a browser keeps what is in <noscript> as one text, which costs next to nothing.
function fill(card) {
  const deferred = card.querySelector(':scope > noscript');
  if (deferred) {
    deferred.outerHTML = deferred.textContent;
  }
}

function reveal(hash) {
  const card = document.getElementById(hash.slice(1));
  if (card?.matches('.card')) {
    fill(card);
    card.open = true;
  }
}

// A name in a card's header leads to its first change.
function showPart(card, name) {
  reveal('#' + card.id);
  const part = all('[data-part]', card).find((found) => found.dataset.part === name) ?? card;
  part.scrollIntoView();
  scrollBy(0, part === card ? 0 : -coveredBy(card.firstElementChild));
}

const coveredBy = (header) => (getComputedStyle(header).position === 'sticky' ? header.offsetHeight : 0);

// A header that sticks to the top stays there when its card closes, though the card began far above.
function closeInPlace(card) {
  const top = card.firstElementChild.getBoundingClientRect().top;
  card.open = false;
  scrollBy(0, card.firstElementChild.getBoundingClientRect().top - top);
}

document.addEventListener('toggle', (event) => event.target.open && fill(event.target), true);
document.addEventListener('click', (event) => {
  const link = event.target.closest('a');
  const card = event.target.closest('.card > summary')?.parentElement;
  if (card && link) {
    event.preventDefault();
    showPart(card, `${link.closest('[data-noun]').dataset.noun} ${link.textContent}`);
  } else if (card?.open) {
    event.preventDefault();
    closeInPlace(card);
  } else if (link) {
    reveal(link.hash);
  }
});
document.addEventListener('DOMContentLoaded', () => reveal(location.hash));
