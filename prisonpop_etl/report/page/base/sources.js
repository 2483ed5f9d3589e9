// Whose figures a chart shows.
const SOURCES_NAMED = 3;

function sourcesOf(topics) {
  const used = DATA.sources.filter((source) => topics.includes(source.topic));
  return [...new Set(used.map((source) => source.name ?? named(source.kind, "source_")))];
}

function sourceLine(topics, isModelled) {
  const names = sourcesOf(topics);
  const rest = names.length - SOURCES_NAMED;
  const shown = [...names.slice(0, SOURCES_NAMED), rest > 0 && t("more_sources", { count: rest })];
  return `${present([shown, t(isModelled ? "modelled_by" : "compiled_by")]).join("; ")}.`;
}
