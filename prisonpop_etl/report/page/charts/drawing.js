// SVG shapes and text. They carry their own styles, so that a picture looks like the page.
const FONT = '"Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';
const TEXT_SIZE = 12;
const LINE_HEIGHT = 15;
// Told apart with any colour vision, and dark enough to be read as text.
const COLOURS = {
  blue: "#0b62a4", orange: "#b84e00", green: "#00785a", purple: "#94497f", gold: "#8a6d00",
  grey: "#5b6770", ink: "#1c2733", grid: "#dfe4e8", wash: "#f4f6f8",
};
const ruler = once(() => document.createElement("canvas").getContext("2d"));

const shape = (tag, attributes, ...children) => filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const rule = (x1, y1, x2, y2, stroke, more = {}) => shape("line", { x1, y1, x2, y2, stroke, ...more });
const caption = (text, x, y, more = {}) => shape("text", { x, y, dy: "0.35em", fill: COLOURS.grey, ...more }, text);
const hollowDot = (cx, cy, stroke) => shape("circle", { cx, cy, r: 3.5, fill: "white", stroke, "stroke-width": 1.5 });

function drawing(width, height, ...children) {
  return shape("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": TEXT_SIZE }, children);
}

function widthOf(text, font = `${TEXT_SIZE}px ${FONT}`) {
  ruler().font = font;
  return ruler().measureText(text).width;
}

function wrapped(text, width, font) {
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

// Lines of text, centred on y.
function captions(lines, x, y, more) {
  return lines.map((line, n) => caption(line, x, y + (n - (lines.length - 1) / 2) * LINE_HEIGHT, more));
}
