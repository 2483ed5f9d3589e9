// Sliders for a change of policy. The arithmetic is in flows.js.
const CHANGES = ["admissions", "time_on_remand", "conviction_rate", "time_served", "release", "house_arrest", "new_places"];
const UNITS = { release: "people", house_arrest: "people", new_places: "places" };
const LARGEST_PERCENT = 50;
const LARGEST_SHARE_OF_SENTENCED = 0.25;

function sliderLimits(what) {
  const sentenced = DATA.scenario.stocks[1][1];
  const step = 10 ** Math.max(Math.floor(Math.log10(sentenced || 1)) - 2, 0);
  if (what in UNITS) return { min: 0, max: step * Math.floor((sentenced * LARGEST_SHARE_OF_SENTENCED) / step), step };
  const toCertainty = what === "conviction_rate" ? Math.floor(100 / DATA.scenario.conviction_rate - 100) : Infinity;
  return { min: -LARGEST_PERCENT, max: Math.min(LARGEST_PERCENT, toCertainty), step: 1 };
}

const canChange = (what) => "months_on_remand" in DATA.scenario.sources || !["time_on_remand", "conviction_rate"].includes(what);
const amountOf = (what, amount) => (what in UNITS ? number(amount) : `${amount > 0 ? "+" : ""}${roundPercent(amount / 100)}`);

// A link may have been edited, or made for other figures.
function linkedChange() {
  return Object.fromEntries(CHANGES.map((what) => {
    const { min, max, step } = sliderLimits(what);
    const asked = (canChange(what) && Math.round(Number(linked(what)) / step) * step) || 0;
    return [what, Math.min(Math.max(asked, min), max)];
  }));
}

function ratesNote() {
  const rates = Object.entries(DATA.scenario.sources).map(([name, source]) =>
    `${t(`assumed_${name}`, { rate: (name === "conviction_rate" ? percent : tenths)(DATA.scenario[name]) })} (${t(`from_${source}`)})`);
  return t("rates_note", { rates: rates.join("; ") });
}

function scenarioOutcome() {
  const [change, area, baseline] = [linkedChange(), nation(), projectionBy("combined")];
  const differences = scenarioDifferences(DATA.scenario, change);
  const rows = baseline.map((row, n) => ({ month: row.month, persons: row.persons + differences[n] }));
  const [last, capacity] = [rows.at(-1), area.places && area.places.capacity + change.new_places];
  const made = Object.entries(change).filter(([, amount]) => amount);
  const toml = made.map(([what, amount]) => `[[change]]\nwhat = "${what}"\n${UNITS[what] ?? "percent"} = ${amount}`).join("\n\n");
  const described = made.map(([what, amount]) => `${t(`change_${what}`)}: ${amountOf(what, amount)}.`).join(" ");
  const outcome = cards(
    card(t("held"), number(last.persons), cardDate(last.month, "hypothetical")),
    card(t("difference"), signed(differences.at(-1)), t("against_baseline")),
    card(t("person_years"), signed(sum(differences) / YEAR), t("accumulated")),
    card(t("overcrowding"), percent(overcrowding(last.persons, capacity)), area.places ? t("of_places", { places: number(capacity) }) : t("no_capacity")));
  const chart = lineFigure({
    id: "scenario", title: t("scenario_title"), subtitle: described || t("move_a_slider"), topics: ["nation", "flows", "durations"], years: RECENT_YEARS, reach: [],
    series: [
      { label: t("scenario"), colour: COLOURS.orange, from: { x: area.now.month, y: area.now.persons }, points: unobserved(rows, "persons", "hypothetical") },
      { ...heldSeries(area), label: t("without_change") }, placesSeries(area, area.ahead, change.new_places),
    ],
    notes: [ratesNote(), custodyNote()],
  });
  return present([outcome, chart, made.length && folded(t("as_file"), paragraph("", t("as_file_note")), element("pre", {}, toml))]);
}

function scenariosView() {
  if (!nation().ahead.length) return [heading(t("scenarios_heading")), missing("needs_years")];
  if (!DATA.scenario) return [heading(t("scenarios_heading")), missing("needs_rates")];
  const outcome = box("outcome", scenarioOutcome());
  // On a phone the chart is below the sliders, out of sight.
  const echo = element("p", { class: "echo", role: "status" });
  const tell = () => (echo.textContent = t("echo", {
    difference: signed(scenarioDifferences(DATA.scenario, linkedChange()).at(-1)), month: monthName(nation().ahead.at(-1).month),
  }));
  const sliders = Object.entries(linkedChange()).filter(([what]) => canChange(what)).map(([what, amount]) => {
    const output = element("strong", {}, amountOf(what, amount));
    // The address is written at the end of a drag, since browsers limit how often it may be.
    const input = element("input", { type: "range", id: what, ...sliderLimits(what), value: amount, onchange: writeLink });
    input.oninput = () => {
      remember(what, input.valueAsNumber || "");
      output.textContent = amountOf(what, input.valueAsNumber);
      outcome.replaceChildren(...scenarioOutcome());
      drawPlots();
      tell();
    };
    return element("label", {}, t(`change_${what}`), output, input);
  });
  const reset = () => {
    CHANGES.forEach((what) => remember(what, ""));
    choose("view", "scenarios");
  };
  tell();
  return [
    heading(t("scenarios_heading")), paragraph("lead", t("scenarios_lead")),
    box("workbench", box("sliders", sliders, element("button", { id: "reset", onclick: reset }, t("reset")), echo), outcome),
  ];
}
