// Where the figures come from, which months have them, and what is still in doubt.
const COVERAGE_MARKS = { reported: "●", derived: "●", corrected: "◆", estimated: "◐", imputed: "○" };
const COVERED = ["population", "by_region", "by_establishment", "by_age", "by_offence"];

function coverageTable() {
  const months = new Map(records("coverage").map((row) => [row.month, row]));
  const years = [...new Set([...months.keys()].map((month) => Math.floor(month / YEAR)))].reverse();
  const marks = (year, name) => Array.from({ length: YEAR }, (_, n) => COVERAGE_MARKS[months.get(year * YEAR + n)?.[name]] ?? "·").join("");
  const labels = COVERED.map((name) => ({ label: t(`covered_${name}`) }));
  const status = (provenance) => provenance && t(`status_${provenance}`);
  return figure({
    id: "coverage", title: t("coverage"), subtitle: t("coverage_note"), topics: ["nation", "region", "establishment", "age", "offence"],
    table: () => ({ columns: [{ label: t("year") }, ...labels], rows: years.map((year) => ({ cells: [String(year), ...COVERED.map((name) => marks(year, name))] })) }),
    wholeTable: () => ({
      columns: [{ label: t("month"), format: shortMonth }, ...labels],
      rows: [...months.values()].map((row) => ({ cells: [row.month, ...COVERED.map((name) => status(row[name]))] })),
    }),
  });
}

function messages(rows) {
  return bullets(rows.map((row) => {
    const spanish = language() === "es" && row.message_es;
    const whereabouts = present([row.severity && named(row.severity), row.file_name, row.month && monthName(row.month)]).join(" · ");
    return [element("strong", {}, `${whereabouts}: `), element("span", { lang: spanish ? "es" : "en" }, spanish || row.message)];
  }));
}

function qualityView() {
  const [findings, open] = [records("findings"), DATA.questions?.[0].open];
  const sources = sourceNames(DATA.sources);
  const isInEnglish = language() === "es" && findings.some((row) => !row.message_es);
  return [
    heading(t("data_heading")),
    open != null && paragraph(open ? "warning" : "lead", t(open ? "open_questions" : "no_open_questions", { count: number(open) })),
    sources.length && [subheading("sources"), bullets(sources)],
    subheading("kinds_heading"),
    bullets([...Object.values(PROVENANCES), "partial", "projected", "assumed"].map((status) => [element("strong", {}, `${t(`status_${status}`)}: `), t(`meaning_${status}`)])),
    element("h2", {}, t("set_aside", { count: number(DATA.set_aside.length), files: number(about().files) })), messages(DATA.set_aside),
    findings.length && folded(t("findings", { count: number(about().findings) }),
      about().findings > findings.length && paragraph("", t("first_findings", { count: number(findings.length) })),
      isInEnglish && paragraph("", t("some_in_english")), messages(findings)),
    DATA.coverage.length && coverageTable(),
  ];
}
