// The calculator's answers, as the reference gave them. Nothing is worked out here.
marginspec.results = (() => {
  const { el, button } = marginspec;
  const { editions, questions } = marginspec.calculatorData;
  const link = (path, words) => el("a", { href: new URL(path, marginspec.root) }, words);

  const unbroken = (text) => text.replace(/\b([A-Z]{3}(?= \d)|Party) /g, "$1\u00a0");

  function cite(edition, clause) {
    const within = Object.keys(editions[edition].clauses).filter((each) => `${clause} `.replace(/[(,]/g, " $&").startsWith(`${each.replace(/[(,]/g, " $&")} `));
    const page = editions[edition].clauses[within.sort((a, b) => b.length - a.length)[0]];
    return el("cite", {}, page ? link(page, `§\u00a0${clause}`) : `§\u00a0${clause}`);
  }

  function working(edition, answer, open) {
    const row = (line) =>
      el("tr", { className: `line-${line.kind}` },
        el("td", { colSpan: line.amount ? 1 : 2 }, line.label, " ", line.clause && cite(edition, line.clause)),
        line.amount && el("td", {}, line.amount, " ", el("small", {}, line.side)));
    const title = `Working under ${edition}${answer.working.some((line) => line.amount) ? `, in ${answer.currency}` : ""}`;
    return el("details", { className: "working", open }, el("summary", {}, title), el("table", { className: "rows" }, answer.working.map(row)));
  }

  function problem(each, locate, own) {
    const { words, element } = locate(each.path);
    const cause = marginspec.inputs.objection(each.cause);
    if (!own || !element) return el("p", {}, `${words}: ${cause}.`);
    element.classList.add("faulty");
    const go = () => (element.querySelector("input, select, button") ?? element).focus();
    return el("p", {}, button(words, go, { className: "go" }), `: ${cause}.`);
  }

  function card(edition, answer, locate, own) {
    const leftOut = answer.left_out?.map((name) => locate(["agreement", name]).words).join("; ");
    return el("div", { className: `outcome ${own ? "" : "otherwise"} ${own && answer.problems ? "wrong" : ""}`, "data-edition": edition },
      el("small", {}, el("b", {}, edition), own && " (your annex)"),
      answer.unsupported && el("p", {}, answer.unsupported.replaceAll("_", " ")),
      answer.problems && [el("p", {}, el("b", {}, "No answer.")), answer.problems.slice(0, own ? 8 : 1).map((each) => problem(each, locate, own))],
      answer.text && el("p", { className: "answer" }, unbroken(answer.text)),
      leftOut && el("small", {}, `Left out, as this annex lacks it: ${leftOut}.`),
      answer.notes?.map((note) => el("small", {}, `Here, ${note.replaceAll("_", " ")}.`)));
  }

  function otherwise(edition, found) {
    const row = ({ reading, option, text }) => {
      const { question, page, options } = editions[edition].readings[reading];
      return el("li", {}, link(page, question), el("br"), `If instead: ${options[option]} `, el("b", {}, unbroken(text)));
    };
    return found.length
      ? el("div", { className: "readings" }, el("p", {}, el("b", {}, `Another reading would change this under ${edition}`)), el("ul", {}, found.map(row)))
      : el("p", { className: "hint" }, `No other reading, taken alone, changes the answer under ${edition}. To try the readings of another annex, choose it as yours.`);
  }

  // `open` says whether the reader had unfolded a working before the figures changed.
  return (own, answers, readings, locate, open) =>
    Object.entries(answers).map(([question, byEdition]) => {
      const each = Object.entries(byEdition).filter(([edition]) => edition in editions);
      return el("section", { "data-question": question },
        el("h3", {}, questions[question].title),
        questions[question].note && el("p", { className: "hint" }, questions[question].note),
        el("div", { className: "editions" }, each.map(([edition, answer]) => card(edition, answer, locate, edition === own))),
        byEdition[own].text && otherwise(own, readings.filter((found) => found.question === question)),
        each.filter(([, answer]) => answer.working?.length).map(([edition, answer]) => {
          const fold = working(edition, answer, open(`${question} ${edition}`) ?? (edition === own && question === "margin_call"));
          fold.dataset.key = `${question} ${edition}`;
          return fold;
        }));
    });
})();
