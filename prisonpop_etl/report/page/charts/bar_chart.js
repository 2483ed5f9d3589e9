// Horizontal bars, each with its value. A row has a label, cells {value, status} and maybe a link.
// Of two series, the first points left and the second right.
const ROW_PITCH = { least: 24, most: 44 };
const BAR_SHARE = 0.7;
const LABEL_SHARE = 0.42;
const LABEL_LINES = 2;

function shortened(text, width) {
  const lines = wrapped(text, width);
  if (lines.length <= LABEL_LINES) return lines;
  return [...lines.slice(0, LABEL_LINES - 1), `${lines[LABEL_LINES - 1]}…`];
}

function barChart({ rows, series, format = number }, width, fullHeight) {
  const isMirrored = series.length > 1;
  const cells = rows.flatMap((row) => row.cells);
  const entries = isMirrored ? series.map(({ label, colour }) => [areaSwatch(colour), label]) : [];
  const hollow = (colour) => ({ fill: "white", stroke: colour, "stroke-width": 1.5 });
  if (cells.some(isFilledIn)) entries.push([filled(areaSwatch(), hollow(COLOURS.grey), []), t("filled_in")]);
  const key = legend(entries, width);

  const direction = (n) => (isMirrored && !n ? -1 : 1);
  const [low, high] = extent([0, ...rows.flatMap((row) => row.cells.map(({ value }, n) => value * direction(n)))]);
  const labels = rows.map((row) => shortened(row.label, width * LABEL_SHARE));
  const left = Math.max(...labels.flat().map((line) => widthOf(line))) + 2;
  const room = Math.max(...cells.map(({ value }) => widthOf(format(value)))) + 8;
  const x = scale([low, high > low ? high : 1], [left + 8 + (low < 0 || isMirrored ? room : 0), width - room]);
  const forLabels = Math.max(...column(labels, "length")) * LINE_HEIGHT + 5;
  const pitch = Math.max(Math.min(Math.floor(fullHeight / rows.length), ROW_PITCH.most), ROW_PITCH.least, forLabels);
  const thickness = BAR_SHARE * pitch;

  function bar(cell, n, y) {
    if (!Number.isFinite(cell.value)) return null;
    const [end, isLeftward] = [x(cell.value * direction(n)), cell.value < 0 || direction(n) < 0];
    const paint = isFilledIn(cell) ? hollow(series[n].colour) : { fill: series[n].colour };
    return [
      shape("rect", { x: Math.min(x(0), end), y: y - thickness / 2, width: Math.abs(end - x(0)), height: thickness, ...paint }),
      caption(format(cell.value), end + (isLeftward ? -5 : 5), y, { "text-anchor": isLeftward ? "end" : "start", fill: COLOURS.ink }),
    ];
  }

  const marks = rows.map((row, index) => {
    const middle = key.height + (index + 0.5) * pitch;
    const label = captions(labels[index], left, middle, { "text-anchor": "end", fill: row.href ? COLOURS.blue : COLOURS.ink });
    return shape(row.href ? "a" : "g", { href: row.href }, shape("title", {}, row.label), label, row.cells.map((cell, n) => bar(cell, n, middle)));
  });
  const height = key.height + rows.length * pitch;
  return { image: drawing(width, height, key.marks, marks, rule(x(0), key.height, x(0), height, COLOURS.grey)) };
}
