// The page of a book's forecast: its risk, the positions that cause it, and what it would have lost in the past.

const sizeColumn = numbers('Size', (row) => row.amount ?? row.weight, (size, row) => (row.amount == null ? tenthsOfPercent(size) : money(size)));

function bookSection({ series }) {
  const rows = series.models.flatMap(({ label, results }) => results.map((result) => ({ ...result, label })));
  const traded = (title, field) => amountColumn(title, (row) => row.trade, field);
  const columns = [
    words('Model', (row) => row.label),
    words('Level', levelName),
    averageColumn('VaR', 'var'),
    averageColumn('ES', 'es'),
    ...intervalColumns(rows),
    averageColumn('Diversification\nof VaR', 'diversification_var'),
    averageColumn('Diversification\nof ES', 'diversification_es'),
    traded('Trade: change\nin VaR', 'incremental_var'),
    traded('Trade: change\nin ES', 'incremental_es'),
  ];
  return section('Forecasts', table('forecasts', columns, rows), note("Diversification is the sum of the positions' risks alone, less the book's."));
}

function positionsSection(result) {
  const size = (row) => Math.abs(row.component_var ?? row.component_es);
  const rows = result.positions.slice().sort((a, b) => size(b) - size(a));
  const columns = [
    words('Position', (row) => row.name),
    sizeColumn,
    averageColumn('Component\nVaR', 'component_var'),
    numbers('Share\nof VaR', (row) => (result.var && row.component_var !== null ? row.component_var / result.var : null), tenthsOfPercent),
    averageColumn('Component\nES', 'component_es'),
    numbers('Marginal\nVaR', (row) => row.marginal_var, percent),
    numbers('Marginal\nES', (row) => row.marginal_es, percent),
    averageColumn('VaR\nalone', 'standalone_var'),
    averageColumn('ES\nalone', 'standalone_es'),
  ];
  // A kept run of an earlier release may have shared them by a rule that is no derivative.
  const rule = { tail_days: 'are shared by the days in the tail, and ', covariance: 'are shared by covariance, and ' }[result.attribution] ?? '';
  const withheld = result.withheld ? ` Those that are blank are withheld, because ${result.withheld}.` : '';
  return section(
    'Positions',
    table('positions', columns, rows),
    note(`Components ${rule}sum to the book's risk. A marginal is the change in risk as a percentage of a small purchase.${withheld}`),
  );
}

function stressSection({ stress, worst_days: worstDays }) {
  const largest = (row) => row.positions.reduce((a, b) => (b.loss > a.loss ? b : a));
  const losses = [averageColumn('Loss', 'loss'), words('Largest part', (row) => largest(row).name), amountColumn('Its loss', largest, 'loss')];
  const ranges = [words('Range', (row) => row.name), words('From', (row) => row.from), words('To', (row) => row.to)];
  const deepest = [averageColumn('At its deepest', 'deepest_loss'), words('On', (row) => row.deepest_date)];
  const day = words('Day', (row) => row.date ?? `Day ${whole(row.day)}`);
  return (
    stress.length + worstDays.length > 0 &&
    section(
      "Today's book in the past",
      stress.length > 0 && part('Held through a range', table('stress', [...ranges, ...losses, ...deepest], stress)),
      worstDays.length > 0 && part('Worst days', table('worst', [day, ...losses], worstDays)),
    )
  );
}

const portfolioPage = {
  models: (series) => series.models,
  levels: (series) => series.models[0].results.map(levelName),
  overview: bookSection,
  summary: (choice) => run.series.length === 1 && bookSection(choice),
  details: ({ model, level }) => [positionsSection(model.results[level]), stressSection(run.portfolio), historySection(model)],
};
