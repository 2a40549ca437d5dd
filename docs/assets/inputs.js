// One control for each kind of plain value. Each has an element, and reads as the protocol writes it.
// Figures stay text throughout. Whatever is not recognised goes to the reference, which refuses it.
marginspec.inputs = (() => {
  const { el } = marginspec;
  const ZONE = "Europe/Brussels";

  // Commas or spaces are dropped only from between whole groups of three digits. In a rate or a price,
  // 24,350 is more likely to have a decimal comma than to be thousands, so it is left to be refused.
  function plain(typed, fractional) {
    const text = typed.replace(/^[−–-]\s*/, "-").replace(/\s+/g, " ");
    if (fractional && /^-?\d+,\d+$/.test(text)) return text;
    return /^-?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?$/.test(text) ? text.replace(/[, ]/g, "") : text;
  }
  // A Continental reader writes 250.000 for a quarter of a million.
  const doubtful = (figure) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(figure);
  const grouped = (figure) =>
    /^-?\d+(\.\d+)?$/.test(figure) ? figure.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")) : figure;

  function box(value, { show = String, read = (text) => text, ...properties } = {}) {
    const element = el("input", { type: "text", autocomplete: "off", spellcheck: false, ...properties });
    element.value = value === undefined ? "" : show(String(value));
    if (value !== undefined && value !== "" && !element.value) throw new Error(`${JSON.stringify(value)} is not a valid ${element.type}`);
    const current = () => (element.value.trim() ? read(element.value.trim()) : undefined);
    if (element.type === "text") {
      element.addEventListener("change", () => (element.value = show(String(current() ?? ""))));
    }
    return { element, read: current };
  }

  function select(options, value, blank) {
    const known = options.some(([each]) => each === value) || value === undefined;
    const all = [[undefined, blank], ...options, ...(known ? [] : [[value, String(value)]])];
    const element = el("select", {}, all.map(([each, words]) => el("option", { value: String(each ?? "") }, words)));
    element.selectedIndex = all.findIndex(([each]) => each === value);
    return { element, read: () => all[element.selectedIndex][0] };
  }

  const wallClock = (time) => new Date(time).toLocaleString("sv-SE", { timeZone: ZONE }).replace(" ", "T");
  const offsetAt = (time) => Date.parse(`${wallClock(time)}Z`) - time;

  function instant(value) {
    if (value !== undefined && Number.isNaN(Date.parse(value))) throw new Error(`${value} is not a time`);
    const { element } = box(value && wallClock(Date.parse(value)), { type: "datetime-local", step: 1 });
    const untouched = element.value;
    const read = () => {
      if (element.value === untouched || !element.value) return element.value ? value : undefined;
      const local = element.value.padEnd(19, ":00");
      const asIfUtc = Date.parse(`${local}Z`);
      if (Number.isNaN(asIfUtc)) return local;
      return `${local}+${new Date(offsetAt(asIfUtc - offsetAt(asIfUtc))).toISOString().slice(11, 16)}`;
    };
    return { element, read };
  }

  function amount({ fractional }, value) {
    const control = box(value, { show: fractional ? String : grouped, read: (text) => plain(text, fractional), className: "figure" });
    const warning = el("small", { className: "doubt", "aria-live": "polite" });
    const warn = () => {
      const figure = control.read();
      warning.textContent = !fractional && doubtful(figure) ? `The point is read as a decimal point. For thousands, write ${figure.replace(".", ",")}.` : "";
    };
    control.element.addEventListener("input", warn);
    warn();
    return { ...control, warning };
  }

  // The reference's objection, for someone who typed in a form and has not seen the protocol.
  const objection = (cause) =>
    cause
      .replace(/^must be a string holding/, "must be")
      .replace(/is not a decimal number such as.*/, "is not a decimal number. Write it like 1,250,000.50, with a point for any decimals")
      .replace(/is not a percentage with.*/, "is not a percentage. Write it like 2.5%, with a point for any decimals")
      .replace(/\b[a-z]+(_[a-z]+)+\b/g, (name) => name.replaceAll("_", " "));

  const percent = (text) => `${text.replace(/\s*%$/, "").replace("−", "-")}%`;
  return {
    grouped,
    doubtful,
    objection,
    text(field, value) {
      const control = box(value);
      if (field.suggestions) {
        const id = `suggestions-${field.suggestions.join("-")}`;
        if (!document.getElementById(id)) document.body.append(el("datalist", { id }, field.suggestions.map((value) => el("option", { value }))));
        control.element.setAttribute("list", id);
      }
      return control;
    },
    code: (_, value) => box(value, { read: (text) => text.toUpperCase() }),
    amount,
    percentage: (_, value) => box(value, { read: percent, className: "figure", placeholder: "%" }),
    count: (_, value) => box(value, { read: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : text) }),
    date: (_, value) => box(value, { type: "date" }),
    month: (_, value) => box(value, { type: "month", placeholder: "2026-03" }),
    clock: (_, value) => box(value, { type: "time" }),
    instant: (_, value) => instant(value),
    flag: (field, value) => select([[true, "Yes"], [false, "No"]], value, field.required ? "Choose" : "Not stated"),
    choice: (field, value) => select(field.options, value, field.required ? "Choose" : "Not stated"),
  };
})();
