// A table as a file that Excel opens rightly in the page's language.
const CSV_MARKS = { es: { separator: ";", point: "," }, en: { separator: ",", point: "." } };
const BYTE_ORDER_MARK = "\ufeff";
const CSV_DECIMALS = 3;

// As in spreadsheet_text.py, text never starts a formula. Both separators are quoted, for the other Excel.
function csvText(text) {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[";,\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csvCell(value, format) {
  if (typeof value === "string") return csvText(value);
  if (!Number.isFinite(value)) return "";
  if (format === shortMonth) return isoMonth(value);
  const rounded = Number((format === percent ? 100 * value : value).toFixed(CSV_DECIMALS));
  return String(rounded).replace(".", CSV_MARKS[language()].point);
}

// Each row says what it is of and where it is from, so that it still does when copied elsewhere.
function csvOf({ columns, rows }, { title, source, notes }) {
  const hasStatus = columns.map((_, n) => rows.some((row) => row.cells[n]?.status));
  const headings = columns.flatMap(({ label, format }, n) =>
    [format === percent ? `${label} (%)` : label, ...(hasStatus[n] ? [t("status_of", { label })] : [])]);
  const cellsOf = (row) => row.cells.flatMap((cell, n) => {
    const text = csvCell(valueIn(cell), columns[n].format);
    return hasStatus[n] ? [text, text && cell.status ? csvText(t(`status_${cell.status}`)) : ""] : [text];
  });
  const warning = (key) => (about().simulated ? [csvText(t(key))] : []);
  const lines = [
    [...warning("warning"), ...[...headings, t("content"), t("source"), t("notes")].map(csvText)],
    ...rows.map((row, n) => [...warning("simulated_mark"), ...cellsOf(row), ...[title, source, n ? "" : notes].map(csvText)]),
  ];
  return BYTE_ORDER_MARK + lines.map((cells) => `${cells.join(CSV_MARKS[language()].separator)}\r\n`).join("");
}
