"use strict";

const PAGE_SIZE = 25;
const OPEN_AT_ONCE = 3;
const LONG_TEXT = 36;
// A record's state is the sum of these, as html.py has them too.
const NEW = 1, EXISTING = 2, WAIVED = 4, BLOCKING = 8;
const IN_STATE = {
  all: () => true,
  blocking: (state) => state & BLOCKING,
  new: (state) => state & NEW,
  existing: (state) => state & EXISTING,
  waived: (state) => state & WAIVED,
  open: (state) => !(state & WAIVED),
};

const byId = (id) => document.getElementById(id);
const { issues, texts, words } = JSON.parse(byId("data").textContent);
const lowerTexts = texts.map((text) => text.toLowerCase());
const selects = Object.fromEntries(["severity", "group", "rule", "state"].map((id) => [id, byId(id)]));
const shortcuts = [...document.querySelectorAll("[aria-pressed]")];

const number = (count) => count.toLocaleString("en-US");
const fill = (phrase, parts) => phrase.replace(/\{(\w+)\}/g, (_, name) => number(parts[name]));

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children); // Strings become text nodes, never markup.
  return element;
}

// Filtering

function searchTerms() {
  return byId("search").value.toLowerCase().split(/\s+/).filter(Boolean).map((word) => ({
    word,
    inText: lowerTexts.map((text) => text.includes(word)),
  }));
}

function isSelected(issue) {
  return ["severity", "group", "rule"].every((name) => {
    const wanted = selects[name].value;
    return !wanted || wanted === String(issue[name]);
  });
}

/** Keeps the issue's matching records. Without a search the count is true, listed or not. */
function filterIssue(issue, state, terms) {
  issue.rows = [];
  if (!isSelected(issue)) return 0;
  const unmet = terms.filter((term) => !issue.about.includes(term.word));
  issue.states.forEach((recordState, row) => {
    const holds = (term) => issue.columns.some((column) => term.inText[column.cells[row]]);
    if (IN_STATE[state](recordState) && unmet.every(holds)) issue.rows.push(row);
  });
  return unmet.length ? issue.rows.length : issue.counts[state];
}

function applyFilters() {
  const state = selects.state.value || "all";
  const terms = searchTerms();
  let shown = 0, total = 0, place = 0, partly = false;
  for (const issue of issues) {
    const count = filterIssue(issue, state, terms);
    const all = issue.counts.all;
    shown += count;
    total += all;
    partly ||= isSelected(issue) && issue.states.length < all;
    issue.element.hidden = !count;
    issue.page = 0;
    issue.drawn = false;
    if (!count) continue;
    issue.tally.textContent = count === all ? number(all) : `${number(count)} / ${number(all)}`;
    setOpen(issue, place++ < OPEN_AT_ONCE);
  }
  const caveat = terms.length && partly ? ` · ${words.only_listed}` : "";
  byId("showing").textContent = fill(words.showing, { shown, total }) + caveat;
  byId("nothing").hidden = shown > 0;
  byId("clear").disabled = !terms.length && Object.values(selects).every((select) => !select.value);
  for (const select of Object.values(selects)) select.classList.toggle("set", select.value !== "");
  for (const button of shortcuts) button.setAttribute("aria-pressed", isPressed(button));
}

/** A tile or a cell of the overview names the filters it sets, in its data attributes. */
function isPressed(button) {
  return Object.entries(button.dataset).every(([name, value]) => selects[name].value === value);
}

function press(button) {
  const release = isPressed(button);
  // The number on the button is then the number of findings shown.
  byId("search").value = "";
  for (const [name, select] of Object.entries(selects)) {
    select.value = release ? "" : button.dataset[name] ?? "";
  }
  applyFilters();
  if (byId("findings").getBoundingClientRect().top < 0) window.scrollTo(0, 0);
}

// Records

const nearView = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) drawOnce(target.issue);
  }
}, { rootMargin: "1000px" });

function setOpen(issue, open, { whenNear = false } = {}) {
  issue.waits = whenNear;
  if (issue.element.open !== open) issue.element.open = open;
  nearView.unobserve(issue.element);
  if (open && whenNear) nearView.observe(issue.element);
  else if (open) drawOnce(issue);
}

function drawOnce(issue) {
  if (issue.drawn || !issue.element.open) return;
  issue.drawn = true;
  const place = issue.element.querySelector(".records");
  place.replaceChildren();
  if (!issue.columns.length || !issue.rows.length) return;
  const scroller = make("div", "scroller", recordTable(issue));
  place.append(scroller);
  if (issue.rows.length > PAGE_SIZE) place.append(pager(issue, scroller));
}

function recordTable(issue) {
  const rows = issue.rows.slice(issue.page * PAGE_SIZE, (issue.page + 1) * PAGE_SIZE);
  const tagged = rows.some((row) => issue.states[row] & (NEW | WAIVED));
  const headings = make("tr", "", ...issue.columns.map(({ heading, kind }) => make("th", kind, heading)));
  if (tagged) headings.append(make("th", "state", words.status));
  const body = make("tbody");
  for (const row of rows) {
    const line = make("tr", "", ...issue.columns.map((column) => cell(column, row)));
    if (tagged) line.append(make("td", "state", ...tags(issue.states[row])));
    body.append(line);
  }
  return make("table", "", make("thead", "", headings), body);
}

function cell({ kind, cells }, row) {
  const text = texts[cells[row]];
  if (kind === "value" && !text) return make("td", "value blank", words.blank);
  return make("td", text.length > LONG_TEXT ? `${kind} long` : kind, text);
}

function tags(state) {
  return [[NEW, "new"], [WAIVED, "waived"]]
    .filter(([flag]) => state & flag)
    .map(([, name]) => make("span", `tag ${name}`, words[name]));
}

function pager(issue, scroller) {
  const total = issue.rows.length;
  const position = make("span");
  const previous = make("button", "", words.previous);
  const next = make("button", "", words.next);
  position.setAttribute("role", "status");

  function update() {
    const first = issue.page * PAGE_SIZE + 1, last = Math.min(first + PAGE_SIZE - 1, total);
    position.textContent = fill(words.page, { first, last, total });
    previous.disabled = first === 1;
    next.disabled = last === total;
  }
  for (const [button, step, other] of [[previous, -1, next], [next, 1, previous]]) {
    button.addEventListener("click", () => {
      issue.page += step;
      scroller.replaceChildren(recordTable(issue));
      update();
      if (button.disabled) other.focus(); // A disabled button would drop the keyboard's place.
    });
  }
  update();
  return make("div", "pager", position, previous, next);
}

// Wiring

function start() {
  document.querySelectorAll(".issue").forEach((element, index) => {
    const issue = issues[index];
    const described = element.querySelectorAll(".dataset, code, .title, dd, .explanation p");
    const variables = issue.columns.filter(({ kind }) => kind === "value").map(({ heading }) => heading);
    issue.about = [...[...described].map((part) => part.textContent), ...variables].join("\n").toLowerCase();
    issue.element = element;
    issue.tally = element.querySelector(".tally");
    element.issue = issue;
    element.addEventListener("toggle", () => issue.waits || drawOnce(issue));
  });

  const form = byId("filters"), search = byId("search");
  form.hidden = false;
  form.addEventListener("input", applyFilters);
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("clear").addEventListener("click", () => {
    form.reset();
    applyFilters();
    search.focus();
  });
  const visible = () => issues.filter((issue) => !issue.element.hidden);
  byId("expand").addEventListener("click", () => {
    for (const issue of visible()) setOpen(issue, true, { whenNear: true });
  });
  byId("collapse").addEventListener("click", () => visible().forEach((issue) => setOpen(issue, false)));
  for (const button of shortcuts) button.addEventListener("click", () => press(button));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  applyFilters();
}

if (issues.length) start();
