"use strict";

const TOKEN = document.querySelector("meta[name=token]").content;
const POLL_MILLISECONDS = 700;
const TYPING_PAUSE_MILLISECONDS = 350;

async function post(address, body) {
  const options = { method: "POST", body, headers: { "X-Desk-Token": TOKEN } };
  const response = await fetch(address, options).catch(() => {
    throw new Error(document.body.dataset.unreachable);
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const fieldsOf = (form) => new URLSearchParams(new FormData(form));

function sendForms() {
  for (const form of document.querySelectorAll("form[data-post]")) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (form.ariaBusy) return;
      form.ariaBusy = "true";
      try {
        location.assign((await (await post(form.dataset.post, fieldsOf(form))).json()).next);
      } catch (error) {
        form.querySelector(".error").textContent = error.message;
        form.ariaBusy = null;
      }
    });
  }
}

async function followProgress() {
  const bar = document.getElementById("progress");
  if (bar.dataset.state !== "running") return;
  const progress = await (await fetch("/progress")).json();
  if (progress.state !== "running") {
    // Reloading must not throw away what a person is in the middle of.
    const isTyping = [...document.querySelectorAll("input[name=reason]")].some((input) => input.value);
    const stays = bar.dataset.stays === "1" || isTyping || document.querySelector("#drop[aria-busy], #drop .error:not(:empty)");
    if (!stays) return location.reload();
    bar.querySelector(".failed span").textContent = progress.detail;
    bar.dataset.state = progress.state === "failed" ? "failed" : "finished";
    return;
  }
  for (const step of bar.querySelectorAll("li")) {
    const isCurrent = step.dataset.stage === progress.stage;
    step.ariaCurrent = isCurrent ? "step" : null;
    step.querySelector("span").textContent = isCurrent ? progress.detail : "";
  }
  setTimeout(followProgress, POLL_MILLISECONDS);
}

async function filesIn(entry) {
  if (entry.isFile) return [[entry.fullPath, await new Promise((done, failed) => entry.file(done, failed))]];
  const reader = entry.createReader();
  const found = [];
  // A folder is listed in batches, until one comes back empty.
  for (let batch; (batch = await new Promise((done, failed) => reader.readEntries(done, failed))).length; ) {
    for (const child of batch) found.push(...(await filesIn(child)));
  }
  return found;
}

async function upload(zone, namedFiles) {
  const wanted = namedFiles.filter(([, file]) => !/^(\.|~\$)/.test(file.name));
  const faults = [];
  zone.ariaBusy = "true";
  for (const [index, [name, file]] of wanted.entries()) {
    zone.querySelector("#sent").textContent = `${zone.dataset.sending} ${index + 1}/${wanted.length}: ${file.name}`;
    try {
      if (file.size > zone.dataset.largest) throw new Error(zone.dataset.tooLarge);
      await post(`/inbox?${new URLSearchParams({ name })}`, file);
    } catch (error) {
      faults.push(`${file.name}: ${error.message}`);
    }
  }
  zone.ariaBusy = null;
  zone.querySelector("#sent").textContent = "";
  zone.querySelector(".error").textContent = faults.join("\n");
  if (faults.length === wanted.length) return;
  await post("/refresh");
  document.getElementById("progress").dataset.state = "running";
  followProgress();
}

function takeFiles() {
  const zone = document.querySelector("#drop:has(input)");
  // A file dropped beside the zone would otherwise replace the page.
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone?.classList.add("over");
  });
  window.addEventListener("dragleave", () => zone?.classList.remove("over"));
  window.addEventListener("drop", async (event) => {
    event.preventDefault();
    if (!zone) return;
    zone.classList.remove("over");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const dropped = items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
    const lists = dropped.map(([entry, file]) => (entry ? filesIn(entry) : [[file.name, file]]));
    upload(zone, (await Promise.all(lists)).flat());
  });
  for (const button of zone?.querySelectorAll("[data-opens]") ?? []) {
    const input = document.getElementById(button.dataset.opens);
    button.addEventListener("click", () => input.click());
    input.addEventListener("change", () => upload(zone, [...input.files].map((file) => [file.webkitRelativePath || file.name, file])));
  }
}

function previewAnswer(form) {
  const preview = document.getElementById("preview");
  let timer;
  let latest = 0;
  async function show() {
    const number = ++latest;
    try {
      const html = await (await post(`${form.dataset.post}/preview`, fieldsOf(form))).text();
      if (number === latest) preview.innerHTML = html; // escaped by the server's templates
    } catch (error) {
      const message = Object.assign(document.createElement("p"), { className: "notice", textContent: error.message });
      if (number === latest) preview.replaceChildren(message);
    }
    if (number === latest) preview.ariaBusy = null;
  }
  form.addEventListener("input", (event) => {
    if (event.target.name === "reason") return;
    preview.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(show, TYPING_PAUSE_MILLISECONDS);
  });
}

function addRow(button) {
  const row = button.previousElementSibling.cloneNode(true);
  row.lastElementChild.value = "";
  button.before(row);
  row.firstElementChild.focus();
  return row;
}

function chooseCellsByClick(mend) {
  document.querySelector(".original").addEventListener("click", (event) => {
    const place = event.target.closest("[data-location]")?.dataset.location;
    if (![...mend.querySelector("select").options].some((option) => option.value === place)) return;
    const adds = mend.querySelector("[data-adds]");
    const row = adds.previousElementSibling.lastElementChild.value ? addRow(adds) : adds.previousElementSibling;
    mend.open = true;
    row.firstElementChild.value = place;
    row.lastElementChild.focus();
  });
}

function showFirstMark() {
  const mark = document.querySelector(".original .marked");
  if (!mark) return;
  const frame = mark.closest(".original");
  const [inner, outer] = [mark, frame].map((element) => element.getBoundingClientRect());
  if (inner.bottom > outer.bottom - outer.height / 4) frame.scrollTop += inner.top - outer.top - outer.height / 3;
  if (inner.left > outer.right - 80) frame.scrollLeft += inner.left - outer.left - outer.width / 2;
}

sendForms();
takeFiles();
followProgress();
showFirstMark();
document.querySelectorAll("#answer").forEach(previewAnswer);
document.querySelectorAll("#mend").forEach(chooseCellsByClick);
document.querySelectorAll("[data-adds]").forEach((button) => button.addEventListener("click", () => addRow(button)));
