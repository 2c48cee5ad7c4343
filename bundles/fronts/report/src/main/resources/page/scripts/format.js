// Numbers and names as people read them, whatever the browser's locale.

const NOTHING = '–';

function formatter(options) {
  const format = new Intl.NumberFormat('en-US', options);
  return (value) => (value == null ? NOTHING : format.format(value + 0).replace('-', '−'));
}

const decimals = (count) => formatter({ minimumFractionDigits: count, maximumFractionDigits: count });
const whole = decimals(0);
const brief = formatter({ maximumSignificantDigits: 4 });
const exact = formatter({ maximumSignificantDigits: 15 });
const tick = formatter({ notation: 'compact', maximumSignificantDigits: 6 });
const fourDigits = formatter({ minimumSignificantDigits: 4, maximumSignificantDigits: 4 });
const threeDigits = formatter({ minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
const scientific = formatter({ notation: 'scientific', maximumSignificantDigits: 4 });
const share = formatter({ style: 'percent', maximumSignificantDigits: 6 });
const tenthsOfPercent = formatter({ style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 });
const threeDecimals = decimals(3);

function digits(value) {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-5)) return scientific(value).replace('E-', 'E−');
  return size >= 1000 ? whole(value) : fourDigits(value);
}

const percent = (value) => (value == null ? NOTHING : `${threeDigits(value)}%`);
const loss = run.unit ? percent : digits;
const ownNames = run.ownUnit === 'absolute' ? ['Change', 'Changes', 'change'] : ['P&L', 'P&L', 'P&L'];
const [returnName, returnsName, returnWord] = run.unit ? ['Return', 'Returns', 'return'] : ownNames;
const charted = (value) => exact(value) + run.unit;
const money = (value) => decimals(Math.abs(value) < 1000 ? 2 : 0)(value);
const pValue = (p) => (p != null && p < 0.001 ? '<0.001' : threeDecimals(p));
const tally = (passed) => (passed?.of ? `${whole(passed.count)} of ${whole(passed.of)}` : NOTHING);
const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const levelName = (level) => `${capitalised(level.side)} ${share(level.alpha)}`;
const dayName = (dated) => (x) => (dated ? new Date(x * 1000).toISOString().slice(0, 10) : `Day ${whole(x)}`);
