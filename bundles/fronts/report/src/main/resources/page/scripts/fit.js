// The page of fit.

const fitOf = (model) => model.results[0];
const bestFits = (series) =>
  series.models.slice().sort((a, b) => fitOf(b).converged - fitOf(a).converged || fitOf(a).aic - fitOf(b).aic);

function fitColumns(modelOf) {
  const field = (title, name, show) => numbers(title, (row) => fitOf(modelOf(row))[name], show);
  return [
    words('Model', (row) => modelOf(row).label),
    words(
      'Converged',
      (row) => fitOf(modelOf(row)).converged,
      (yes) => (yes ? 'Yes' : badge('bad', 'No')),
    ),
    field('Log-likelihood', 'loglik', decimals(2)),
    field('AIC', 'aic', decimals(2)),
    field('BIC', 'bic', decimals(2)),
    field('Persistence', 'persistence', decimals(4)),
    field('Half-life,\ndays', 'half_life', decimals(1)),
    field('Long-run\nvolatility', 'long_run_volatility', loss),
  ];
}

function estimatesPart({ parameters }) {
  const field = (title, name) => numbers(title, (id) => parameters[id][name]);
  const ratio = (id) => (parameters[id].se_robust ? parameters[id].estimate / parameters[id].se_robust : null);
  const columns = [
    idColumn('Parameter'),
    field('Estimate', 'estimate'),
    field('Standard error', 'se'),
    field('Robust standard error', 'se_robust'),
    numbers('Robust t', ratio, decimals(2)),
    words(
      'Note',
      (id) => (parameters[id].fixed ? 'Fixed' : parameters[id].on_bound ? 'On a bound' : null),
      (text) => text,
    ),
  ];
  return part('Estimates', table('estimates', columns, Object.keys(parameters), ALL_ROWS));
}

function nestedPart({ nested = [] }) {
  const columns = [
    words('Simpler model', (row) => `${row.mean} ${row.model} ${row.dist}`),
    numbers('Likelihood ratio', (row) => row.statistic, decimals(2)),
    numbers('Degrees of freedom', (row) => row.df, whole),
    numbers('p-value', (row) => row.p_value, pValue),
  ];
  const reading = note('A small p-value says that the simpler model is not enough.');
  return nested.length > 0 && part('Against the models that it contains', table('nested', columns, nested), reading);
}

function fitDetails(choice) {
  const { label, charts } = choice.model;
  const fit = fitOf(choice.model);
  return [
    section(
      'Models, by AIC',
      table(
        'fits',
        fitColumns((model) => model),
        bestFits(choice.series),
        modelPicker(choice),
      ),
    ),
    section(
      label,
      fit.advice && el('p', fit.advice.text),
      estimatesPart(fit),
      charts && [returnsFigure(charts), volatilityFigure(charts), regimeFigures(charts), shapeFigures(charts)],
      diagnosticsPart(fit),
      nestedPart(fit),
    ),
  ];
}

const fitPage = {
  models: bestFits,
  overview: (choice) =>
    seriesSection([words('Series', (row) => row.name), ...fitColumns((row) => bestFits(row)[0])], choice),
  details: fitDetails,
};
