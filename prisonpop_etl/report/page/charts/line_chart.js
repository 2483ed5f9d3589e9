// Series against months, or against the numbers that `axis` names.
// A series has a label, a colour and points {x, y, status}. A projected point may have bounds.
const NARROWEST_WITH_LABELS = 600;
const LABELS_WIDTH = 125;
const TICK_SPACING = 64;
const EVENT_ROWS = 3;

const lastObserved = (points) => extent(column(points.filter(isObserved), "x"))[1];
const valuesOf = (series) => series.flatMap(({ points }) => points.flatMap((point) => [point.y, point.lower_95, point.upper_95]));

function keyEntries(series, labelled) {
  const points = series.flatMap((own) => own.points);
  const banded = series.find((own) => own.points.some(hasBounds));
  const unlabelled = series.length > 1 ? series.filter((own) => !labelled.includes(own)) : [];
  const byName = new Map(unlabelled.map((own) => [own.group ?? own.label, own]));
  const kinds = distinct(series.filter((own) => own.points.some(isObserved)).flatMap((own) => own.points.filter((point) => !isObserved(point))), "status");
  return [
    ...[...byName].map(([name, own]) => [lineSwatch(own.colour, own.points.some(isObserved) ? null : DASHES), name]),
    kinds.length && [lineSwatch(COLOURS.grey, DASHES), t(kinds.length > 1 ? "projected_or_assumed" : `key_${kinds[0]}`)],
    banded && [areaSwatch(banded.colour, BAND_OPACITY[80] + BAND_OPACITY[95]), t("range", { level: 80 })],
    banded && [areaSwatch(banded.colour, BAND_OPACITY[95]), t("range", { level: 95 })],
    points.some(isFilledIn) && [hollowDot(SWATCH / 2, 0, COLOURS.grey), t("filled_in")],
  ].filter(Boolean);
}

function axisMarks(frame, levels, tickFormat, axis) {
  const count = (frame.right - frame.left) / TICK_SPACING;
  const ticks = (axis ? numberTicks : monthTicks)(frame.span, count);
  const within = (text, x) => Math.min(Math.max(x, widthOf(text) / 2), frame.width - widthOf(text) / 2);
  return [
    levels.map((level) => [
      rule(frame.left, frame.y(level), frame.right, frame.y(level), level ? COLOURS.grid : COLOURS.grey, { "stroke-dasharray": level ? "3 3" : null }),
      caption(tickFormat(level), frame.left - 8, frame.y(level), { "text-anchor": "end" }),
    ]),
    ticks.map(([value, text]) => [
      rule(frame.x(value), frame.bottom, frame.x(value), frame.bottom + 4, COLOURS.grey),
      caption(text, within(text, frame.x(value)), frame.bottom + 14, { "text-anchor": "middle" }),
    ]),
    axis && caption(axis, (frame.left + frame.right) / 2, frame.bottom + 32, { "text-anchor": "middle" }),
  ];
}

// The months after the last figure are shaded.
function futureMarks(points, frame) {
  const now = lastObserved(points);
  if (!(now >= frame.span[0] && now < frame.span[1])) return [];
  return shape("rect", { x: frame.x(now), y: frame.top, width: frame.right - frame.x(now), height: frame.bottom - frame.top, fill: COLOURS.wash });
}

function eventMarks(events, frame) {
  return events.map(({ month }, n) => {
    const y = frame.bottom - 10 - (n % EVENT_ROWS) * LINE_HEIGHT;
    return [rule(frame.x(month), frame.top, frame.x(month), y - 8, "#b9c2c9"), caption(String(n + 1), frame.x(month), y, { "text-anchor": "middle" })];
  });
}

// `reach` are further values that the scale must take in. Gives the image, and where things are in it.
function lineChart({ series, format = number, reach = [0], events = [], axis }, width, height) {
  const points = series.flatMap((own) => own.points);
  const span = extent(column(points, "x"));
  const endsAtEdge = (own) => !own.group && span[1] - own.points.at(-1).x <= (span[1] - span[0]) / 50;
  const nameable = width >= NARROWEST_WITH_LABELS && series.length > 1 && !axis ? series : [];
  const labelled = nameable.filter(endsAtEdge);
  const now = lastObserved(points);
  const stopped = nameable.filter((own) => !labelled.includes(own) && labelled.length && own.points.at(-1).x === now && now - span[0] > (span[1] - span[0]) / 4);
  const key = legend(keyEntries(series, [...labelled, ...stopped]), width);
  const levels = roundTicks(extent([...valuesOf(series), ...reach]), 5, format === number || format === signed ? 1 : 0);
  const tickFormat = format === percent ? roundPercent : decimal;
  const frame = {
    width, span, top: key.height + 10, bottom: key.height + height - (axis ? 42 : 24),
    left: Math.max(...levels.map((level) => widthOf(tickFormat(level)))) + 10, right: width - (labelled.length ? LABELS_WIDTH : 8),
  };
  frame.x = scale(span, [frame.left + 4, frame.right]);
  frame.y = scale(extent(levels), [frame.bottom, frame.top]);
  const image = drawing(width, key.height + height,
    futureMarks(points, frame), axisMarks(frame, levels, tickFormat, axis), eventMarks(events, frame),
    series.map((own) => bandMarks(own, frame)), series.toReversed().map((own) => seriesMarks(own, frame)),
    endLabels(labelled, frame), stopped.map((own) => innerLabel(own, frame)), key.marks);
  return { image, frame };
}
