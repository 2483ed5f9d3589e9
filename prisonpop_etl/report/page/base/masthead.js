// What stands above and below every view.
const NOTICE_LIFETIME = 4000;

async function copyLink(notice) {
  writeLink();
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = t("link_copied");
  } catch {
    notice.textContent = t("copy_by_hand");
  }
  setTimeout(() => (notice.textContent = ""), NOTICE_LIFETIME);
}

function navigation(views, current) {
  const links = views.map((view) => element("a", { href: linkTo(view), "aria-current": view === current ? "page" : null }, t(view)));
  const notice = element("span", { class: "notice", role: "status" });
  const menu = element("button", { id: "menu", "aria-expanded": false }, `${t("menu")}: ${t(current)}`);
  menu.onclick = () => menu.setAttribute("aria-expanded", menu.getAttribute("aria-expanded") !== "true");
  return {
    menu: element("nav", { "aria-label": t("menu") }, menu, element("div", { class: "links", onclick: () => menu.setAttribute("aria-expanded", false) }, links)),
    actions: box("actions",
      element("button", { id: "copy", onclick: () => copyLink(notice) }, t("copy_link")),
      element("button", { id: "print", onclick: () => print() }, t(current === "summary" ? "print_brief" : "print")), notice),
  };
}

function masthead(views, current) {
  const other = language() === "es" ? "en" : "es";
  const { menu, actions } = navigation(views, current);
  return [
    element("button", { class: "skip", onclick: () => document.querySelector("h1").focus() }, t("skip")),
    box("brand", box("inner",
      element("a", { class: "title", href: linkTo("summary") }, t("title")),
      regions().length + establishments().length + offences().length > 0 && searchBox(),
      element("button", { id: "language", lang: other, onclick: () => choose("lang", other) }, t("other_language")))),
    box("bar", box("inner", menu, actions)),
    about().simulated && box("simulated", box("inner", t("simulated"))),
  ];
}

function colophon() {
  const { last_month, retrieved_on } = about();
  return present([
    last_month && t("freshness", { month: monthName(monthOf(last_month)) }),
    retrieved_on && t("last_file", { day: dayName(retrieved_on) }), t("made_by"),
  ]).join(" ");
}
