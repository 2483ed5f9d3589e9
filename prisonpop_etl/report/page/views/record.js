// How past projections turned out: those that were really published, and the backtest's.
const METHOD_COLOURS = { combined: COLOURS.blue, sarima: COLOURS.orange, censal_ratio: COLOURS.green, state_space: COLOURS.purple };
const ALL_ORIGINS = "all";
const MOST_ORIGINS_DRAWN = 12;

function pastFigure(kind) {
  const origins = column(DATA.past_projections, "id").filter((id) => id.startsWith(kind)).map((id) => id.split("/")[1]);
  const key = `${kind}.origin`;
  const chosen = linkedAmong(key, [ALL_ORIGINS, ...origins]);
  const isAll = chosen === ALL_ORIGINS;
  const drawn = isAll ? origins.slice(-MOST_ORIGINS_DRAWN) : [chosen];
  if (!drawn.length) return null;
  const past = drawn.map((origin) => {
    const rows = seriesRows("past_projections", `${kind}/${origin}`);
    const start = nation().history.find((row) => row.month === monthOf(origin) && row.persons != null);
    return {
      label: t("projected_from", { month: shortMonth(monthOf(origin)) }), colour: COLOURS.orange, isThin: isAll, group: isAll ? t("past_projections") : null,
      from: start && { x: start.month, y: start.persons }, points: isAll ? unobserved(rows, "persons", "projected") : projected(rows),
    };
  });
  const history = nation().history.filter((row) => row.month >= monthOf(drawn[0]) - 2 * YEAR);
  const options = [[ALL_ORIGINS, t("latest_origins", { count: Math.min(origins.length, MOST_ORIGINS_DRAWN) })], ...origins.map((origin) => [origin, monthName(monthOf(origin))])];
  return lineFigure({
    id: kind, title: t(`${kind}_title`), subtitle: t("past_subtitle"), topics: ["nation"], reach: [],
    series: [{ label: t("what_happened"), colour: COLOURS.blue, points: observed(history, "persons") }, ...past],
    controls: dropdown(key, t("origin"), options, chosen),
  });
}

function missesFigure(kind, level) {
  const misses = where(records("misses"), "kind", kind);
  return barFigure({
    id: `${kind}_misses_${level}`, title: t("misses_title", { kind: t(`${kind}_heading`), level }), topics: ["nation"], isModelled: true, format: percent,
    subtitle: t("misses_subtitle", { share: roundPercent((100 - level) / 200) }), needs: DATA.misses ? "no_ranges" : "needs_refresh",
    notes: [t(`${kind}_lead`), t("misses_note")], category: t("method"),
    series: [{ label: t("fell_below"), colour: COLOURS.blue }, { label: t("rose_above"), colour: COLOURS.orange }],
    rows: misses.map((row) => ({ label: named(row.method), cells: ["below", "above"].map((side) => ({ value: row[`${side}_${level}`] })) })),
  });
}

function errorsTable(kind) {
  const columns = [
    { label: t("method") }, { label: t("error_near"), format: percent }, { label: t("error_far"), format: percent },
    { label: t("within_95"), format: percent, isMinor: true }, { label: t("origins"), format: number },
  ];
  const rows = where(DATA.accuracy, "kind", kind).map((row) => ({ cells: [named(row.method), row.near, row.far, row.within_95, row.origins] }));
  return figure({ id: `${kind}_errors`, title: t(`${kind}_errors`), subtitle: t("errors_subtitle"), topics: ["nation"], isModelled: true, table: () => ({ columns, rows }) });
}

function verdictCards(kind) {
  const [errors, misses] = ["accuracy", "misses"].map((name) => where(where(records(name), "kind", kind), "method", "combined")[0]);
  const side = (key, share) => card(t(key), percent(share), t("of_months_outside"));
  return errors && cards(
    card(t("error_near"), percent(errors.near), t("combined")), card(t("error_far"), percent(errors.far), t("combined")),
    misses && [side("fell_below", misses.below_80), side("rose_above", misses.above_80)]);
}

function trials(kind) {
  if (!where(DATA.accuracy, "kind", kind).length) return [subheading(`${kind}_heading`), missing(`no_${kind}`)];
  return [
    subheading(`${kind}_heading`), paragraph("lead", t(`${kind}_lead`)), verdictCards(kind),
    pastFigure(kind), pair(missesFigure(kind, 80), missesFigure(kind, 95)), errorsTable(kind),
  ];
}

function methodsFigure() {
  const { now, history } = nation();
  const methods = Object.entries(METHOD_COLOURS).map(([method, colour]) =>
    ({ label: t(method), colour, points: unobserved(after(projectionBy(method), now), "persons", "projected") }));
  return lineFigure({
    id: "methods", title: t("methods_title"), subtitle: t("methods_subtitle"), topics: ["nation", "residents"], years: RECENT_YEARS, reach: [],
    series: [{ label: t("held"), colour: COLOURS.ink, points: observed(history, "persons") }, ...methods], notes: custodyNote(),
  });
}

function diagnostics() {
  const [{ model }] = DATA.model;
  const common = { subtitle: t("diagnostics_note", { model: model.replace("with drift", t("with_drift")) }), topics: ["nation"], isModelled: true, format: decimal, needs: "needs_years" };
  const points = (rows, x, y, sign = 1) => having(rows, y).map((row) => ({ x: row[x], y: sign * row[y] }));
  const guide = (label, own) => ({ label, group: t("if_noise"), colour: COLOURS.grey, isThin: true, step: Infinity, points: own });
  const { autocorrelations, residuals } = DATA;
  return pair(
    lineFigure({
      ...common, id: "acf", title: t("acf"), axis: t("lag"),
      series: [
        { label: t("acf"), colour: COLOURS.blue, mark: "columns", points: points(autocorrelations, "lag_months", "acf") },
        guide(t("upper_95"), points(autocorrelations, "lag_months", "bound_95")), guide(t("lower_95"), points(autocorrelations, "lag_months", "bound_95", -1)),
      ],
    }),
    lineFigure({
      ...common, id: "qq", title: t("qq"), axis: t("normal"),
      series: [{ label: t("residual"), colour: COLOURS.blue, mark: "dots", points: points(residuals, "quantile", "residual") }, guide(t("if_noise"), points(residuals, "quantile", "quantile"))],
    }));
}

function recordView() {
  const kinds = where(DATA.accuracy, "kind", "published").length ? ["published", "backtest"] : ["backtest", "published"];
  return [
    heading(t("record_heading")), kinds.map(trials),
    DATA.projections.length && [subheading("methods_heading"), methodsFigure(), DATA.model.length && diagnostics()],
  ];
}
