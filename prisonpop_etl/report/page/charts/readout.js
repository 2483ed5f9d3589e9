// The values under the pointer, or under the arrow keys.
const KEY_STEPS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -12, PageDown: 12, Home: -Infinity, End: Infinity };

function readoutRows({ series, format = number }, x) {
  return series.map(({ label, colour, points }) => {
    const point = points.find((own) => own.x === x);
    if (!point) return null;
    const range = (level) => t("range_from", { level, lower: format(point[`lower_${level}`]), upper: format(point[`upper_${level}`]) });
    return box("reading",
      element("span", { style: `color: ${colour}` }, label, statusTag(point.status)), element("strong", {}, format(point.y)),
      hasBounds(point) && [80, 95].map((level) => element("small", {}, range(level))));
  });
}

function addReadout(plot, chart, { image, frame }) {
  const xs = distinct(chart.series.flatMap((own) => own.points), "x").sort((a, b) => a - b);
  const guide = image.appendChild(shape("g", {}));
  const readout = plot.appendChild(element("div", { class: "readout", role: "status" }));
  let index = xs.length - 1;

  function show(wanted) {
    index = Math.min(Math.max(wanted, 0), xs.length - 1);
    const [x, position] = [xs[index], frame.x(xs[index])];
    const dots = chart.series.flatMap(({ points, colour }) =>
      where(points, "x", x).map((point) => shape("circle", { cx: position, cy: frame.y(point.y), r: 4, fill: colour })));
    guide.replaceChildren(rule(position, frame.top, position, frame.bottom, COLOURS.grey), ...dots);
    const title = element("strong", {}, chart.axis ? `${chart.axis}: ${decimal(x)}` : monthName(x));
    readout.replaceChildren(title, ...present(readoutRows(chart, x)));
    const beside = position > frame.width / 2 ? position - readout.offsetWidth - 12 : position + 12;
    readout.style.left = `${Math.max(Math.min(beside, frame.width - readout.offsetWidth), 0)}px`;
    readout.style.top = `${frame.top}px`;
  }

  function hide() {
    guide.replaceChildren();
    readout.replaceChildren();
  }

  plot.tabIndex = 0;
  plot.onpointerdown = plot.onpointermove = (event) => {
    const distances = xs.map((x) => Math.abs(frame.x(x) - event.clientX + image.getBoundingClientRect().left));
    show(distances.indexOf(Math.min(...distances)));
  };
  // A finger leaves as soon as it lifts, which is when the values can be read.
  plot.onpointerleave = (event) => event.pointerType === "touch" || hide();
  plot.onpointercancel = plot.onblur = hide;
  plot.onfocus = () => show(index);
  plot.onkeydown = (event) => {
    if (event.key === "Escape") hide();
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    show(index + KEY_STEPS[event.key]);
  };
}
