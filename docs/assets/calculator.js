// The calculator's page: it keeps the form, hands its values to the reference, and shows the answers.
marginspec.calculator = (() => {
  const { el, button, form, calculatorData: data } = marginspec;
  const KIND = "marginspec-calculator";
  const [tools, notice, fields, progress, output] = ["tools", "notice", "form", "progress", "results"].map((name) => document.getElementById(`calculator-${name}`));
  const edition = el("select", {}, Object.entries(data.editions).map(([id, each]) => el("option", { value: id }, `${id}: ${each.title}`)));
  let agreement, sections, reference;

  const say = (...words) => notice.replaceChildren(...words);
  const inputs = () => ({
    agreement: { edition: edition.value, ...agreement.read() },
    facts: Object.assign({}, ...sections.map((each) => each.read())),
  });
  const saved = () => ({ kind: KIND, format: 1, caveat: data.caveat, ...inputs() });

  // What some annex calls an election, a reading or a fact.
  const title = (name) =>
    Object.values(data.editions)
      .flatMap((each) => [each.agreement, each.agreement.fields.readings, ...each.sections])
      .find((each) => Object.hasOwn(each.fields, name))?.fields[name].label;

  // The form is replaced only once the whole of the new one has been built.
  function fill(given) {
    const { edition: id, ...elections } = given.agreement ?? {};
    if (!Object.hasOwn(data.editions, id)) throw new Error(`this site has no edition ${JSON.stringify(id)}`);
    const described = data.editions[id];
    const context = { currency: () => agreement.read()?.base_currency, title };
    const home = (name) => described.sections.find((each) => name in each.fields) ?? described.sections[0];
    const facts = Object.entries(given.facts ?? {});
    [agreement, sections] = [
      form(described.agreement, elections, context),
      described.sections.map((each) => form(each, Object.fromEntries(facts.filter(([name]) => home(name) === each)), context)),
    ];
    edition.value = id;
    fields.replaceChildren(el("div", { className: "field wide" }, el("label", {}, el("span", {}, "Your annex"), edition)), agreement.element, ...sections.map((each) => each.element));
    update();
  }

  function locate(path) {
    const trails = path[0] === "agreement" ? [agreement.find(path.slice(1))] : sections.map((each) => each.find(path));
    const trail = trails.reduce((best, each) => (each.length > best.length ? each : best)).slice(1);
    const words = [...trail.map((each) => each.label), ...path.slice(trail.length + (path[0] === "agreement"))];
    return { words: words.join(", ").replaceAll("_", " ") || "The facts", element: trail.at(-1)?.element };
  }

  function update() {
    for (const each of fields.querySelectorAll(".faulty")) each.classList.remove("faulty");
    try {
      const given = inputs();
      marginspec.keep("sessionStorage", "calculator", given);
      if (!reference) return;
      const folds = new Map([...output.querySelectorAll("details")].map((each) => [each.dataset.key, each.open]));
      const shown = marginspec.results(edition.value, reference("answers", given), reference("readings", given), locate, (key) => folds.get(key));
      output.replaceChildren(...(shown.length ? shown : ["Enter a day and some positions, the time of a call, or a month's balances."]));
    } catch (error) {
      output.replaceChildren(el("p", { className: "outcome wrong" }, `No answer. ${error.message.trim().split("\n").at(-1)}`));
    }
  }

  function attempt(what, open) {
    try {
      open();
      return true;
    } catch (error) {
      say(`${what} cannot be opened: ${error.message}. The form is as it was.`);
      return false;
    }
  }

  function followLink() {
    const link = new URLSearchParams(location.hash.slice(1));
    const opened = attempt("The link", () => {
      if (link.has("inputs")) {
        fill(marginspec.parsed(link.get("inputs"), KIND, 1));
        say("These figures came in the link.");
      } else if (link.has("example")) {
        if (!Object.hasOwn(data.examples, link.get("example"))) throw new Error("this site has no such example");
        const { title, page, params: { agreement, ...facts } } = data.examples[link.get("example")];
        fill({ agreement, facts });
        say("These are the facts of the example ", el("a", { href: page }, title), ". Change any of them.");
      }
    });
    // Or reloading the page would undo the reader's changes.
    if (opened && (link.has("inputs") || link.has("example"))) history.replaceState(null, "", location.pathname);
  }

  function share() {
    const address = new URL(location.href);
    address.hash = new URLSearchParams({ inputs: JSON.stringify({ ...saved(), caveat: undefined }) });
    const box = el("input", { type: "text", readOnly: true, value: address, "aria-label": "The link" });
    say("This link holds your figures. It works for anyone who has the site at the same address; to others, send the saved file.", box);
    box.select();
  }

  const guarded = (act) => () => {
    try {
      act();
    } catch (error) {
      say(`Mend this first. ${error.message}.`);
    }
  };
  tools.append(
    button("Save to a file", guarded(() => marginspec.download("calculation.json", JSON.stringify(saved(), null, 2)))),
    ...marginspec.opener("Open a file", (text, name) => attempt(name, () => (fill(marginspec.parsed(text, KIND, 1)), say(`Opened ${name}.`)))),
    button("Make a link", guarded(share)),
    button("Clear the positions", guarded(() => fill({ agreement: inputs().agreement }))),
  );
  edition.oninput = guarded(() => (fill(inputs()), edition.focus()));
  fields.addEventListener("input", (event) => event.target !== edition && update());
  addEventListener("hashchange", followLink);
  const kept = marginspec.recall("sessionStorage", "calculator");
  if (!kept || !attempt("Your last calculation", () => fill(kept))) fill(data.sample);
  followLink();

  async function start() {
    const [bar, words] = progress.children;
    try {
      reference = await marginspec.startReference((share, step) => ((bar.value = share), (words.textContent = `${step}…`)));
      update();
      progress.hidden = true;
    } catch (error) {
      progress.replaceChildren(`The calculator could not start: ${error.message.trim().split("\n").at(-1)}. An old browser may be the cause.`);
    }
  }

  return { ready: progress && start(), inputs, fill, ask: (question, params) => reference("ask", question, params) };
})();
