// The reader's choice of series, model and level. Only that choice is drawn, however large the grid.

function seriesSection(columns, choice) {
  const picker = { pick: (series) => choose({ series }), picked: (series) => series === choice.series };
  return section('Series', table('series', columns, run.series, picker));
}

function menu(title, names, current, pick) {
  if (names.length < 2) return null;
  const select = el(
    'select',
    names.map((name) => el('option', name)),
  );
  Object.assign(select, { id: title, selectedIndex: current, onchange: () => pick(select.selectedIndex) });
  return el('label', title, select);
}

function pickerBar(page, { series, model, level }) {
  const models = page.models(series);
  const menus = [
    menu(
      'Series',
      run.series.map(({ name }) => name),
      run.series.indexOf(series),
      (i) => choose({ series: run.series[i] }),
    ),
    menu(
      'Model',
      models.map(({ label }) => label),
      models.indexOf(model),
      (i) => choose({ model: models[i] }),
    ),
    menu('Level', page.levels?.(series) ?? [], level, (i) => choose({ level: i })),
  ];
  return menus.some(Boolean) && el('nav.picker', menus);
}
