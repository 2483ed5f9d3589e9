// Draws the view that the link names, and draws it again when the link or the page's size changes.
const VIEWS = {
  summary: summaryView, regions: regionsView, establishments: establishmentsView, offences: offencesView, people: peopleView,
  outlook: outlookView, flows: flowsView, scenarios: scenariosView, record: recordView, data: qualityView,
};
// The view of one subject, and the view that lists them all.
const SUBJECT_VIEWS = {
  region: { all: regions, view: areaView, list: "regions" },
  establishment: { all: establishments, view: areaView, list: "establishments" },
  offence: { all: offences, view: offenceView, list: "offences" },
};
let isPrinting = false;
let drawnWidth = innerWidth;

function linkedView() {
  const name = linkedAmong("view", [...Object.keys(VIEWS), ...Object.keys(SUBJECT_VIEWS)]);
  if (name in VIEWS) {
    const needsTotals = !nation().now && !["establishments", "offences", "regions", "data"].includes(name);
    return { name, title: t(name), parts: needsTotals ? [heading(t(name)), missing("needs_totals"), anchor(linkTo("data"), t("see_data"))] : VIEWS[name]() };
  }
  const { all, view, list } = SUBJECT_VIEWS[name];
  const subject = all().find(({ id }) => id === linked("id"));
  if (!subject) return { name: list, title: t(list), parts: [paragraph("warning", t("not_found")), VIEWS[list]()] };
  return { name: list, title: fullNameOf(subject), parts: view(subject) };
}

function render() {
  const { name, title, parts } = linkedView();
  document.documentElement.lang = language();
  document.title = `${title} · ${t("title")}`;
  document.querySelector("body > header").replaceChildren(...present(masthead(Object.keys(VIEWS), name)));
  document.querySelector("main").replaceChildren(...present(parts));
  document.querySelector("body > footer").replaceChildren(box("inner", colophon()));
  drawPlots();
}

function renderInPlace() {
  const [focused, top] = [document.activeElement?.id, scrollY];
  render();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(0, top);
}

addEventListener("hashchange", () => {
  readLink();
  render();
  scrollTo(0, 0);
  document.querySelector("h1").focus({ preventScroll: true });
});
// A phone's keyboard and address bar change only the height.
addEventListener("resize", () => {
  if (innerWidth !== drawnWidth) drawPlots();
  drawnWidth = innerWidth;
});
addEventListener("beforeprint", () => {
  isPrinting = true;
  render();
});
addEventListener("afterprint", () => {
  isPrinting = false;
  renderInPlace();
});
readLink();
render();
