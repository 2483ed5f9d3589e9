// The nation, regions, establishments and offences: what the reader can look up.
const REGION = "region/";

function once(make) {
  let made;
  return () => (made ??= make());
}

function areaOf(key, own) {
  const history = seriesRows("area_history", key);
  const now = lastWith(history, "persons");
  const ahead = after(own.topic === "nation" ? projectionBy("combined") : seriesRows("area_projections", key), now);
  const places = lastWith(history, "capacity");
  return { ...own, history, now, places, ahead, expected: now && aYearOn(ahead, now) };
}

// Only those in the newest list are ranked or added up.
function withCurrency(subjects) {
  const counted = subjects.filter((subject) => subject.now);
  const newest = Math.max(...counted.map((subject) => subject.now.month));
  return counted.map((subject) => ({ ...subject, isCurrent: subject.now.month === newest }));
}

const nation = once(() => areaOf("nation", { topic: "nation" }));

const regions = once(() => withCurrency(
  column(DATA.area_history, "id").filter((key) => key.startsWith(REGION)).map((key) => {
    const id = key.slice(REGION.length);
    return areaOf(key, { topic: "region", id, name: regionName(id) });
  })));

const establishments = once(() => withCurrency(DATA.establishments.map(({ id, name, region }) => {
  const formerNames = where(DATA.names, "id", id).filter((former) => former.name !== name);
  return areaOf(`establishment/${id}`, { topic: "establishment", id, name: name ?? id, region, formerNames });
})));

const offences = once(() => withCurrency(DATA.offences.map((offence) => {
  // A total is a sum, and may be of only some of the people.
  const statusOf = (row) => (row.is_partial && !FILLED_IN.includes(row.provenance) ? "partial" : computedFrom(row.provenance));
  const history = seriesRows("offence_history", offence.id).map((row) => ({ ...row, provenance: statusOf(row) }));
  const now = lastWith(history, "total");
  const ahead = after(seriesRows("offence_projections", offence.id), now);
  return { ...offence, topic: "offence", history, now, ahead, expected: now && aYearOn(ahead, now) };
})));

function nameOf(subject) {
  if (subject.topic === "nation") return t("nation");
  if (subject.topic === "region") return t("region_named", subject);
  if (subject.topic === "establishment") return subject.name;
  if (subject.id === "other") return t("other_offences");
  return subject[language()] || subject.es || subject.id.replace(/^unmapped:/, "");
}

// An identifier that is made of a name would only repeat it.
const hasCode = (establishment) => /^\d+$/.test(establishment.id);

// Establishments can share a name.
function detailOf(subject) {
  if (subject.topic === "establishment") return present([hasCode(subject) && t("code_is", subject), subject.region && regionName(subject.region)]).join(" · ");
  return subject.topic === "offence" && /^\d/.test(subject.id) ? t("article_is", subject) : "";
}

const fullNameOf = (subject) => (detailOf(subject) ? `${nameOf(subject)} (${detailOf(subject)})` : nameOf(subject));
const linkOf = (subject) => linkTo(subject.topic, subject.id);
