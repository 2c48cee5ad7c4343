// Elements. Every string becomes a text node, so no name from a file is ever read as markup.

/** Returns an element, named as in 'p.note'. Children that are null or false are left out. */
function el(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

function button(name, text, action) {
  return Object.assign(el(name, text), { type: 'button', onclick: action });
}

const note = (...text) => el('p.note', text);
const section = (title, ...children) => el('section', el('h2', title), children);
const part = (title, ...children) => el('div.part', el('h3', title), children);
const badge = (tone, text) => el(`span.badge.${tone}`, text);
const passBadge = (passes) => (passes == null ? NOTHING : passes ? badge('good', 'Pass') : badge('bad', 'Fail'));
const yesOrNo = (answer) => (answer == null ? NOTHING : answer ? 'Yes' : 'No');

const ZONES = ['green', 'yellow', 'red'];
const zoneBadge = (zone) => (ZONES.includes(zone) ? badge(zone, capitalised(zone)) : NOTHING);

const findingOf = ({ tone, headline, detail, basis }) =>
  el(`div.finding.${tone}`, el('h3', headline), el('p', detail), note(basis));
