// Tables of one model's tests and scores.

const meanings = new Map(Object.entries(run.meanings));
const meaningOf = (id) => meanings.get(id) ?? meanings.get(id.split(/[:@]/)[0]);
const bestP = (test) => test?.p_exact ?? test?.p_value;
const zoneOf = (result) => Object.values(result.tests).find((test) => test.zone)?.zone;
const idsIn = (results, field) => [...new Set(results.flatMap((result) => Object.keys(result[field] ?? {})))];
const ALL_ROWS = { most: Infinity };

const idColumn = (title) =>
  words(
    title,
    (id) => id,
    (id) => el('span.id', id),
  );

/** Returns a test's p-value, marked if the test rejects. */
function testCell(test) {
  if (!test) return NOTHING;
  if (test.zone) return zoneBadge(test.zone);
  const cell = test.rejected ? badge('bad', pValue(bestP(test))) : el('span.plain', pValue(bestP(test)));
  return Object.assign(cell, { title: test.reason ?? `Statistic ${digits(test.statistic)}` });
}

function backtestsPart(results) {
  const ids = idsIn(results, 'tests');
  if (!ids.length) return null;
  const atLevel = (result) =>
    numbers(
      levelName(result),
      (id) => bestP(result.tests[id]),
      (p, id) => testCell(result.tests[id]),
    );
  const reasons = ids.flatMap((id) =>
    results
      .filter((result) => result.tests[id]?.reason)
      .map((result) => `${id} at ${levelName(result).toLowerCase()}: ${result.tests[id].reason}.`),
  );
  return part(
    'Backtests',
    note('p-values, exact or simulated where the test has one. Those in red reject the model at 5%.'),
    table('tests', [idColumn('Test'), words('Asks', meaningOf), ...results.map(atLevel)], ids, ALL_ROWS),
    reasons.length > 0 &&
      el(
        'details.note',
        el('summary', `${counted(reasons.length, 'test')} could not be computed`),
        reasons.map((text) => el('div', text)),
      ),
  );
}

function scoresPart(results) {
  const ids = idsIn(results, 'scores');
  const atLevel = (result) => numbers(levelName(result), (id) => result.scores[id]);
  const columns = [idColumn('Score'), words('Measures', meaningOf), ...results.map(atLevel)];
  return ids.length > 0 && part('Scores', table('scores', columns, ids, ALL_ROWS));
}

function diagnosticsPart({ tests, advice }) {
  const finding = (id) => (tests[id].rejected ? (meaningOf(id) ?? 'Significant') : null);
  const applies = (id) => !advice?.inapplicable.includes(id);
  const ids = Object.keys(tests ?? {});
  const columns = [
    idColumn('Test'),
    numbers('Statistic', (id) => tests[id].statistic),
    numbers(
      'p-value',
      (id) => bestP(tests[id]),
      (p, id) => el(tests[id].rejected && applies(id) ? 'b' : 'span', pValue(p)),
    ),
    numbers('Robust p-value', (id) => tests[id].p_robust, pValue),
    words(
      'Finding, if significant at 5%',
      (id) => tests[id].reason ?? (applies(id) ? finding(id) : 'Does not apply to this model'),
      (text) => text,
    ),
  ];
  return ids.length > 0 && part('Tests', table('diagnostics', columns, ids, ALL_ROWS));
}
