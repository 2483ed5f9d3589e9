// What the marks mean: a key above the chart, and names at the ends of lines.
const SWATCH = 18;
const KEY_ROW = 19;
const DASHES = "5 4";
const BAND_OPACITY = { 80: 0.2, 95: 0.12 };

const lineSwatch = (colour, dashes) => rule(0, 0, SWATCH, 0, colour, { "stroke-width": 2.5, "stroke-dasharray": dashes });
const areaSwatch = (fill, opacity) => shape("rect", { y: -5, width: SWATCH, height: 10, fill, opacity });

// `entries` are pairs of a swatch and its text.
function legend(entries, width) {
  let [x, y] = [0, KEY_ROW / 2];
  const marks = entries.map(([swatch, text]) => {
    const own = SWATCH + 5 + widthOf(text);
    if (x && x + own > width) [x, y] = [0, y + KEY_ROW];
    const mark = shape("g", { transform: `translate(${x} ${y})` }, swatch, caption(text, SWATCH + 5, 0, { fill: COLOURS.ink }));
    x += own + 14;
    return mark;
  });
  return { marks, height: entries.length ? y + KEY_ROW : 0 };
}

// A line that stops where the projection starts is named above its end.
function innerLabel({ label, colour, points }, frame) {
  const end = frame.x(points.at(-1).x);
  const beneath = points.filter((point) => frame.x(point.x) >= end - widthOf(label));
  return caption(label, end, frame.y(Math.max(...column(beneath, "y"))) - 10, { fill: colour, "text-anchor": "end", stroke: "white", "stroke-width": 3, "paint-order": "stroke" });
}

// Each name stands as near its line's end as the others allow.
function endLabels(series, frame) {
  const labels = series.map(({ label, colour, points }) => {
    const lines = wrapped(label, frame.width - frame.right - 10);
    return { lines, colour, y: frame.y(points.at(-1).y), half: (lines.length * LINE_HEIGHT) / 2 + 1 };
  }).sort((a, b) => a.y - b.y);
  let edge = frame.top - LINE_HEIGHT;
  for (const label of labels) edge = (label.y = Math.max(label.y, edge + label.half)) + label.half;
  edge = frame.bottom + LINE_HEIGHT / 2;
  for (const label of labels.reverse()) edge = (label.y = Math.min(label.y, edge - label.half)) - label.half;
  return labels.map(({ lines, colour, y }) => captions(lines, frame.right + 8, y, { fill: colour }));
}
