// The warehouse's data as rows, and as the points that charts draw.
const PROVENANCES = { r: "reported", d: "derived", c: "corrected", e: "estimated", i: "imputed" };
const FILLED_IN = ["estimated", "imputed"];
const NOT_OBSERVED = ["projected", "assumed", "hypothetical", "modelled"];
const BOUNDS = ["lower_80", "upper_80", "lower_95", "upper_95"];
const YEAR = 12;

const about = () => DATA.about[0];
const having = (rows, name) => rows.filter((row) => Number.isFinite(row[name]));
const column = (rows, name) => rows.map((row) => row[name]);
const distinct = (rows, name) => [...new Set(column(rows, name))];
const where = (rows, name, value) => rows.filter((row) => row[name] === value);
const lastWith = (rows, name) => having(rows, name).at(-1);
const isFilledIn = (point) => FILLED_IN.includes(point.status);
const isObserved = (point) => !NOT_OBSERVED.includes(point.status);
const overcrowding = (persons, capacity) => (capacity && persons != null ? persons / capacity - 1 : null);

// A table that an older warehouse lacks has no rows.
const records = (name) => (DATA[name] ?? []).map((row) => (row.month ? { ...row, month: monthOf(row.month) } : row));

// Undoes the packing by column of page_data.py.
function seriesRows(name, key) {
  const { id, ...columns } = DATA[name].find((series) => series.id === key) ?? { month: [] };
  const cell = (values, n) => (typeof values === "string" ? PROVENANCES[values[n]] : values[n]);
  return columns.month.map((_, n) => Object.fromEntries(Object.entries(columns).map(([heading, values]) => [heading, cell(values, n)])));
}

const projectionBy = (method) => where(records("projections"), "method", method);

// What is worked out from several figures is as doubtful as the most doubtful of them.
const weakest = (...statuses) => Object.values(PROVENANCES).findLast((status) => statuses.includes(status));
const computedFrom = (...statuses) => weakest("derived", ...statuses);

function observed(rows, name, provenance = "provenance") {
  return having(rows, name).map((row) => ({ x: row.month, y: row[name], status: row[provenance] ?? row.provenance }));
}

function unobserved(rows, name, status) {
  return having(rows, name).map((row) => ({ x: row.month, y: row[name], status }));
}

function projected(rows, name = "persons") {
  const bounds = (row) => Object.fromEntries(BOUNDS.map((bound) => [bound, row[bound]]));
  return having(rows, name).map((row) => ({ x: row.month, y: row[name], status: "projected", ...bounds(row) }));
}

// A projection that failed is kept from an earlier month, and never covers what is now known.
const after = (rows, last) => rows.filter((row) => !last || row.month > last.month);
const aYearOn = (ahead, now) => ahead.find((row) => row.month === now.month + YEAR) ?? ahead.at(-1);
