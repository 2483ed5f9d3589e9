// A figure of series, with a choice of how many years of history to show.
const PERIODS = [5, 10, 20];
const RECENT_YEARS = 5;
const USUAL_YEARS = 10;
const ALL_YEARS = "all";

const withPoints = (series) => series.filter((own) => own?.points.length);

function periodOf(id, series, usual) {
  const [first, last] = extent(column(series.flatMap((own) => own.points).filter(isObserved), "x"));
  const offered = PERIODS.filter((years) => years * YEAR < last - first);
  const chosen = linkedAmong(`${id}.years`, [...offered, ALL_YEARS], offered.includes(usual) ? usual : ALL_YEARS);
  const options = [...offered.map((years) => [years, t("years", { years })]), [ALL_YEARS, t("all_years")]];
  return {
    from: chosen === ALL_YEARS ? first : last - chosen * YEAR, to: last,
    control: offered.length > 0 && switches(`${id}.years`, t("period"), options, chosen),
  };
}

function lineFigure(own) {
  const series = withPoints(own.series);
  if (!series.length) return absent(own.title, own.needs);
  const period = own.axis ? {} : periodOf(own.id, series, own.years);
  const isShown = (point) => !(Number.isFinite(period.from) && point.x < period.from);
  const events = (own.events ?? []).filter(({ month }) => month >= period.from && month <= period.to);
  const chart = { ...own, events, series: withPoints(series.map((one) => ({ ...one, points: one.points.filter(isShown) }))) };
  return figure({
    ...own,
    notes: [own.notes, events.map((event, n) => `(${n + 1})\u00a0${named(event.name, "event ")}.`)],
    isModelled: own.isModelled || !series.every((one) => one.points.every(isObserved)),
    controls: [period.control, own.controls],
    draw: (width, height) => lineChart(chart, width, height),
    onDrawn: (plot, drawn) => addReadout(plot, chart, drawn),
    table: () => {
      const { columns, rows } = tableOfLines(chart);
      return { columns, rows: own.axis ? rows : rows.reverse() };
    },
    wholeTable: () => tableOfLines({ ...chart, series }),
  });
}
