// Paper has a width of its own, and nothing on it can be opened.

let openedForPaper = [];

function layOut(forPaper) {
  document.documentElement.classList.toggle('paper', forPaper);
  if (forPaper) openedForPaper = [...document.querySelectorAll('details:not([open])')];
  openedForPaper.forEach((details) => details.toggleAttribute('open', forPaper));
  resizeFigures();
}

addEventListener('beforeprint', () => layOut(true));
addEventListener('afterprint', () => layOut(false));
addEventListener('resize', resizeFigures);
