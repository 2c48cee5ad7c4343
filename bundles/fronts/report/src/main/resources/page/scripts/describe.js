// The pages of describe and forecast, whose charts are of the returns alone.

function statisticsColumns() {
  const resultOf = (series) => series.models[0].results[0];
  const statistic = (title, name, show) => numbers(title, (row) => resultOf(row).statistics[name], show);
  return [
    words('Series', (row) => row.name),
    numbers('Returns', (row) => resultOf(row).n, whole),
    words('From', (row) => resultOf(row).from),
    words('To', (row) => resultOf(row).to),
    statistic('Mean', 'mean', loss),
    statistic('Standard\ndeviation', 'sd', loss),
    statistic('Skewness', 'skewness', decimals(2)),
    statistic('Excess\nkurtosis', 'excess_kurtosis', decimals(2)),
    statistic('Lowest', 'min', loss),
    statistic('Highest', 'max', loss),
  ];
}

const historySection = ({ charts }, ...more) =>
  section('History', charts && [returnsFigure(charts), rollingVolatilityFigure(charts), shapeFigures(charts)], more);

const describePage = {
  models: (series) => series.models.slice(0, 1),
  overview: (choice) => seriesSection(statisticsColumns(), choice),
  summary: () => run.series.length === 1 && table('series', statisticsColumns(), run.series),
  details: ({ model }) => historySection(model, diagnosticsPart(model.results[0])),
};

function forecastsSection() {
  const rows = run.series.flatMap(({ models }) => models.flatMap(({ label, results }) => results.map((result) => ({ ...result, label }))));
  const columns = [
    words('Series', (row) => row.series),
    words('Model', (row) => row.label),
    words('Level', levelName),
    words('As of', (row) => row.as_of),
    numbers('Days', (row) => row.horizon, whole),
    numbers('Volatility', (row) => row.sigma, loss),
    averageColumn('VaR', 'var'),
    averageColumn('ES', 'es'),
    ...intervalColumns(rows),
  ];
  return section('Forecasts', table('forecasts', columns, rows), positionNote(rows[0]));
}

const forecastPage = {
  models: describePage.models,
  overview: forecastsSection,
  summary: () => run.series.length === 1 && forecastsSection(),
  details: ({ model }) => historySection(model),
};
