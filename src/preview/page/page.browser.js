// The live page. Only the sheet is HTML, and it goes into a frame that runs no script; all else is set as text.
const SLOW_MS = 400;

const byId = (id) => document.getElementById(id);
const [picker, answers, frame, status] = ["student", "answers", "sheet", "status"].map(byId);
/** The student and the switch. They are kept in the address, so that they outlast a reload. */
const wish = new URLSearchParams(location.search);

let request;
let changes;
let shownHtml;
let shownClass;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function showStatus(text, isStopped = false) {
  status.textContent = text;
  status.classList.toggle("stopped", isStopped);
}

function showStopped() {
  showStatus("The preview has stopped, so this page may be out of date.", true);
}

function showClass({ title, students, student }) {
  document.title = `${title} (preview)`;
  const listing = JSON.stringify(students);
  if (listing !== shownClass) {
    picker.replaceChildren();
    for (const { id, name } of students) picker.add(new Option(name ? `${name} (${id})` : id, id));
    shownClass = listing;
  }
  picker.value = student;
  byId("position").textContent = `${picker.selectedIndex + 1} of ${students.length}`;
  if (!wish.has("student")) remember("student", student);
}

function valuesOf({ id, values, dataFile }, number, student) {
  const rows = values.map(({ name, text, isAnswer }) =>
    element(
      "tr",
      { className: isAnswer ? "answer" : "" },
      element("th", { scope: "row" }, name),
      element("td", {}, text),
    ),
  );
  const section = element(
    "section",
    {},
    element("h3", {}, `${number}. ${id}`),
    element("table", {}, ...rows),
  );
  if (dataFile) {
    const href = `/data.csv?${new URLSearchParams({ student, file: dataFile })}`;
    section.append(element("a", { href, download: dataFile }, dataFile));
  }
  return section;
}

async function showSheet(html) {
  if (html === shownHtml) return;
  const { contentWindow: inner, contentDocument: sheet } = frame;
  const root = sheet.documentElement;
  const top = shownHtml === undefined ? Number(sessionStorage.getItem("scroll")) : inner.scrollY;
  shownHtml = html;
  // Until its images and fonts are in, the sheet may be too short for the scroll position.
  root.style.cssText = `overflow-anchor: none; min-height: ${top + inner.innerHeight}px`;
  root.innerHTML = html;
  root.lang = /<html lang="([^"]*)"/.exec(html)?.[1] ?? "";
  for (const link of sheet.links) link.target = "_blank";
  inner.scrollTo(0, top);
  await Promise.allSettled([sheet.fonts.ready, ...[...sheet.images].map((image) => image.decode())]);
  if (html === shownHtml) root.style.minHeight = "";
}

function show(view) {
  const { student, problems = [], fault } = view;
  answers.checked = view.answers;
  if (view.students) showClass(view);
  for (const list of ["warnings", "notes"]) {
    byId(list).replaceChildren(...(view[list] ?? []).map((text) => element("li", {}, text)));
  }
  byId("values").replaceChildren(...problems.map((problem, index) => valuesOf(problem, index + 1, student)));
  byId("pdf").hidden = Boolean(fault);
  byId("fault").hidden = !fault;
  if (fault) {
    byId("place").textContent = fault.place || "Error";
    byId("message").textContent = fault.message;
  } else {
    byId("pdf").href = `/sheet.pdf?${new URLSearchParams({ student, answers: view.answers })}`;
    showSheet(view.html);
  }
}

async function refresh() {
  // An earlier request must not be answered after this one.
  request?.abort();
  request = new AbortController();
  const { signal } = request;
  const slow = setTimeout(showStatus, SLOW_MS, "Working…");
  try {
    const view = await (await fetch(`/view?${wish}`, { signal })).json();
    if (signal.aborted) return;
    show(view);
    showStatus(`Updated at ${new Date().toLocaleTimeString()}`);
  } catch {
    if (!signal.aborted) showStopped();
  } finally {
    clearTimeout(slow);
  }
}

function remember(name, value) {
  wish.set(name, value);
  history.replaceState(null, "", `?${wish}`);
}

function choose(name, value) {
  remember(name, value);
  refresh();
}

function step(by) {
  if (picker.length === 0) return;
  picker.selectedIndex = (picker.selectedIndex + by + picker.length) % picker.length;
  choose("student", picker.value);
}

const KEYS = new Map([
  ["arrowleft", () => step(-1)],
  ["arrowright", () => step(1)],
  ["a", () => answers.click()],
]);

function onKey(event) {
  const action = KEYS.get(event.key.toLowerCase());
  // In the picker, letters find a name.
  const isTyping = event.target === picker && event.key.length === 1;
  if (!action || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  action();
}

/** A browser allows only six connections to one server, so a hidden tab gives up its own. */
function followChanges() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource("/changes");
  changes.addEventListener("message", refresh);
  changes.addEventListener("error", showStopped);
}

picker.addEventListener("change", () => choose("student", picker.value));
answers.addEventListener("change", () => choose("answers", answers.checked));
byId("previous").addEventListener("click", () => step(-1));
byId("next").addEventListener("click", () => step(1));

// Only now has the frame its document.
window.addEventListener("load", () => {
  const inner = frame.contentWindow;
  for (const each of [window, inner]) each.addEventListener("keydown", onKey);
  inner.addEventListener("scroll", () => sessionStorage.setItem("scroll", inner.scrollY));
  document.addEventListener("visibilitychange", followChanges);
  followChanges();
});
