// Plain elements. Text only ever enters the page as text nodes.
const present = (children) => [children].flat(Infinity).filter(Boolean);

function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node[name] = value;
    else if (value != null) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

const box = (kind, ...children) => element("div", { class: kind }, children);
const paragraph = (kind, ...children) => element("p", { class: kind }, children);
const anchor = (href, ...children) => element("a", { href }, children);
const missing = (key, values) => paragraph("missing", t(key, values));
const heading = (text) => element("h1", { tabindex: -1 }, text);
const subheading = (key) => element("h2", {}, t(key));
const folded = (summary, ...children) => element("details", { open: isPrinting ? "" : null }, element("summary", {}, summary), children);
const bullets = (items) => element("ul", {}, items.map((item) => element("li", {}, item)));
const cards = (...children) => box("cards", children);
const pair = (...children) => box("pair", children);

function card(label, value, ...details) {
  const lines = present(details).map((detail) => element("small", {}, detail));
  return box("card", element("span", {}, label), element("strong", {}, value), lines);
}

// `options` are pairs of a value and its label. Controls have ids so that focus outlasts a render.
function switches(key, label, options, chosen) {
  const buttons = options.map(([value, text]) =>
    element("button", { id: `${key}=${value}`, "aria-pressed": value === chosen, onclick: () => choose(key, value) }, text));
  return element("div", { class: "switches", role: "group", "aria-label": label }, buttons);
}

function dropdown(key, label, options, chosen) {
  const choices = options.map(([value, text]) => element("option", { value, selected: value === chosen ? "" : null }, text));
  const select = element("select", { id: key, onchange: () => choose(key, select.value) }, choices);
  return element("label", { class: "dropdown" }, label, select);
}
