// The cards and charts that the nation, a region and an establishment all have.
const heldSeries = (area, ahead = area.ahead) =>
  ({ label: t("held"), colour: COLOURS.blue, points: [...observed(area.history, "persons"), ...projected(ahead)] });

// Projections take the places to stay at their last count.
function placesSeries(area, ahead = area.ahead, added = 0) {
  const kept = area.places ? ahead.filter((row) => row.month > area.places.month) : [];
  const assumed = kept.map((row) => ({ x: row.month, y: area.places.capacity + added, status: "assumed" }));
  return { label: t("capacity"), colour: COLOURS.grey, points: [...observed(area.history, "capacity", "capacity_provenance"), ...assumed] };
}

const rangeOf = (row) => Number.isFinite(row.lower_80) && t("range_from", { level: 80, lower: number(row.lower_80), upper: number(row.upper_80) });
const cardDate = (month, status) => element("span", {}, monthName(month), statusTag(status));
const placesNote = (area) => (area.places ? area.ahead.length && t("places_kept", { month: monthName(area.places.month) }) : t("no_capacity"));

function expectedCard(expected, name = "persons", label = t("expected")) {
  if (!expected) return card(label, UNKNOWN, t("no_projection"));
  return card(label, number(expected[name]), cardDate(expected.month, "projected"), rangeOf(expected));
}

function areaCards({ now, places, expected }) {
  const held = card(t("held"), number(now.persons), cardDate(now.month, now.provenance));
  if (!places) return [held, expectedCard(expected), card(t("shortfall"), UNKNOWN, t("no_capacity"))];
  const shortfall = (row) => row.persons - places.capacity;
  const crowding = overcrowding(now.persons, places.capacity);
  const later = expected && t(shortfall(expected) < 0 ? "spare_later" : "short_later", { count: number(Math.abs(shortfall(expected))), month: monthName(expected.month) });
  return [
    held, expectedCard(expected),
    card(t(shortfall(now) < 0 ? "spare" : "shortfall"), number(Math.abs(shortfall(now))),
      element("span", {}, t("places_in", { places: number(places.capacity), month: monthName(places.month) }), statusTag(places.capacity_provenance)),
      crowding > 0 && t("overcrowding_is", { share: percent(crowding) }), later),
  ];
}

function heldFigure(area, { series = [], notes = [], ...more } = {}) {
  const method = area.topic === "nation" ? "" : t(`${area.topic}_method`);
  return lineFigure({
    id: "held", title: t("held_title", { name: fullNameOf(area) }), subtitle: t("held_subtitle"), topics: [area.topic], years: USUAL_YEARS,
    series: [heldSeries(area), placesSeries(area), ...series],
    notes: [area.ahead.length ? method : t("no_projection"), placesNote(area), notes], ...more,
  });
}

function overcrowdingFigure(area) {
  const known = area.history.map((row) =>
    ({ month: row.month, share: overcrowding(row.persons, row.capacity), provenance: computedFrom(row.provenance, row.capacity_provenance) }));
  const ahead = area.ahead.map((row) => {
    const shares = ["persons", ...BOUNDS].map((name) => [name, overcrowding(row[name], area.places?.capacity)]);
    return { month: row.month, ...Object.fromEntries(shares) };
  });
  return lineFigure({
    id: "overcrowding", title: t("overcrowding_title", { name: fullNameOf(area) }), subtitle: t("overcrowding_subtitle"),
    topics: [area.topic], years: USUAL_YEARS, format: percent, needs: "no_overcrowding",
    series: [{ label: t("overcrowding"), colour: COLOURS.orange, points: [...observed(known, "share"), ...projected(ahead)] }],
    notes: [placesNote(area), area.topic === "nation" && area.ahead.length && custodyNote()],
  });
}

function splitFigures(subject, subtitle) {
  const parts = { status: ["sentenced", "pretrial"], sex: ["male", "female"] };
  return pair(Object.entries(parts).map(([split, names]) => lineFigure({
    id: `by_${split}`, title: t(`by_${split}_title`, { name: fullNameOf(subject) }), subtitle, topics: [subject.topic], needs: `needs_${split}`,
    series: names.map((name, n) => ({ label: t(name), colour: [COLOURS.green, COLOURS.purple][n], points: observed(subject.history, name, `${split}_provenance`) })),
  })));
}
