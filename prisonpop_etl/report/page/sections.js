const MARKS = { reported: "●", derived: "●", corrected: "◆", estimated: "◐", imputed: "○" };

function opening() {
  const [about] = DATA.about;
  const button = element("button", { id: "language", onclick: switchLanguage }, t("other_language"));
  const heading = element("header", {}, element("h1", {}, t("title")), button);
  const warnings = [about.simulated ? paragraph("warning", t("simulated")) : null];
  if (!about.last_month) return [heading, ...warnings, missing("needs_totals")];
  const now = having(DATA.population, "persons").at(-1);
  const ahead = projectionBy("combined").filter((row) => row.month > now.month);
  for (const method of distinct(DATA.projections, "method")) {
    const { origin } = projectionBy(method)[0];
    if (origin < now.month) warnings.push(paragraph("warning", t("earlier_projection", { method: t(method), month: monthName(origin) })));
  }
  const cards = [card(t("held"), number(now.persons), monthName(now.month))];
  for (const row of [...new Set([ahead[11], ahead[35] ?? ahead.at(-1)])].filter(Boolean)) {
    const range = t("likely", { month: monthName(row.month), lower: number(row.lower_80), upper: number(row.upper_80) });
    cards.push(card(t("in_months", { months: ahead.indexOf(row) + 1 }), number(row.persons), range));
  }
  const places = lastCapacity();
  if (places) cards.push(card(t("shortfall"), number(now.persons - places.capacity), t("places_in", { places: number(places.capacity), month: monthName(places.month) })));
  const age = Math.floor((Date.now() - new Date(now.month)) / 2.63e9) - 1;
  const freshness = t("freshness", { month: monthName(now.month), day: dated(about.retrieved_on, { dateStyle: "long" }) });
  const caveats = [t("police_stations"), age > 3 ? t("stale", { months: age }) : ""].join(" ");
  return [heading, paragraph("note", freshness), ...warnings, box("cards", cards), paragraph("warning", caveats)];
}

function outlook() {
  if (!DATA.projections.length) return [];
  const events = DATA.events.filter((event) => event.first_month >= DATA.about[0].first_month && event.first_month <= DATA.about[0].last_month);
  const key = events.map((event, n) => `${n + 1}\u00a0${t(event.name)}`).join(" · ");
  const methods = distinct(DATA.projections, "method").map((method) => line(projectionBy(method), "persons", method));
  const scores = DATA.accuracy.map((row) => [t(row.method), percent(row.near), percent(row.far), percent(row.held), number(row.origins)]);
  return [
    section("history", fanChart(events), paragraph("note", key)),
    scenarioSection(),
    section("methods", paragraph("note", t("methods_note")), box("panels",
      panel(t("projections"), chart([line(recentHistory(), "persons", "held"), ...methods], { height: 340 })),
      panel(t("past_errors"), scores.length ? table(["method", "error_near", "error_far", "held_95", "origins"], scores) : missing("needs_years")))),
  ];
}

function places() {
  const counts = (row) => [percent(row.overcrowding), number(row.persons), number(row.capacity)];
  const headings = ["overcrowding", "held", "capacity"];
  const regions = DATA.regions.map((row) => [t(row.region), ...counts(row), number(row.shortfall)]);
  const crowded = DATA.crowded.map((row) => [`${row.establishment} ${row.name ?? ""}`, ...counts(row)]);
  const titled = (key, rows) => (rows.length ? `${t(key)}, ${monthName(rows[0].month)}` : t(key));
  return section("where", box("panels",
    panel(titled("regions", DATA.regions), regions.length ? table(["region", ...headings, "shortfall_12"], regions) : missing("needs_areas")),
    panel(titled("most_crowded", DATA.crowded), crowded.length ? table(["establishment", ...headings], crowded) : missing("needs_areas"))));
}

function people() {
  const lines = (key, need, ...series) => panel(t(key), series.flat().length ? chart(series, { yaxis: { rangemode: "tozero" } }) : missing(need));
  const [ages] = DATA.pyramid;
  const byAge = (key) => (ages ? `${t(key)}, ${monthName(ages.month)}${isFilledIn(ages) ? ` (${t("filled_in")})` : ""}` : t(key));
  return section("who", box("panels",
    lines("rate_by_sex", "needs_residents", line(DATA.rates, "male_rate_per_100k", "male"), line(DATA.rates, "female_rate_per_100k", "female")),
    lines("by_status", "needs_status", line(DATA.population, "sentenced", "sentenced"), line(DATA.population, "pretrial", "pretrial")),
    panel(byAge("pyramid"), ages ? ageBars("persons", true) : missing("needs_ages")),
    panel(byAge("rate_by_age"), ages?.rate == null ? missing(ages ? "needs_residents" : "needs_ages") : ageBars("rate", false))),
    lines("backcast", "needs_residents", line(DATA.backcast, "observed", "held"), line(DATA.backcast, "expected", "at_base_rates")));
}

function offences() {
  const panels = distinct(DATA.offences, "offence").map((offence) => {
    const rows = DATA.offences.filter((row) => row.offence === offence);
    const lines = ["sentenced", "pretrial"].map((status) => line(rows, status, status));
    return panel(`${rows[0][language] || rows[0].es} (art. ${offence})`, chart(lines, { height: 210, yaxis: { rangemode: "tozero" } }));
  });
  return section("offences", paragraph("note", t("charges_note")), panels.length ? box("panels small", panels) : missing("needs_offences"));
}

function quality() {
  const tables = ["population", "by_region", "by_establishment", "by_age", "by_offence"];
  const years = new Map();
  for (const row of DATA.coverage) {
    const [year, month] = row.month.split("-");
    if (!years.has(year)) years.set(year, tables.map(() => Array(12).fill("·")));
    tables.forEach((name, n) => (years.get(year)[n][month - 1] = MARKS[row[name]] ?? "·"));
  }
  const coverage = [...years].reverse().map(([year, marks]) => [year, ...marks.map((months) => months.join(""))]);
  const list = (lines) => element("ul", { lang: "en" }, lines.map((parts) => element("li", {}, parts.filter(Boolean).join(": "))));
  return section("quality",
    panel(t("coverage"), paragraph("note", t("coverage_note")), table(["year", ...tables], coverage, "marks")),
    panel(t("set_aside", { count: DATA.set_aside.length, files: DATA.about[0].files }), list(DATA.set_aside.map((file) => [file.name, file.message]))),
    DATA.questions === null ? null : paragraph(DATA.questions ? "warning" : "note", t("open_questions", { count: DATA.questions })),
    folded(t("findings", { count: DATA.findings.length }), list(DATA.findings.map((row) => [t(row.severity), row.file_name, row.month?.slice(0, 7), row.message]))));
}

function render() {
  const [{ model } = {}] = DATA.model;
  const diagnostics = model ? [paragraph("note", t("diagnostics_note", { model: model.replace("with drift", t("with_drift")) })), box("panels", diagnosticCharts())] : [missing("needs_years")];
  document.documentElement.lang = language;
  document.title = t("title");
  document.querySelectorAll(".chart").forEach((node) => Plotly.purge(node));
  const parts = [...opening(), ...outlook(), places(), people(), offences(), section("diagnostics", diagnostics), quality()];
  document.querySelector("main").replaceChildren(...parts.filter(Boolean));
  undrawn.splice(0).forEach((drawChart) => drawChart());
}

function switchLanguage() {
  language = language === "es" ? "en" : "es";
  render();
  document.getElementById("language").focus();
}

// Paper is narrower than most screens, and charts do not follow it by themselves.
addEventListener("beforeprint", () => {
  document.querySelector("main").style.width = "700px";
  render();
  document.querySelectorAll("details").forEach((node) => (node.open = true));
});
addEventListener("afterprint", () => {
  document.querySelector("main").style.width = "";
  render();
});
render();
