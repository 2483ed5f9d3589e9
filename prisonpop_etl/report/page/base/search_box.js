// The box at the top of every view, with its list of matches.
function searchBox() {
  let [found, active] = [[], 0];
  const list = element("ul", { id: "matches", role: "listbox", "aria-label": t("matches"), tabindex: -1, hidden: "" });
  const input = element("input", {
    id: "search", type: "search", role: "combobox", autocomplete: "off", placeholder: t("search"), "aria-label": t("search"),
    "aria-controls": "matches", "aria-expanded": false, "aria-autocomplete": "list",
    oninput: look, onfocus: look, onblur: () => open(false), onkeydown: press,
  });
  // A click on the list would otherwise take the focus, and close it first.
  list.onmousedown = (event) => event.preventDefault();

  function open(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
  }

  function look() {
    found = matching([...regions(), ...establishments(), ...offences()], input.value);
    const options = found.map((subject, n) => element("li", { id: `match-${n}`, role: "option", onclick: () => go(subject) },
      nameOf(subject), element("small", {}, present([t(subject.topic), detailOf(subject)]).join(" · "))));
    list.replaceChildren(...(found.length ? options : [element("li", { role: "alert" }, t("no_match"))]));
    open(input.value.trim() !== "");
    point(0);
  }

  function point(index) {
    active = index;
    input.setAttribute("aria-activedescendant", found.length ? `match-${active}` : "");
    found.forEach((_, n) => list.children[n].setAttribute("aria-selected", n === active));
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function go(subject) {
    input.value = "";
    open(false);
    location.hash = linkOf(subject);
  }

  function press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") open(false);
    if (list.hidden || !found.length) return;
    if (event.key === "Enter") go(found[active]);
    if (step) {
      event.preventDefault();
      point((active + step + found.length) % found.length);
    }
  }

  return element("div", { class: "search", role: "search" }, input, list);
}
