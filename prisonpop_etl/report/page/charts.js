// Okabe and Ito's palette, and a dash for each series too, so that colour is never the only cue.
const INK = "#1c2733";
const STYLES = {
  combined: ["#0072b2", "solid"], sarima: ["#d55e00", "dash"], censal_ratio: ["#009e73", "dashdot"], state_space: ["#cc79a7", "dot"],
  male: ["#0072b2", "solid"], female: ["#d55e00", "dash"], sentenced: ["#0072b2", "solid"], pretrial: ["#d55e00", "dash"],
  held: [INK, "solid"], capacity: ["#7a8691", "dot"], scenario: ["#d55e00", "dash"], at_base_rates: ["#009e73", "dash"],
};
const undrawn = [];
const isFilledIn = (row) => ["imputed", "estimated"].includes(row.provenance);
// Plotly reads a subset of HTML in its labels.
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function layoutOf(own) {
  const axis = { gridcolor: "#edf1f4", zeroline: false, automargin: true, fixedrange: true };
  return {
    height: 300, margin: { l: 8, r: 8, t: 8, b: 8 }, separators: language === "es" ? ",." : ".,", hovermode: "x unified",
    font: { family: "system-ui, Helvetica, Arial, sans-serif", color: INK }, showlegend: true,
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", traceorder: "normal" },
    ...own,
    xaxis: { ...axis, showgrid: false, tickformat: "%Y", hoverformat: "%Y-%m", tickformatstops: [{ dtickrange: [null, "M11"], value: "%Y-%m" }], ...own.xaxis },
    yaxis: { ...axis, tickformat: ",.0f", hoverformat: ",.0f", ...own.yaxis },
  };
}

const draw = (node, traces, layout) => Plotly.react(node, traces, layoutOf(layout), { displayModeBar: false, responsive: true });

function chart(traces, layout = {}) {
  const node = box("chart");
  undrawn.push(() => draw(node, traces.flat(), layout));
  return node;
}

// Sparse history shows its points, and filled-in months are hollow.
function line(rows, name, key, own = {}) {
  const points = having(rows, name);
  const [color, dash] = STYLES[key];
  const span = (new Date(points.at(-1)?.month) - new Date(points[0]?.month)) / 2.63e9;
  const xy = (chosen) => ({ x: column(chosen, "month"), y: column(chosen, name) });
  const mode = points.length < span / 2 || points.length < 2 ? "lines+markers" : "lines";
  const traces = [{ ...xy(points), name: t(key), mode, line: { color, dash, width: 2 }, marker: { size: 5 }, ...own }];
  if (points.some(isFilledIn)) {
    const marker = { color: "white", size: 8, line: { color, width: 2 } };
    traces.push({ ...xy(points.filter(isFilledIn)), name: t("filled_in"), mode: "markers", marker, showlegend: key === "held" });
  }
  return points.length ? traces : [];
}

function band(rows, level) {
  const common = { x: column(rows, "month"), mode: "lines", line: { width: 0 }, name: t("range", { level }) };
  return [
    { ...common, y: column(rows, `upper_${level}`), showlegend: false },
    { ...common, y: column(rows, `lower_${level}`), fill: "tonexty", fillcolor: `rgba(0,114,178,${level === 95 ? 0.13 : 0.25})` },
  ];
}

const projectionBy = (method) => DATA.projections.filter((row) => row.method === method);
const recentHistory = () => DATA.population.filter((row) => new Date(DATA.about[0].last_month) - new Date(row.month) < 5 * 3.16e10);
const lastCapacity = () => having(DATA.population, "capacity").at(-1);

function fanChart(events) {
  const ahead = projectionBy("combined");
  const places = having(DATA.population, "capacity").map(({ month, capacity }) => ({ month, capacity }));
  if (places.length) places.push({ month: ahead.at(-1).month, capacity: lastCapacity().capacity });
  const shapes = events.map(({ first_month: x }) => ({ type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, layer: "below", line: { color: "#c9d1d8", width: 1 } }));
  const annotations = events.map(({ first_month: x, name }, n) => (
    { x, y: 0.07 * (n % 2), yref: "paper", yanchor: "bottom", text: `${n + 1}`, hovertext: escaped(t(name)), showarrow: false, bgcolor: "white", font: { size: 11 } }));
  const traces = [line(DATA.population, "persons", "held"), line(ahead, "persons", "combined"), band(ahead, 80), band(ahead, 95), line(places, "capacity", "capacity", { mode: "lines" })];
  return chart(traces, { height: 420, shapes, annotations, yaxis: { rangemode: "tozero" } });
}

function ageBars(name, isPyramid) {
  const traces = ["male", "female"].map((sex, n) => {
    const rows = DATA.pyramid.filter((row) => row.sex === sex);
    const marker = { color: STYLES[sex][0], opacity: rows.some(isFilledIn) ? 0.45 : 1, pattern: { shape: n ? "/" : "", fgcolor: "white", bgcolor: STYLES[sex][0], solidity: 0.15 } };
    return {
      type: "bar", orientation: "h", name: t(sex), marker, hoverinfo: "text", hovertext: column(rows, name).map(number),
      y: rows.map((row) => (row.age_to ? `${row.age_from}–${row.age_to}` : `${row.age_from}+`)),
      x: rows.map((row) => (isPyramid && !n ? -row[name] : row[name])),
    };
  });
  const largest = Math.max(...column(DATA.pyramid, name));
  const step = 10 ** Math.floor(Math.log10(largest || 1)) / (String(Math.round(largest))[0] < "3" ? 2 : 0.5);
  const tickvals = Array.from({ length: 13 }, (_, n) => (n - 6) * step);
  const xaxis = { tickvals, ticktext: tickvals.map((value) => number(Math.abs(value))), showgrid: true };
  return chart(traces, { height: 360, barmode: isPyramid ? "overlay" : "group", hovermode: "closest", xaxis, yaxis: { type: "category" } });
}

function diagnosticCharts() {
  const plain = (title) => ({ tickformat: "", hoverformat: ".2f", tickformatstops: [], title: { text: t(title) } });
  const guide = (x, y) => ({ x, y, mode: "lines", line: { color: "#7a8691", dash: "dot", width: 1 }, hoverinfo: "skip" });
  const lags = column(DATA.autocorrelations, "lag_months");
  const bounds = [1, -1].map((sign) => guide(lags, DATA.autocorrelations.map((row) => sign * row.bound_95)));
  const bars = { type: "bar", x: lags, y: column(DATA.autocorrelations, "acf"), name: "ACF", marker: { color: "#0072b2" } };
  const points = { x: column(DATA.residuals, "normal_quantile"), y: column(DATA.residuals, "residual"), mode: "markers", name: "", marker: { color: "#0072b2", size: 5 } };
  return [
    panel(t("acf"), chart([bars, bounds], { showlegend: false, xaxis: plain("lag"), yaxis: plain("") })),
    panel(t("qq"), chart([points, guide([-3, 3], [-3, 3])], { showlegend: false, hovermode: "closest", xaxis: plain("normal"), yaxis: plain("") })),
  ];
}
