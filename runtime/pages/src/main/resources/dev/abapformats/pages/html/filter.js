// The filter hides cards and rows. The tree, the charts and every count follow it.
const MOST_UNFOLDED = 300;
const byId = (id) => document.getElementById(id);
const typeOf = (object) => object.split(' ', 1)[0];
const isShown = (element) => !element.hidden;

// What can match, read from the page when the filter is first used.
let index;

function readIndex() {
  const titles = new Map(all('#type [data-title]').map((option) => [option.value, option.dataset.title]));
  const entry = (object, status, texts) => ({
    object,
    status,
    text: [object, status, titles.get(typeOf(object)), ...texts].join(' ').toLowerCase(),
  });
  const items = all('[data-find]').map((element) => ({
    element,
    ...entry(element.dataset.object ?? '', element.dataset.status, [element.dataset.find, ...textsIn(element)]),
  }));
  const members = all('i', byId('members').content).map((member) => ({
    packageName: member.title,
    ...entry(member.textContent, member.parentElement.dataset.share, [member.title]),
  }));
  const typeWords = [...titles]
    .flatMap(([code, title]) => [code, ...title.split(' or ')].filter(Boolean).map((name) => [name.toLowerCase(), code]))
    .sort(([one], [other]) => other.length - one.length);
  return { items, members, titles, typeWords, statuses: new Set(members.map((member) => member.status)) };
}

function textsIn(item) {
  return item.matches('.card')
    ? all(':scope > summary .topic', item).flatMap((topic) => [topic.textContent, topic.dataset.names])
    : [item.closest('[data-group]').dataset.group, ...all('td, h3 > *, p, pre', item).map((cell) => cell.textContent)];
}

// A word that names a type or a status means just that. With an asterisk it is a text like any other.
function readQuery() {
  let text = ` ${byId('filter').value.toLowerCase().replace(/\s+/g, ' ')} `;
  const types = new Set();
  for (const [name, code] of index.typeWords) {
    if (text.includes(` ${name} `)) {
      types.add(code);
      text = text.replaceAll(` ${name} `, ' ');
    }
  }
  const tokens = text.split(' ');
  const statuses = tokens.filter((token) => index.statuses.has(token));
  const words = tokens.filter((token) => !index.statuses.has(token)).flatMap((token) => token.split('*')).filter(Boolean);
  const matches = (entry) =>
    (!types.size || types.has(typeOf(entry.object))) &&
    (!statuses.length || statuses.some((status) => (entry.status ? entry.status === status : entry.text.includes(status)))) &&
    words.every((word) => entry.text.includes(word));
  return { types, words, matches, isEmpty: !types.size && !statuses.length && !words.length };
}

function filter() {
  index ??= readIndex();
  const query = readQuery();
  const chosen = byId('type').value;
  const isActive = !query.isEmpty || chosen !== '';
  const isChosen = (entry) => !chosen || typeOf(entry.object) === chosen;
  const entries = [...index.items, ...index.members];
  const distinct = (some) => new Set(some.map((entry) => entry.object).filter(Boolean));
  const found = entries.filter(query.matches);
  const shown = new Set(found.filter(isChosen));
  const objects = distinct([...shown]);

  index.items.forEach((item) => (item.element.hidden = !shown.has(item)));
  all('.tree details a').forEach((link) => (link.hidden = byId(link.hash.slice(1))?.hidden));
  all('.card:not([hidden]) .topic[data-names]').forEach((topic) => showNames(topic, query.words));
  const members = index.members.filter((member) => objects.has(member.object));
  countShares(members, isActive);
  all('[data-facet]').forEach((chart) => countChart(chart, members));
  countGroups(isActive);
  countTypes([...distinct(found)]);
  all('.tree .place').forEach((link) => (link.hidden = byId(link.hash.slice(1))?.hidden));
  const hint = query.types.size ? `, of type ${[...query.types].join(' or ')}. Add * to search names instead.` : '';
  byId('matches').value = isActive ? `${objects.size} of ${distinct(entries).size} objects match${hint}` : '';
}

// A header has room for a few names, so those that match come first.
function showNames(topic, words) {
  const isHit = (name) => words.some((word) => name.toLowerCase().includes(word));
  const names = topic.dataset.names.split('\n');
  if (topic.querySelector('.hit') || names.some(isHit)) {
    const sorted = [...names.filter(isHit), ...names.filter((name) => !isHit(name))];
    all('a', topic).forEach((link, at) => {
      link.textContent = sorted[at];
      link.classList.toggle('hit', isHit(sorted[at]));
    });
  }
}

function tally(values) {
  const counts = new Map();
  values.forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  return (value) => counts.get(value) ?? 0;
}

function sayCount(element, count, isActive) {
  element.querySelector('[data-count]').textContent = isActive ? `${count} of ` : '';
}

function resize(bar, countOf) {
  for (const share of bar.children) {
    share.style.flexGrow = countOf(share.dataset.share);
    share.hidden = !countOf(share.dataset.share);
  }
}

// The page does not name the equal objects of a review, for instance. Such a share steps back.
function countShares(members, isActive) {
  const countOf = tally(members.map((member) => member.status));
  const totals = new Map();
  for (const share of all('.shares li')) {
    const isKnown = index.statuses.has(share.dataset.share);
    totals.set(share.dataset.share, Number(share.querySelector('b').textContent));
    sayCount(share, countOf(share.dataset.share), isActive && isKnown);
    share.hidden = isActive && !isKnown;
  }
  resize(document.querySelector('header .bar'), isActive ? countOf : (share) => totals.get(share));
}

function countChart(chart, members) {
  const barOf = (member) => (chart.dataset.facet === 'TYPE' ? typeOf(member.object) : member.packageName);
  const counts = tally(members.map((member) => `${member.status}\n${barOf(member)}`));
  for (const row of all('[data-bar]', chart)) {
    const countOf = (share) => counts(`${share}\n${row.dataset.bar}`);
    const cells = all('td[data-share]', row);
    for (const cell of cells) {
      cell.textContent = countOf(cell.dataset.share);
      cell.classList.toggle('zero', !countOf(cell.dataset.share));
    }
    resize(row.querySelector('.bar'), countOf);
    row.hidden = cells.every((cell) => cell.matches('.zero'));
  }
}

// Groups that the filter opened close again when it is cleared.
let unfolded = [];

function countGroups(isActive) {
  unfolded.forEach((group) => (group.open = false));
  unfolded = [];
  const isFew = index.items.filter((item) => isShown(item.element)).length <= MOST_UNFOLDED;
  for (const group of all('[data-group]')) {
    const count = all('[data-find], [data-bar], a', group).filter(isShown).length;
    group.hidden = !count;
    if (group.matches('details')) {
      sayCount(group, count, isActive);
      if (isActive && isFew && count && !group.open) {
        group.open = true;
        unfolded.push(group);
      }
    }
  }
}

function countTypes(objects) {
  const countOf = tally(objects.map(typeOf));
  for (const option of all('#type [data-title]')) {
    option.textContent = `${option.value} ${option.dataset.title} (${countOf(option.value)})`;
  }
}

document.addEventListener('input', filter);
document.addEventListener('focusin', (event) => event.target.id === 'type' && !index && filter());
// A browser restores what was typed when the reader comes back to the page.
addEventListener('pageshow', () => (byId('filter')?.value || byId('type')?.value) && filter());
document.addEventListener('keydown', (event) => {
  if (event.key === '/' && byId('filter') && event.target !== byId('filter')) {
    event.preventDefault();
    byId('filter').focus();
  }
});
