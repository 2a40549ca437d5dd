// The reader's own marks. They are kept in the browser until saved, and a mark is never overwritten:
// a later one by the same reviewer stands in its place, and both go into the file.
(() => {
  const { el, button, reviewData: data } = marginspec;
  const KIND = "marginspec-reviews";
  const FIELDS = ["item", "verdict", "name", "date", "comment", "text"];
  const keyOf = (mark) => JSON.stringify(FIELDS.map((name) => mark[name]));
  const words = (text) => text.trim().split(/\s+/);
  const bar = el("div", { className: "review-bar app screen-only" });
  const notice = el("p", { className: "notice", role: "status" });
  const register = document.getElementById("your-marks");
  let marks = new Map();
  let stored = true;

  // Another tab may have added marks, so what is stored is always merged with what is held here.
  function remember(added = []) {
    for (const mark of [...(marginspec.recall("localStorage", "marks") ?? []), ...added]) {
      marks.set(keyOf(mark), { ...mark, saved: mark.saved || marks.get(keyOf(mark))?.saved });
    }
    if (added.length) stored = marginspec.keep("localStorage", "marks", [...marks.values()]);
    draw();
  }

  function standing() {
    const inOrder = [...marks.values()].sort((a, b) => Date.parse(a.date) - Date.parse(b.date) || a.verdict.localeCompare(b.verdict));
    return [...new Map(inOrder.map((mark) => [JSON.stringify([mark.item, mark.name.trim().toLowerCase()]), mark])).values()];
  }

  const itemOf = (name) => (Object.hasOwn(data.items, name) ? data.items[name] : undefined);
  function stateOf(mark) {
    if (!itemOf(mark.item)) return "gone";
    return words(mark.text).join(" ") === words(itemOf(mark.item).text).join(" ") ? mark.verdict : "changed";
  }

  // The words taken out and put in, by their longest common sequence.
  function difference(then, now) {
    const [old, fresh] = [then, now].map((text) => text.match(/\S+\s*/g) ?? []);
    if (old.length * fresh.length > 4e6) return [el("del", {}, then), el("ins", {}, now)];
    const same = (i, j) => old[i].trim() === fresh[j].trim();
    const common = Array.from({ length: old.length + 1 }, () => new Uint16Array(fresh.length + 1));
    for (let i = old.length; i--; ) {
      for (let j = fresh.length; j--; ) common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
    const parts = [];
    for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
      if (i < old.length && j < fresh.length && same(i, j)) parts.push((i++, fresh[j++]));
      else if (i < old.length && (j === fresh.length || common[i + 1][j] >= common[i][j + 1])) parts.push(el("del", {}, old[i++]));
      else parts.push(el("ins", {}, fresh[j++]));
    }
    return parts;
  }

  function shown(mark) {
    const state = stateOf(mark);
    const day = new Date(mark.date).toLocaleDateString("en-GB", { dateStyle: "long" });
    const said = `${state === mark.verdict ? "" : `It was ${mark.verdict} `}by ${mark.name} on ${day}${mark.saved ? "" : " (not yet saved)"}.`;
    return el("div", { className: `verdict ${state}` },
      el("b", {}, data.states[state]), " ", said, mark.comment && el("q", {}, mark.comment),
      state === "changed" && el("details", { className: "working", open: Boolean(register) }, el("summary", {}, "What changed"), el("p", { className: "change" }, difference(mark.text, itemOf(mark.item).text))));
  }

  function editor(place) {
    const name = el("input", { type: "text", required: true, pattern: ".*\\S.*", value: marginspec.recall("localStorage", "reviewer") ?? "" });
    const comment = el("textarea", { rows: 2 });
    const close = () => (form.remove(), (place.querySelector("button").hidden = false), place.querySelector("button").focus());
    const onsubmit = (event) => {
      event.preventDefault();
      const { item } = place.dataset;
      marginspec.keep("localStorage", "reviewer", name.value);
      close();
      remember([{ item, verdict: event.submitter.value, name: name.value.trim(), date: new Date().toISOString(), comment: comment.value, text: itemOf(item).text }]);
    };
    // Enter in the name must not sign anything.
    name.onkeydown = (event) => void (event.key === "Enter" && (event.preventDefault(), comment.focus()));
    const form = el("form", { className: "app", onsubmit },
      el("label", {}, el("span", {}, "Your name"), name), el("label", {}, el("span", {}, "Comment"), comment),
      el("div", { className: "tools" }, button("Agree", undefined, { type: "submit", value: "agreed" }), button("Dispute", undefined, { type: "submit", value: "disputed" }), button("Cancel", close)));
    place.querySelector("button").hidden = true;
    place.append(form);
    (name.value ? comment : name).focus();
  }

  function save() {
    remember();
    const all = [...marks.values()];
    const file = { kind: KIND, format: 1, caveat: data.caveat, marks: all.map(({ saved, ...mark }) => mark) };
    marginspec.download("reviews.json", JSON.stringify(file, null, 2));
    remember(all.map((mark) => ({ ...mark, saved: true })));
  }

  function load(text, name) {
    try {
      const found = marginspec.parsed(text, KIND, 1).marks;
      if (!Array.isArray(found)) throw new Error("it has no list of marks");
      const read = found.map((mark) => Object.fromEntries(FIELDS.map((field) => [field, mark?.[field] ?? (field === "comment" ? "" : null)])));
      const faulty = read.findIndex((mark) => FIELDS.some((field) => typeof mark[field] !== "string") || !["agreed", "disputed"].includes(mark.verdict) || !mark.name.trim() || !/T.*(Z|[+-]\d\d:\d\d)$/.test(mark.date) || Number.isNaN(Date.parse(mark.date)));
      if (faulty >= 0) throw new Error(`its mark ${faulty + 1} is incomplete`);
      remember(read.map((mark) => ({ ...mark, saved: true })));
      notice.textContent = `The marks in ${name} have been added to yours.`;
    } catch (error) {
      notice.textContent = `${name} cannot be loaded: ${error.message}. Your marks are as they were.`;
    }
  }

  function forget() {
    remember();
    marks = new Map([...marks].filter(([, mark]) => !mark.saved));
    marginspec.keep("localStorage", "marks", [...marks.values()]);
    draw();
  }

  const unsaved = () => [...marks.values()].filter((mark) => !mark.saved).length;
  const count = el("span");

  function draw() {
    const current = standing();
    for (const place of places) {
      const merged = [...place.querySelectorAll("[data-made]")].map((each) => Date.parse(each.dataset.made));
      const own = current.filter((mark) => mark.item === place.dataset.item && !merged.includes(Date.parse(mark.date)));
      place.querySelector(".own").replaceChildren(...own.map(shown));
    }
    count.textContent = !marks.size ? "You have made no marks yet." : `${unsaved()} of ${marks.size} marks not yet saved.${stored ? "" : " This browser cannot keep them, so save before you leave the page."}`;
    bar.hidden = !register && !unsaved() && !notice.textContent;
    const order = Object.keys(data.states);
    register?.replaceChildren(...current.sort((a, b) => order.indexOf(stateOf(a)) - order.indexOf(stateOf(b))).map((mark) => {
      const item = itemOf(mark.item);
      return el("div", {}, el("p", {}, item ? el("a", { href: item.page }, item.title) : mark.item), shown(mark));
    }));
  }

  const places = [...document.querySelectorAll(".review[data-item]")];
  for (const place of places) {
    const title = itemOf(place.dataset.item).title;
    place.append(el("div", { className: "own" }), button("Agree or dispute", () => editor(place), { className: "go screen-only", "aria-label": `Agree or dispute: ${title}` }));
  }
  for (const each of document.querySelectorAll(".change[data-of]")) {
    each.replaceChildren(...difference(each.textContent, itemOf(each.dataset.of).text));
    each.previousElementSibling.textContent = "What changed";
  }
  bar.append(el("div", { className: "tools" }, count, button("Save marks to a file", save), marginspec.opener("Load marks", load, true), register && button("Forget saved marks", forget)), notice);
  if (register) register.before(bar);
  else document.querySelector("article").append(bar);
  addEventListener("storage", () => remember());
  addEventListener("beforeunload", (event) => !stored && unsaved() && event.preventDefault());
  remember();
})();
