// All that a reader has chosen is kept after the # of the address, so a link restores the view.
let linkState = new URLSearchParams();

const linked = (key) => linkState.get(key);
const linkedAmong = (key, allowed, usual = allowed[0]) => allowed.find((value) => String(value) === linked(key)) ?? usual;
const linkTo = (view, id) => `#${new URLSearchParams({ lang: language(), view, ...(id == null ? {} : { id }) })}`;

function readLink() {
  linkState = new URLSearchParams(location.hash.slice(1));
  remember("lang", language());
  writeLink();
}

const writeLink = () => history.replaceState(null, "", `#${linkState}`);

function remember(key, value) {
  if (value === "") linkState.delete(key);
  else linkState.set(key, value);
}

// A choice within a view adds no step to the browser's history.
function choose(key, value) {
  remember(key, value);
  writeLink();
  renderInPlace();
}
