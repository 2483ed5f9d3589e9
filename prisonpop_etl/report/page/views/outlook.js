// The next ten years. What has a probability is kept apart from what is only assumed.
const ASSUMPTIONS = { high: COLOURS.orange, central: COLOURS.purple, low: COLOURS.green };

const outlookRows = () => after(records("outlook"), nation().now);
const yearlyChange = (row, name) => (row[name] / row.central) ** (1 / row.years_ahead) - 1;

function outlookFigure(own) {
  const rows = outlookRows();
  return lineFigure({
    ...own, years: USUAL_YEARS, topics: ["nation", "custody", "residents"],
    series: [...own.series, placesSeries(nation(), rows), everyoneSeries()], notes: [own.notes, placesNote(nation()), custodyNote()],
    // One scale for both charts, so that they compare.
    reach: [0, ...column(rows, "upper_95"), ...column(rows, "high")],
  });
}

function assumptionsFigure() {
  const [rows, { now }] = [outlookRows(), nation()];
  const last = rows.at(-1);
  const series = Object.entries(ASSUMPTIONS).map(([name, colour]) =>
    ({ label: t(name === "central" ? "middle" : name), colour, from: { x: now.month, y: now.persons }, points: unobserved(rows, name, "assumed") }));
  return outlookFigure({
    id: "assumptions", title: t("assumptions_title"), series: [heldSeries(nation(), []), ...series],
    subtitle: t("assumptions_subtitle", { low: roundPercent(-yearlyChange(last, "low")), high: roundPercent(yearlyChange(last, "high")) }),
    notes: last.central === rows[0].central && t("residents_constant"),
  });
}

function outlookTable() {
  const names = ["persons", "lower_80", "upper_80", "shortfall", "places_for_80", "places_for_95", "low", "central", "high"];
  const labels = { persons: "combined", central: "middle", shortfall: "shortfall_expected" };
  const columns = names.map((name) => ({ label: t(labels[name] ?? name), format: number }));
  const rows = outlookRows().map((row) => ({ cells: [row.month, ...names.map((name) => row[name] == null ? null : Math.round(row[name]))] }));
  return figure({
    id: "years", title: t("outlook_table"), subtitle: t("outlook_table_subtitle"), topics: ["nation", "residents"], isModelled: true,
    notes: [t("outlook_table_note"), placesNote(nation())], table: () => ({ columns: [{ label: t("month"), format: shortMonth }, ...columns], rows }),
  });
}

function outlookView() {
  const last = outlookRows().at(-1);
  if (!last) return [heading(t("outlook_heading")), missing(DATA.outlook ? "needs_years" : "needs_refresh")];
  return [
    heading(t("outlook_heading")), paragraph("lead", t("outlook_lead")),
    cards(expectedCard(last), card(t("places_for_80"), number(last.places_for_80), cardDate(last.month, "projected"), t("places_in_all")), custodyCard()),
    outlookFigure({ id: "probable", title: t("probable_title"), subtitle: t("probable_subtitle"), series: [heldSeries(nation(), outlookRows())] }),
    assumptionsFigure(), outlookTable(),
  ];
}
