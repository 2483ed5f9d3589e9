// Entries and exits, what they leave unexplained, and durations.

// A year's flow can stand beside its months', so only one span is drawn at a time.
function flowsOfOneSpan() {
  const flows = records("flows");
  const spans = distinct(flows, "span").sort((a, b) => where(flows, "span", b).length - where(flows, "span", a).length);
  const span = linkedAmong("span", spans);
  const wording = (months) => (months === 1 ? t("each_month") : t("each_span", { months }));
  const options = spans.toSorted((a, b) => a - b).map((months) => [months, wording(months)]);
  return { rows: where(flows, "span", span), step: span, period: `${wording(span)}.`, control: spans.length > 1 && dropdown("span", t("period"), options, span) };
}

function entriesFigure() {
  const { rows, step, period, control } = flowsOfOneSpan();
  return lineFigure({
    id: "entries", title: t("entries_title"), subtitle: period, topics: ["flows"], controls: control, needs: DATA.flows ? "needs_flows" : "needs_refresh",
    series: [["admissions", COLOURS.blue], ["releases", COLOURS.orange]].map(([name, colour]) => ({ label: t(name), colour, step, points: observed(rows, name) })),
  });
}

function gapFigure() {
  const { rows, step, period } = flowsOfOneSpan();
  const gaps = rows.map((row) => ({ ...row, provenance: computedFrom(row.provenance) }));
  return lineFigure({
    id: "gap", title: t("gap_title"), subtitle: `${period} ${t("gap_subtitle")}`, topics: ["flows", "nation"], format: signed, needs: "needs_gap",
    series: [{ label: t("gap"), colour: COLOURS.purple, mark: "columns", step, points: observed(gaps, "gap") }], notes: t("gap_note"),
  });
}

function balanceCards() {
  const last = flowsOfOneSpan().rows.at(-1);
  const period = last.span === 1 ? monthName(last.month) : t("months_to", { months: last.span, month: monthName(last.month) });
  const shown = [["admissions", number], ["releases", number], ["change_in_persons", signed], ["gap", signed]];
  return cards(shown.map(([name, format]) => card(t(name), format(last[name]), element("span", {}, period, statusTag(last.provenance)))));
}

// Sentences are published in whole years, and read better so.
function bandName({ months_from: from, months_to: to }, bands) {
  const isYearly = bands.every((band) => band.months_from % YEAR === 0);
  const unit = isYearly ? YEAR : 1;
  return t(`${isYearly ? "years" : "months"}_${to == null ? "over" : "between"}`, { from: from / unit, to: Math.floor(to / unit) });
}

function durationsFigure(measure) {
  const bands = having(where(records("durations"), "measure", measure), "months_from");
  return barFigure({
    id: measure, title: t(`${measure}_title`), topics: ["durations"], notes: t("durations_note"), needs: DATA.durations ? "needs_durations" : "needs_refresh",
    subtitle: bands.length && t("in_month", { month: monthName(bands[0].month) }), category: t("duration"), series: [{ label: t("persons"), colour: COLOURS.blue }],
    rows: bands.map((band) => ({ label: bandName(band, bands), cells: [{ value: band.persons, status: band.provenance }] })),
  });
}

function flowsView() {
  const hasFlows = DATA.flows?.length;
  return [
    heading(t("flows_heading")), hasFlows && balanceCards(), entriesFigure(), hasFlows && gapFigure(),
    custodyFigure(), pair(["remand_time", "sentence_length"].map(durationsFigure)),
  ];
}
