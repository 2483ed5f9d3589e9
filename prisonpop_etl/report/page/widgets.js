// Text, formats and plain elements. Text only ever enters the page as text nodes.
let language = navigator.language.startsWith("en") ? "en" : "es";

const locale = () => (language === "es" ? "es-CO" : "en-US");
const t = (key, values = {}) => (TEXTS[key]?.[language] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);
const formatted = (options) => (value) => (value == null ? "–" : value.toLocaleString(locale(), options));
const number = formatted({ maximumFractionDigits: 0 });
const signed = formatted({ maximumFractionDigits: 0, signDisplay: "exceptZero" });
const percent = formatted({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
const dated = (day, options) => new Date(day).toLocaleDateString(locale(), { timeZone: "UTC", ...options });
const monthName = (day) => dated(day, { month: "long", year: "numeric" });
const having = (rows, column) => rows.filter((row) => row[column] != null);
const column = (rows, name) => rows.map((row) => row[name]);
const distinct = (rows, name) => [...new Set(column(rows, name))];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter((child) => child != null));
  return node;
}

const box = (className, ...children) => element("div", { className }, ...children);
const paragraph = (className, text) => element("p", { className }, text);
const missing = (key) => paragraph("missing", t(key));
const panel = (title, ...children) => box("", element("h3", {}, title), ...children);
const section = (key, ...children) => element("section", { id: key }, element("h2", {}, t(key)), ...children);
const folded = (summary, ...children) => element("details", {}, element("summary", {}, summary), ...children);
const card = (label, value, detail) => box("card", element("span", {}, label), element("strong", {}, value), element("small", {}, detail));

function table(headings, rows, className = "") {
  const line = (tag, cells) => element("tr", {}, cells.map((cell) => element(tag, {}, cell)));
  const body = rows.map((cells) => line("td", cells));
  return box("scroll", element("table", { className }, line("th", headings.map((key) => t(key))), body));
}
