// Charts of a sample's distribution and memory, and of a model's response to a shock.

const BAND = '#e4edf8';
const points = (stored) => [column(stored.x), column(stored.y)];

/** Returns a curve's height at x, or null beyond its ends. */
function heightOf([xs, ys], x) {
  const next = xs.findIndex((each) => each >= x);
  if (next < 1) return null;
  return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}

function histogramFigure({ subject, histogram }, density) {
  const { from, width, counts, normal } = histogram;
  const x = counts.map((_, i) => from + (i + 0.5) * width);
  const total = counts.reduce((sum, count) => sum + count);
  const expected = (label, stored, colour, more) => {
    const law = points(stored);
    const values = x.map((centre) => heightOf(law, centre)).map((y) => (y == null ? null : y * total * width));
    return curve(label, values, colour, { name: decimals(1), ...more });
  };
  const series = [bars('Observed', counts, COLOURS.pale), expected('Normal', normal, COLOURS.second, DASHED)];
  if (density) series.push(expected('Model', density, COLOURS.model));
  const xName = (centre) => `${digits(centre - width / 2)} to ${digits(centre + width / 2)}`;
  return figure(`Histogram of ${subject}`, null, {
    x,
    series,
    xName,
    margin: width,
    yRange: including(0),
    yLabel: 'Count',
  });
}

function quantileFigure({ subject, qq }) {
  const [x, observed] = points(qq);
  const ofReturns = subject === 'returns';
  const caption = `Points below the line on the left, or above it on the right, are tails heavier than ${ofReturns ? 'normal' : 'the model gives'}.`;
  return figure(ofReturns ? 'QQ plot of returns' : 'QQ plot of normal scores', caption, {
    x,
    series: [curve('Expected', x, COLOURS.second, DASHED), dots('Observed', observed, COLOURS.model, 4)],
    margin: (x.at(-1) - x[0]) / 40,
    xLabel: 'Normal quantile',
    yLabel: 'Observed quantile',
  });
}

function autocorrelationFigure(title, meaning, index, limit) {
  const values = column(index);
  if (!values.length) return null;
  return figure(title, `${meaning} For independent values, 95% of the bars stay in the band.`, {
    x: values.map((_, i) => i + 1),
    series: [bars('Autocorrelation', values, COLOURS.model, 0.5)],
    behind: (plot) => shade(plot, -limit, limit, BAND),
    yRange: including(-1.5 * limit, 1.5 * limit),
    xName: (lag) => `Lag ${lag}`,
    xAxis: { incrs: [1, 2, 5, 10] },
    xLabel: 'Lag',
    margin: 1,
    height: 190,
  });
}

function pitFigure({ counts, low, high }) {
  const half = 0.5 / counts.length;
  const caption =
    'The pit is the forecast probability of a return at most as large. A right model gives level bars, 95% of them ending in the band.';
  return figure('Probability integral transform', caption, {
    x: counts.map((_, i) => (2 * i + 1) * half),
    series: [bars('Count', counts, `${COLOURS.model}99`)],
    behind: (plot) => shade(plot, low, high, BAND),
    xName: (centre) => `${brief(centre - half)} to ${brief(centre + half)}`,
    yRange: including(0, high),
    span: [0, 1],
    xLabel: 'pit',
    yLabel: 'Count',
  });
}

function newsImpactFigure(stored) {
  const [x, sigma] = points(stored);
  const caption =
    "The next day's volatility after a surprise on a day of median volatility. A steeper left arm means that falls raise risk more than rises do.";
  return figure('News impact', caption, {
    x,
    series: [curve('Volatility', sigma, COLOURS.model, { width: 2 })],
    xName: (shock) => `Surprise of ${charted(shock)}`,
    yName: charted,
    yUnit: run.unit,
    xLabel: `${returnName} less its mean${run.unit && ', %'}`,
  });
}

function shapeFigures({ shape, density, news_impact: impact }) {
  if (!shape) return null;
  const { subject, acf_limit: limit } = shape;
  return el(
    'div.grid',
    histogramFigure(shape, density),
    quantileFigure(shape),
    autocorrelationFigure(
      `Autocorrelation of ${subject}`,
      'Does one period foretell the direction of another?',
      shape.acf,
      limit,
    ),
    autocorrelationFigure(
      'Autocorrelation of their squares',
      'Do large moves come together?',
      shape.acf_squares,
      limit,
    ),
    shape.pit && pitFigure(shape.pit),
    impact && newsImpactFigure(impact),
  );
}
