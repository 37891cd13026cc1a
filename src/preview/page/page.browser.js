// The live page. Only the sheet is HTML, and it goes into a frame that runs no script; all else is set as text.
const SLOW_MS = 400;

const byId = (id) => document.getElementById(id);
const [picker, answers, frame, status] = ["student", "answers", "sheet", "status"].map(byId);
/** The student and the switch. They are kept in the address, so that they outlast a reload. */
const wish = new URLSearchParams(location.search);

/** The forms for trying responses, by problem and parts. They outlast a refresh, with what is typed in them. */
const forms = new Map();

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

async function markResponses(form) {
  const query = new URLSearchParams([...new FormData(form), ["student", picker.value]]);
  form.dataset.query = query;
  const reply = await fetch(`/mark?${query}`).catch(showStopped);
  const marks = reply?.ok ? await reply.json() : {};
  const fault = reply?.status === 500 && { verdict: "wrong", lines: [await reply.text()] };
  // An earlier request must not be answered after a later one.
  if (form.dataset.query !== String(query)) return;
  for (const output of form.querySelectorAll("output")) {
    const { verdict = "", lines = [] } = fault || marks[output.name] || {};
    output.className = verdict;
    output.textContent = lines.join("\n");
  }
}

function formOf(id, parts) {
  const key = JSON.stringify([id, parts]);
  if (!forms.has(key)) {
    const fields = parts.map(({ name, letter }) =>
      element(
        "label",
        {},
        `${letter && `(${letter}) `}${name}`,
        element("input", {
          name: `answer.${name}`,
          placeholder: "Try a response",
          autocomplete: "off",
          maxLength: 1000,
          spellcheck: false,
        }),
        element("output", { name }),
      ),
    );
    const form = element(
      "form",
      {},
      element("input", { type: "hidden", name: "problem", value: id }),
      ...fields,
    );
    form.addEventListener("input", () => markResponses(form));
    form.addEventListener("submit", (event) => event.preventDefault());
    forms.set(key, form);
  }
  const form = forms.get(key);
  if (form.dataset.query) markResponses(form);
  return form;
}

function valuesOf({ id, values, dataFile, parts }, number, student) {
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
    formOf(id, parts),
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
  const { activeElement: focused } = document;
  byId("values").replaceChildren(...problems.map((problem, index) => valuesOf(problem, index + 1, student)));
  focused?.focus({ preventScroll: true });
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
  const isTyping = (event.target === picker && event.key.length === 1) || event.target.form;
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
