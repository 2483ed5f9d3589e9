// A table has columns {label, format} and rows {cells, href, detail}. A column with no format is text.
// A cell is a value, or {value, status}. A column may be `isMinor`, and left out on a phone, or `isForFile` only.
const AS_PUBLISHED = ["reported", "derived"];

const valueIn = (cell) => (cell instanceof Object ? cell.value : cell);
const statusTag = (status) => status && !AS_PUBLISHED.includes(status) && [" ", element("em", { class: "status" }, t(`status_${status}`))];

function sortedRows(rows, index, sign) {
  const compare = (a, b) => (typeof a === "string" ? a.localeCompare(b, locale()) : a - b);
  return rows.toSorted((first, second) => {
    const [a, b] = [first, second].map((row) => valueIn(row.cells[index]));
    return a == null || b == null ? (a == null) - (b == null) : sign * compare(a, b);
  });
}

// A long list shows its `firstRows`, and the rest on request.
function tableView(id, title, { columns, rows, firstRows = Infinity }) {
  const key = `${id}.sort`;
  // The column's number from 1, negative if descending.
  const order = linkedAmong(key, columns.flatMap((_, n) => [n + 1, -n - 1]), 0);
  const shown = columns.map((own, n) => ({ ...own, n, class: own.isMinor ? "minor" : null })).filter((own) => !own.isForFile);

  const headings = shown.map((own) => {
    const isSorted = Math.abs(order) === own.n + 1;
    const next = isSorted ? -order : (own.format ? -1 : 1) * (own.n + 1);
    const button = element("button", { id: `${key}=${own.n}`, title: t("sort"), onclick: () => choose(key, next) }, own.label);
    return element("th", { scope: "col", class: own.class, "aria-sort": isSorted ? (order > 0 ? "ascending" : "descending") : null }, button);
  });

  const line = (row) => element("tr", {}, shown.map((own) => {
    const value = valueIn(row.cells[own.n]);
    const text = own.format ? own.format(value) : value;
    if (own.n) return element("td", { class: own.class }, text, value != null && !own.isStatusInLabel && statusTag(row.cells[own.n].status));
    return element("th", { scope: "row" }, row.href ? anchor(row.href, text) : text, row.detail && element("small", {}, row.detail));
  }));

  const isCut = rows.length > firstRows && linked(`${id}.rows`) !== "all" && !isPrinting;
  const body = (order ? sortedRows(rows, Math.abs(order) - 1, Math.sign(order)) : rows).slice(0, isCut ? firstRows : Infinity).map(line);
  const table = element("table", {}, element("thead", {}, element("tr", {}, headings)), element("tbody", {}, body));
  const region = element("div", { class: "scroll", id: `${id}.table`, tabindex: 0, role: "region", "aria-label": title }, table);
  const showAll = () => {
    region.focus({ preventScroll: true });
    choose(`${id}.rows`, "all");
  };
  return [region, isCut && element("button", { class: "more", onclick: showAll }, t("show_all", { count: number(rows.length) }))];
}

function tableOfLines({ series, format = number, axis }) {
  const columns = [{ label: axis ?? t("month"), format: axis ? decimal : shortMonth }];
  const readers = series.flatMap(({ label, points }) => {
    const byX = new Map(points.map((point) => [point.x, point]));
    const bounds = points.some(hasBounds) ? BOUNDS : [];
    columns.push({ label, format }, ...bounds.map((bound) => ({ label: t(bound), format })));
    return [(x) => ({ value: byX.get(x)?.y, status: byX.get(x)?.status }), ...bounds.map((bound) => (x) => byX.get(x)?.[bound])];
  });
  const xs = distinct(series.flatMap((own) => own.points), "x").sort((a, b) => a - b);
  return { columns, rows: xs.map((x) => ({ cells: [x, ...readers.map((read) => read(x))] })) };
}

function tableOfBars({ rows, series, category, format = number }) {
  const columns = [{ label: category }, ...series.map(({ label }) => ({ label, format }))];
  return { columns, rows: rows.map(({ label, href, cells }) => ({ href, cells: [label, ...cells] })) };
}
