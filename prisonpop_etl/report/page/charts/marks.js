// How one series is drawn. What was not observed is dashed, and what was filled in is hollow.
const hasBounds = (point) => Number.isFinite(point.lower_80);
const pathThrough = (positions) => `M${positions.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`;

function bandMarks({ points, colour, from }, { x, y }) {
  const bounded = points.filter(hasBounds);
  if (!bounded.length) return [];
  const start = points[points.indexOf(bounded[0]) - 1] ?? from;
  const edge = (bound) => bounded.map((point) => [x(point.x), y(point[bound])]);
  return Object.entries(BAND_OPACITY).map(([level, opacity]) => {
    const outline = [...(start ? [[x(start.x), y(start.y)]] : []), ...edge(`upper_${level}`), ...edge(`lower_${level}`).reverse()];
    return shape("path", { d: `${pathThrough(outline)}Z`, fill: colour, opacity });
  });
}

// Months with no figure are crossed by a faint line, between dots. `from` is where a projection sets out.
function lineMarks({ points: own, from, colour, step = 1, isThin }, { x, y, span }) {
  const points = from?.x >= span[0] ? [from, ...own] : own;
  const strokes = { observed: {}, gap: { opacity: 0.35 }, unobserved: { "stroke-dasharray": isThin ? "3 2" : DASHES } };
  const runs = [];
  points.slice(1).forEach((point, n) => {
    const isGap = point.x - points[n].x > step;
    const kind = isObserved(point) ? (isGap ? "gap" : "observed") : "unobserved";
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, points: [points[n]] });
    runs.at(-1).points.push(point);
  });
  const isAlone = (point, n) => isObserved(point) && [own[n - 1], own[n + 1]].every((other) => !other || !isObserved(other) || Math.abs(other.x - point.x) > step);
  const line = { fill: "none", stroke: colour, "stroke-width": isThin ? 1.4 : 2, "stroke-linejoin": "round" };
  return [
    runs.map((run) => shape("path", { d: pathThrough(run.points.map((point) => [x(point.x), y(point.y)])), ...line, ...strokes[run.kind] })),
    dotMarks({ points: own.filter(isAlone), colour }, { x, y }),
  ];
}

function dotMarks({ points, colour }, { x, y }) {
  return points.map((point) => shape("circle", { cx: x(point.x), cy: y(point.y), r: 2.3, fill: colour }));
}

// A zero gets a sliver, to tell it from a month with no figure.
function columnMarks({ points, colour, step = 1 }, { x, y }) {
  const width = Math.min(Math.max(0.7 * (x(step) - x(0)), 1), 14);
  return points.map((point) => rule(x(point.x), y(0) + (point.y ? 0 : 1), x(point.x), y(point.y) - (point.y ? 0 : 1), colour, { "stroke-width": width }));
}

function seriesMarks(series, frame) {
  const draw = { line: lineMarks, dots: dotMarks, columns: columnMarks }[series.mark ?? "line"];
  return [draw(series, frame), series.points.filter(isFilledIn).map((point) => hollowDot(frame.x(point.x), frame.y(point.y), series.colour))];
}
