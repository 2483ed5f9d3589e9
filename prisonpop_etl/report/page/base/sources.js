// Whose figures a chart shows.
const MOST_CITED = 3;

const sourceName = (source) => source.name ?? named(source.kind, "source_");
const sourceNames = (sources) => [...new Set(sources.map(sourceName))];

// A file of observations may cite a different source in every row, so only those are cut short.
function sourceLine(topics, isModelled) {
  const used = DATA.sources.filter((source) => topics.includes(source.topic));
  const cited = sourceNames(used.filter((source) => source.name));
  const rest = cited.length > MOST_CITED && t("more_sources", { count: cited.length - MOST_CITED });
  const shown = [sourceNames(used.filter((source) => !source.name)), cited.slice(0, MOST_CITED), rest];
  return `${present([shown, t(isModelled ? "modelled_by" : "compiled_by")]).join("; ")}.`;
}
