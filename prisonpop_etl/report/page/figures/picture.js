// A chart as a PNG that can stand alone: with its title, its notes and its source.
const PICTURE = { width: 900, chartHeight: 420, margin: 28, density: 2 };
const WARNING_COLOUR = "#a3261b";

function pictureLines(blocks, width) {
  return blocks.filter(([text]) => text).flatMap(([text, size, colour, family = FONT, weight = "normal"]) => {
    const font = `${weight} ${size}px ${family}`;
    return wrapped(text, width, font).map((line) => ({ line, font, colour, height: 1.45 * size }));
  });
}

async function pictureOf(draw, { title, subtitle, notes, source }) {
  const { width, chartHeight, margin, density } = PICTURE;
  const inner = width - 2 * margin;
  const chart = new Image();
  chart.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(draw(inner, chartHeight).image))}`;
  await chart.decode();
  const warning = [about().simulated && t("simulated"), 13, WARNING_COLOUR, FONT, "bold"];
  const above = pictureLines([warning, [title, 22, COLOURS.ink, "Georgia, serif", "bold"], [subtitle, 14, COLOURS.grey]], inner);
  const below = pictureLines([[`${t("source")}: ${source}`, 12, COLOURS.ink], [notes, 12, COLOURS.grey]], inner);
  const height = Math.ceil(sum(column([...above, ...below], "height")) + chart.height + 3 * margin);

  const canvas = element("canvas", { width: width * density, height: height * density });
  const pen = canvas.getContext("2d");
  pen.scale(density, density);
  Object.assign(pen, { fillStyle: "white", textBaseline: "top" }).fillRect(0, 0, width, height);
  let y = margin;
  const write = ({ line, font, colour, height: own }) => {
    Object.assign(pen, { font, fillStyle: colour }).fillText(line, margin, y);
    y += own;
  };
  above.forEach(write);
  pen.drawImage(chart, margin, y + margin / 2);
  // Across the chart too, since a heading can be cropped away.
  if (about().simulated) stampAcross(pen, width / 2, y + chart.height / 2);
  y += chart.height + margin;
  below.forEach(write);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

function stampAcross(pen, x, y) {
  pen.save();
  Object.assign(pen, { font: `bold 56px ${FONT}`, fillStyle: WARNING_COLOUR, globalAlpha: 0.12, textAlign: "center" });
  pen.fillText(t("simulated_mark"), x, y);
  pen.restore();
}
