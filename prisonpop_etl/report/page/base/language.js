// Words, numbers and dates in the page's language.
const LOCALES = { es: "es-CO", en: "en-US" };
const UNKNOWN = "–";

function language() {
  const asked = linked("lang");
  if (Object.hasOwn(LOCALES, asked)) return asked;
  return navigator.language.startsWith("en") ? "en" : "es";
}

const locale = () => LOCALES[language()];
const t = (key, values = {}) => TEXTS[key][language()].replace(/\{(\w+)\}/g, (_, name) => values[name]);
// For names that come from the warehouse, which may have no translation.
const named = (name, prefix = "") => TEXTS[prefix + name]?.[language()] ?? name;
const regionName = (id) => (Object.hasOwn(DATA.regions, id) ? DATA.regions[id] : id);

// Making a formatter is slow, and a table has thousands of cells.
function perLanguage(Format, options) {
  const made = {};
  return (value) => (made[language()] ??= new Format(locale(), options)).format(value);
}

function numeric(options) {
  const format = perLanguage(Intl.NumberFormat, { signDisplay: "negative", ...options });
  return (value) => (Number.isFinite(value) ? format(value) : UNKNOWN);
}

const number = numeric({ maximumFractionDigits: 0 });
const signed = numeric({ maximumFractionDigits: 0, signDisplay: "exceptZero" });
const decimal = numeric({ maximumFractionDigits: 2 });
const tenths = numeric({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
const percent = numeric({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
const roundPercent = numeric({ style: "percent", maximumFractionDigits: 1 });

// A month is a whole number: twelve times its year, plus 0 to 11.
const monthOf = (day) => 12 * Number(day.slice(0, 4)) + Number(day.slice(5, 7)) - 1;
const startOf = (month) => new Date(Date.UTC(Math.floor(month / 12), month % 12));
const isoMonth = (month) => startOf(month).toISOString().slice(0, 7);

function monthly(length) {
  const format = perLanguage(Intl.DateTimeFormat, { timeZone: "UTC", month: length, year: "numeric" });
  return (month) => (month == null ? UNKNOWN : format(startOf(month)));
}

const monthName = monthly("long");
const abbreviatedMonth = monthly("short");
const shortMonth = (month) => abbreviatedMonth(month).replace(" de ", " ");
const dayName = (day) => new Date(day).toLocaleDateString(locale(), { timeZone: "UTC", dateStyle: "long" });
