// Regions and establishments: all of them, and each one.
const MOST_RANKED = 10;
const FIRST_LISTED = 15;

// Only places counted in the same month are set against the people.
const crowdingOf = ({ now }) => ({ value: overcrowding(now.persons, now.capacity), status: computedFrom(now.provenance, now.capacity_provenance) });
const byCrowding = (areas) => areas.toSorted((a, b) => b.isCurrent - a.isCurrent || (crowdingOf(b).value ?? -1) - (crowdingOf(a).value ?? -1));
const breadcrumbs = (...links) => paragraph("breadcrumbs", present(links).map((link) => [link, " › "]));
const lastSeen = (subject) => !subject.isCurrent && t("last_seen", { month: monthName(subject.now.month) });

function crowdingFigure(id, titleKey, areas) {
  const ranked = byCrowding(areas).filter((area) => area.isCurrent && crowdingOf(area).value != null).slice(0, MOST_RANKED);
  const label = (area) => (area.topic === "region" ? area.name : `${area.id} · ${area.name}`);
  return barFigure({
    id, title: t(titleKey), topics: distinct(areas, "topic"), format: percent, needs: areas.length ? "no_overcrowding" : "needs_areas",
    subtitle: ranked.length && `${t("in_month", { month: monthName(ranked[0].now.month) })} ${t("overcrowding_subtitle")}`,
    category: t(areas[0]?.topic ?? "region"), series: [{ label: t("overcrowding"), colour: COLOURS.orange }],
    rows: ranked.map((area) => ({ label: label(area), href: linkOf(area), cells: [crowdingOf(area)] })),
  });
}

function areasTable(id, title, areas) {
  const [{ topic }] = areas;
  const [current] = where(areas, "isCurrent", true);
  const later = areas.find((area) => area.expected)?.expected.month;
  const columns = [
    { label: t(topic) }, { label: t("month"), format: shortMonth, isForFile: true },
    { label: t("held"), format: number }, { label: t("capacity"), format: number, isMinor: true },
    { label: t("shortfall"), format: number }, { label: t("overcrowding"), format: percent },
    ...(later ? ["held_later", "shortfall_later"] : []).map((key) =>
      ({ label: t(key, { month: shortMonth(later) }), format: number, isMinor: true, isStatusInLabel: true })),
    ...(topic === "establishment" ? ["code", "region"] : []).map((key) => ({ label: t(key), isForFile: true })),
  ];
  const rows = byCrowding(areas).map((area) => {
    const { now, places } = area;
    const crowding = crowdingOf(area);
    const expected = area.ahead.find((row) => row.month === later)?.persons;
    const less = (persons, capacity) => (persons == null || capacity == null ? null : persons - capacity);
    const cells = [
      area.name, now.month, { value: now.persons, status: now.provenance }, { value: now.capacity, status: now.capacity_provenance },
      { value: less(now.persons, now.capacity), status: crowding.status }, crowding,
      ...(later ? [expected, less(expected, places?.capacity)] : []).map((value) => ({ value, status: "projected" })),
      ...(topic === "establishment" ? [area.id, area.region && regionName(area.region)] : []),
    ];
    return { href: linkOf(area), detail: present([detailOf(area), lastSeen(area)]).join(" · "), cells };
  });
  return figure({
    id, title, subtitle: current && t("in_month", { month: monthName(current.now.month) }), topics: [topic], isModelled: Boolean(later),
    notes: [t("table_note"), later && t("table_projection_note")], table: () => ({ columns, rows, firstRows: FIRST_LISTED }),
  });
}

// The list follows the box as one types, and the box keeps its focus.
function filteredList(label, subjects, tableOf) {
  const results = box("");
  const count = element("span", { role: "status" });
  const input = element("input", { id: "filter", type: "search", autocomplete: "off", value: linked("filter") });
  function update() {
    const found = matching(subjects, input.value);
    count.textContent = t("count_of", { count: number(found.length), all: number(subjects.length) });
    results.replaceChildren(found.length ? tableOf(found) : missing("no_match"));
  }
  input.oninput = () => {
    remember("filter", input.value);
    writeLink();
    update();
  };
  update();
  return [box("filter", element("label", { for: "filter" }, label), input, count), results];
}

function regionsView() {
  if (!regions().length) return [heading(t("regions")), missing("needs_areas")];
  return [heading(t("regions")), paragraph("lead", t("regions_lead")), areasTable("regions", t("regions_table"), regions()), crowdingFigure("crowding", "regions_title", regions())];
}

function establishmentsView() {
  const all = establishments();
  if (!all.length) return [heading(t("establishments")), missing("needs_areas")];
  const known = all.filter((area) => area.isCurrent && area.now.capacity != null);
  const excesses = known.map(({ now }) => now.persons - now.capacity).filter((excess) => excess > 0);
  return [
    heading(t("establishments")),
    known.length && paragraph("lead", t("establishments_lead", { over: number(excesses.length), all: number(known.length), places: number(sum(excesses)) })),
    filteredList(t("filter_establishments"), all, (found) => areasTable("establishments", t("establishments_table"), found)),
    crowdingFigure("crowded", "crowded_title", all),
  ];
}

function areaView(area) {
  const region = regions().find(({ id }) => id === area.region);
  const within = area.topic === "region" ? where(establishments(), "region", area.id) : [];
  const former = (area.formerNames ?? []).map(({ name, last_month }) => t("name_until", { name, month: monthName(monthOf(last_month)) }));
  return [
    breadcrumbs(anchor(linkTo(`${area.topic}s`), t(`${area.topic}s`)), region && anchor(linkOf(region), nameOf(region))),
    heading(nameOf(area)),
    detailOf(area) && paragraph("lead", detailOf(area), former.length && `. ${t("former_names", { names: former.join("; ") })}`),
    !area.isCurrent && paragraph("warning", t("no_longer_listed", { month: monthName(area.now.month) })),
    cards(areaCards(area)), heldFigure(area), overcrowdingFigure(area), splitFigures(area, t("held_subtitle")),
    within.length && areasTable("establishments", t("establishments_of", { name: nameOf(area) }), within),
  ];
}
