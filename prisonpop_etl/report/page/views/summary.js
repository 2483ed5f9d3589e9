// The answer: how many are held, how many are expected, and how many places are missing.
const STALE_AFTER_MONTHS = 3;
const EXPLORED = ["establishments", "offences", "outlook", "flows", "scenarios", "record"];

function answer({ now, expected, places }) {
  const shortfall = places && now.persons - places.capacity;
  return present([
    t(FILLED_IN.includes(now.provenance) ? "answer_estimated" : "answer_held", { count: number(now.persons), month: monthName(now.month) }),
    expected && t("answer_expected", { count: number(expected.persons), month: monthName(expected.month) }),
    places && t(shortfall < 0 ? "answer_spare" : "answer_short", { count: number(Math.abs(shortfall)) }),
    places && places.month !== now.month && t("answer_places_of", { month: monthName(places.month) }),
  ]).join(" ");
}

function cautions({ now, ahead }) {
  const age = monthOf(new Date().toISOString()) - now.month - 1;
  const failed = distinct(DATA.projections, "method").map((method) => projectionBy(method)[0]).filter((row) => monthOf(row.origin) < now.month);
  return present([
    age > STALE_AFTER_MONTHS && t(ahead.length ? "stale" : "stale_count", { months: number(age) }),
    failed.map((row) => t("earlier_projection", { method: named(row.method), month: monthName(monthOf(row.origin)) })),
    DATA.questions?.[0].open && t("open_questions", { count: number(DATA.questions[0].open) }),
  ]).map((text) => paragraph("warning", text));
}

function nationalFigure() {
  const showsEvents = linked("events") === "on";
  const { history, now } = nation();
  const events = DATA.events.map(({ name, first_month }) => ({ name, month: monthOf(first_month) }))
    .filter(({ month }) => month >= history[0].month && month <= now.month);
  const toggle = element("button", { id: "events", "aria-pressed": showsEvents, onclick: () => choose("events", showsEvents ? "" : "on") }, t("events"));
  return heldFigure(nation(), {
    series: [everyoneSeries()], notes: custodyNote(), topics: ["nation", "custody"],
    controls: events.length && box("switches", toggle), events: showsEvents ? events : [],
  });
}

// On paper there is nothing to click, so the brief takes in the heart of the other views.
function restOfBrief() {
  return [
    regions().length && areasTable("regions", t("regions_table"), regions()),
    outlookRows().length && [assumptionsFigure(), outlookTable()],
    establishments().length && crowdingFigure("crowded", "crowded_title", establishments()),
    DATA.flows?.length && entriesFigure(),
    where(records("misses"), "kind", "backtest").length && missesFigure("backtest", 80),
  ];
}

function summaryView() {
  const area = nation();
  const ways = EXPLORED.map((view) => anchor(linkTo(view), element("strong", {}, t(view)), t(`${view}_blurb`)));
  return [
    heading(answer(area)), cards(areaCards(area), custodyCard()), cautions(area), nationalFigure(),
    isPrinting ? restOfBrief() : [
      pair(overcrowdingFigure(area), regions().length && crowdingFigure("crowding", "regions_title", regions())),
      subheading("explore"), box("ways", ways),
    ],
  ];
}
