const change = { admissions: 0, time_on_remand: 0, conviction_rate: 0, time_served: 0, release: 0, house_arrest: 0, new_places: 0 };
const UNITS = { release: "people", house_arrest: "people", new_places: "places" };

function sliderLimits(what) {
  const step = 10 ** Math.max(Math.floor(Math.log10(DATA.scenario.stocks[1][1] || 1)) - 2, 0);
  if (what in UNITS) return { min: 0, max: step * Math.floor(DATA.scenario.stocks[1][1] / 4 / step), step };
  const toCertainty = Math.floor(100 / DATA.scenario.conviction_rate - 100);
  return { min: -50, max: what === "conviction_rate" ? Math.min(50, toCertainty) : 50, step: 1 };
}

function asToml() {
  const chosen = Object.entries(change).filter(([, amount]) => amount);
  return chosen.map(([what, amount]) => `[[change]]\nwhat = "${what}"\n${UNITS[what] ?? "percent"} = ${amount}`).join("\n\n");
}

function scenarioSection() {
  if (!DATA.scenario) return section("what_if", missing("needs_status"));
  const baseline = projectionBy("combined");
  const [plot, cards, toml] = [box("chart"), element("div", { className: "cards", id: "outcome", ariaLive: "polite" }), element("pre", {})];

  function update() {
    const differences = scenarioDifferences(DATA.scenario, change);
    const capacity = lastCapacity() ? lastCapacity().capacity + change.new_places : null;
    const rows = baseline.map((row, n) => ({ month: row.month, persons: row.persons + differences[n], capacity }));
    const last = rows.at(-1);
    cards.replaceChildren(
      card(t("held"), number(last.persons), monthName(last.month)),
      card(t("difference"), signed(differences.at(-1)), t("against_baseline")),
      card(t("person_years"), signed(sum(differences) / 12), t("accumulated")),
      card(t("overcrowding"), percent(capacity && last.persons / capacity - 1), t("of_places", { places: number(capacity) })),
    );
    toml.textContent = asToml();
    const traces = [line(recentHistory(), "persons", "held"), line(baseline, "persons", "combined"), band(baseline, 80), line(rows, "persons", "scenario"), line(rows, "capacity", "capacity")];
    draw(plot, traces.flat(), { height: 340 });
  }

  const isByStatus = "months_on_remand" in DATA.scenario.sources;
  const sliders = Object.keys(change).filter((what) => isByStatus || !["time_on_remand", "conviction_rate"].includes(what)).map((what) => {
    const shown = () => (what in UNITS ? number(change[what]) : `${signed(change[what])} %`);
    const output = element("output", {}, shown());
    const input = element("input", { type: "range", id: what, ...sliderLimits(what), value: change[what] });
    input.oninput = () => {
      change[what] = input.valueAsNumber;
      output.textContent = shown();
      update();
    };
    return element("label", { htmlFor: what }, t(what), output, input);
  });
  undrawn.push(update);
  const assumed = Object.entries(DATA.scenario.sources).map(([name, source]) =>
    `${t(`assumed_${name}`, { rate: (name === "conviction_rate" ? percent : number)(DATA.scenario[name]) })} (${t(`from_${source}`)})`);
  return section("what_if", paragraph("note", t("what_if_note")), box("sliders", sliders), cards, plot, paragraph("note", t("rates_note", { rates: assumed.join("; ") })), folded(t("as_file"), toml));
}
