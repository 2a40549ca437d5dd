// The checklist: it puts a control under each point, and keeps the draft and the file in step with them.
(() => {
  const { el, button, form, draft } = marginspec;
  const page = document.querySelector("article");
  const [basics, tools, notice, drafts, file] = ["basics", "tools", "notice", "draft", "file"].map((name) => document.getElementById(`checklist-${name}`));
  const { edition } = basics.dataset;
  const data = marginspec.checklistData[edition];
  const KIND = "marginspec-calculator";
  const elections = data.points.filter((point) => !point.options);
  const radios = [...page.querySelectorAll("input[data-reading]")];
  const WORDS = {
    en: { title: "Draft Special Provisions", section: "Section", base: "The Base Currency is", note: "A model wrote this wording. Have a lawyer settle it, and fill in each ●.", copy: "Copy the draft" },
    cs: { title: "Návrh Zvláštních ustanovení", section: "Článek", base: "Základní měnou je", note: "Toto znění napsal model a nejde o právní radu. Dejte je posoudit právníkovi a doplňte každé ●.", copy: "Copy the Czech draft" },
  };
  let controls, reference;

  const say = (...words) => notice.replaceChildren(...words);
  const placeOf = (name) => page.querySelector(`[data-election="${name}"]`);

  function chosen() {
    const { parties = {}, base_currency } = controls.get(basics).read() ?? {};
    const read = (points) => points.map(({ name }) => [name, controls.get(placeOf(name)).read()]).filter(([, each]) => each !== undefined);
    const stated = read(elections.filter((each) => !each.for_transactions));
    const readings = radios.filter((each) => each.checked && each.value).map((each) => [each.dataset.reading, each.value]);
    if (readings.length) stated.push(["readings", Object.fromEntries(readings)]);
    const agreement = Object.fromEntries([["edition", edition], ["base_currency", base_currency], ...stated].filter(([, each]) => each !== undefined));
    return { agreement, parties, transaction_terms: Object.fromEntries(read(elections.filter((each) => each.for_transactions))) };
  }

  function fill({ agreement = {}, parties, transaction_terms }) {
    const { edition: id, base_currency, readings = {}, ...stated } = { ...transaction_terms, ...agreement };
    if (id !== edition) throw new Error(`it is for ${id}`);
    const context = { currency: () => undefined };
    const made = new Map([[basics, form(data.basics, { parties, base_currency }, context)]]);
    for (const { name, field } of elections) made.set(placeOf(name), form(field, stated[name], context));
    const unknown = [
      ...Object.keys(stated).filter((name) => !elections.some((each) => each.name === name)),
      ...Object.keys(readings).filter((name) => !radios.some((each) => each.dataset.reading === name && each.value === readings[name])),
    ];
    if (unknown.length) throw new Error(`this checklist has no place for ${unknown.join(", ")}`);
    controls = made;
    for (const [place, control] of controls) place.replaceChildren(control.element);
    for (const each of radios) each.checked = each.value === (readings[each.dataset.reading] ?? "");
    update();
  }

  async function copy(text) {
    getSelection().selectAllChildren(text);
    // Left to itself, a browser would copy the site's colours and fonts as well.
    const plain = (event) => {
      event.clipboardData.setData("text/html", text.outerHTML);
      event.clipboardData.setData("text/plain", text.innerText);
      event.preventDefault();
    };
    document.addEventListener("copy", plain, { once: true });
    const done = document.execCommand("copy") ? "Copied. Paste it into Word." : "The draft is selected. Copy it with Ctrl+C.";
    say(done);
    // A blank is the lawyer's to fill in, but choices that cannot stand make a sentence that is wrong.
    const problems = ((await objections()) ?? []).filter((each) => each.reason !== "missing");
    if (problems.length) say("Do not use this draft yet. Mend these, and copy it again:", ...problems.map(objection));
    notice.scrollIntoView({ block: "nearest" });
  }

  // Undefined where the site has no calculator.
  async function objections() {
    const check = await (reference ??= marginspec.startReference(() => {}).catch(() => null));
    return check?.("check_agreement", chosen().agreement);
  }

  function written(language, { agreement, parties, transaction_terms }) {
    const { title, section, base, note } = WORDS[language];
    const provisions = [["", `${base} ${agreement.base_currency ?? "●"}.`], ...draft.provisions(data, { ...agreement, ...transaction_terms }, parties, language)];
    const text = el("div", { className: "draft", lang: language },
      el("p", {}, el("b", {}, title), el("br"), el("span", { lang: "en" }, data.title)),
      el("ol", {}, provisions.map(([clause, sentence]) => el("li", {}, clause && el("b", {}, `${section} ${clause}. `), sentence))),
      el("p", {}, el("i", {}, note, " ", el("span", { lang: "en" }, data.caveat))));
    return [text, el("div", { className: "tools" }, button(WORDS[language].copy, () => copy(text)))];
  }

  function update() {
    for (const each of page.querySelectorAll(".faulty")) each.classList.remove("faulty");
    try {
      const now = chosen();
      marginspec.keep("localStorage", `checklist.${edition}`, now);
      drafts.replaceChildren(...Object.keys(data.words).flatMap((language) => written(language, now)));
      file.textContent = draft.toml(data.caveat, now.agreement, now.parties);
      calculate.hash = new URLSearchParams({ inputs: JSON.stringify({ kind: KIND, format: 1, agreement: now.agreement }) });
      say();
    } catch (error) {
      drafts.replaceChildren(`There is no draft. ${error.message}.`);
      file.textContent = "";
    }
  }

  function objection({ path: [, name, ...rest], cause }) {
    const place = placeOf(name) ?? basics;
    const trail = controls.get(place).find(place === basics ? [name, ...rest] : rest);
    const { element } = trail.at(-1);
    element.classList.add("faulty");
    const go = () => element.querySelector("input, select, button").focus();
    return el("span", {}, el("br"), button(trail.map((each) => each.label).join(", "), go, { className: "go" }), `: ${marginspec.inputs.objection(cause)}.`);
  }

  async function save() {
    if (!file.textContent) return say(drafts.textContent);
    const { parties } = chosen();
    if (parties.A && parties.A.toLowerCase() === parties.B?.toLowerCase()) return say("Give the parties different names.");
    if (placeOf("calendars") && !chosen().agreement.calendars?.length) {
      return say("Nothing was saved. Mend this first:", objection({ path: ["agreement", "calendars"], cause: "name at least one, since no deadline can be tested without it" }));
    }
    say("The reference is checking your choices…");
    const problems = await objections();
    if (problems?.length) return say("Nothing was saved. Mend these first:", ...problems.map(objection));
    marginspec.download("agreement.toml", file.textContent, "application/toml");
    say(problems ? "Saved. The reference accepts this agreement." : "Saved, but not checked, because this site has no calculator. The commands will check it.");
  }

  function attempt(what, read) {
    try {
      fill(read());
      return true;
    } catch (error) {
      say(`${what} cannot be opened: ${error.message}. Your choices are as they were.`);
      return false;
    }
  }

  const calculate = el("a", { href: new URL("calculator.html", marginspec.root) }, "Try these terms in the calculator");
  tools.append(
    button("Save agreement.toml", save),
    button("Save your choices", () => marginspec.download("choices.json", JSON.stringify({ kind: KIND, format: 1, caveat: data.caveat, ...chosen() }, null, 2))),
    ...marginspec.opener("Open saved choices", (text, name) => attempt(name, () => marginspec.parsed(text, KIND, 1))),
    button("Start again", () => confirm("Clear all your choices?") && fill(data.start)),
    calculate,
  );
  page.addEventListener("input", (event) => event.target.type !== "file" && update());
  const kept = marginspec.recall("localStorage", `checklist.${edition}`);
  if (!kept || !attempt("Your earlier work", () => kept)) {
    const why = notice.textContent;
    fill(data.start);
    if (why) say(why.replace("are as they were", "start afresh"));
  }
})();
