// The frame of every chart and table: its title, its controls, its source and its downloads.
// Wider than the paper, so that the lettering shrinks to the size of the text around it.
const PRINTED = { width: 820, height: 230 };
const NARROWEST_CHART = 240;
const CHART_HEIGHT = { least: 260, most: 380, toWidth: 0.42 };
const LONGEST_FILE_NAME = 90;
const DOWNLOAD_LIFETIME = 60_000;

function save(blob, title, ending) {
  const words = wordsOf(present([about().simulated && t("simulated_mark"), title]).join(" "));
  const link = element("a", { href: URL.createObjectURL(blob), download: `${words.join("-").slice(0, LONGEST_FILE_NAME)}.${ending}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME);
}

// A chart is drawn at the width that it is given, so only once it is on the page.
function drawPlots() {
  for (const plot of document.querySelectorAll(".plot")) {
    const width = isPrinting ? PRINTED.width : Math.max(plot.clientWidth, NARROWEST_CHART);
    const { least, most, toWidth } = CHART_HEIGHT;
    plot.redraw(width, isPrinting ? PRINTED.height : Math.round(Math.min(Math.max(width * toWidth, least), most)));
  }
}

function plotOf(title, draw, onDrawn) {
  const plot = element("div", { class: "plot", role: "group", "aria-label": title });
  plot.redraw = (width, height) => {
    const drawn = draw(width, height);
    plot.replaceChildren(drawn.image);
    onDrawn?.(plot, drawn);
  };
  return plot;
}

// With no `draw` it is only a table. `wholeTable` is what the file holds, if that is more than is shown.
function figure({ id, title, subtitle, notes = [], topics, isModelled, controls, draw, onDrawn, table, wholeTable = table }) {
  const words = { title, subtitle, notes: present(notes).join(" "), source: sourceLine(topics, isModelled) };
  const shown = draw ? linkedAmong(`${id}.show`, ["chart", "table"]) : "table";
  const download = (kind, onclick) => element("button", { class: kind, "aria-label": `${t(`download_${kind}`)}: ${title}`, onclick }, t(`download_${kind}`));
  const saveData = () => {
    const text = csvOf(wholeTable(), { ...words, notes: present([subtitle, notes]).join(" ") });
    save(new Blob([text], { type: "text/csv;charset=utf-8" }), title, "csv");
  };
  return element("figure", { id, class: draw ? "charted" : "tabled" },
    element("figcaption", {}, element("h2", {}, title), subtitle && paragraph("subtitle", subtitle)),
    box("controls", draw && switches(`${id}.show`, t("show_as"), [["chart", t("chart")], ["table", t("table")]], shown), controls),
    shown === "chart" ? plotOf(title, draw, onDrawn) : tableView(id, title, table()),
    element("footer", {},
      box("credits",
        paragraph("source", about().simulated && element("mark", {}, t("simulated_mark")), element("strong", {}, `${t("source")}: `), words.source),
        words.notes && paragraph("notes", words.notes)),
      box("downloads", download("csv", saveData), draw && download("png", async () => save(await pictureOf(draw, words), title, "png")))));
}

// Stands where a chart would, and says why there is none.
const absent = (title, reason) => box("absent", element("h2", {}, title), missing(reason));

function barFigure(own) {
  if (!own.rows.length) return absent(own.title, own.needs);
  return figure({ ...own, draw: (width, height) => barChart(own, width, height), table: () => tableOfBars(own) });
}
