// A form for any value of the protocol, built from the description that `form.py` gives of it.
// `read()` gives the value, or undefined if it is blank. `find(path)` gives the controls on the way there.
marginspec.form = (() => {
  const { el, button, inputs } = marginspec;
  const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  const changed = (element) => element.dispatchEvent(new Event("input", { bubbles: true }));
  const focus = (element) => element.querySelector("input, select, button")?.focus();
  let serial = 0;

  function labelled(field, value, context) {
    const control = build(field, value, context);
    const hint = field.help && el("small", { id: `hint-${++serial}`, className: "hint" }, field.help);
    if (hint) control.element.setAttribute("aria-describedby", hint.id);
    const element =
      field.kind in inputs
        ? el("div", { className: `field ${field.wide || field.kind === "instant" ? "wide" : ""}` }, el("label", {}, el("span", {}, field.label), control.element), control.warning, hint)
        : el("fieldset", { className: "field wide" }, el("legend", {}, field.label), hint, control.element);
    return { ...control, element, label: field.label };
  }

  // A value for which the form has no field is shown and kept, so that the reference can object to it.
  function stray(name, value, context) {
    const label = context.title?.(name) ?? name;
    const inWords = (each) =>
      Array.isArray(each) ? each.map(inWords).join("; ")
      : isObject(each) ? Object.entries(each).map(([key, part]) => `${key.replaceAll("_", " ")}: ${inWords(part)}`).join(", ")
      : inputs.grouped(String(each));
    const element = el("div", { className: "field wide stray" }, el("b", {}, label), ` (${inWords(value)}). This annex has no place for that. Remove it to get an answer, or choose another annex. `);
    const remove = () => {
      value = undefined;
      element.hidden = true;
      changed(element);
    };
    element.append(button("Remove", remove));
    return { element, label, read: () => value };
  }

  function object(field, value = {}, context) {
    if (!isObject(value)) throw new Error(`${field.label} is not an object`);
    const shown = new Map();
    const more = el("select", { className: "more", "aria-label": `Add to: ${field.label}` }, el("option", { value: "" }, field.more ?? "Add a detail…"));
    const element = el("div", { className: "fields" });
    const show = (name, control) => {
      shown.set(name, control);
      control.element.dataset.name = name;
      element.insertBefore(control.element, more.parentNode && more);
    };
    for (const [name, each] of Object.entries(field.fields)) {
      if (each.kind === "constant") shown.set(name, { read: () => each.value });
      else if (each.required || each.shown || name in value) show(name, labelled(each, value[name] ?? undefined, context));
      else more.append(el("option", { value: name }, each.label));
    }
    for (const name of Object.keys(value)) if (!Object.hasOwn(field.fields, name)) show(name, stray(name, value[name], context));
    if (more.length > 1) element.append(more);
    more.onchange = () => {
      const name = more.value;
      show(name, labelled(field.fields[name], undefined, context));
      more.selectedOptions[0].remove();
      more.hidden = more.length === 1;
      focus(shown.get(name).element);
    };
    const read = () => {
      const entries = [...shown].map(([name, each]) => [name, each.read()]).filter(([, each]) => each !== undefined);
      return entries.length ? Object.fromEntries(entries) : undefined;
    };
    return { element, read, child: (name) => shown.get(name) };
  }

  // Rows that can be added and removed. Each kind is [the words on its button, a maker of a blank row].
  function rows(initial, kinds) {
    const held = [];
    const adders = el("div", { className: "adders" });
    const element = el("div", { className: "entries" }, adders);
    const add = (control) => {
      const remove = () => {
        held.splice(held.indexOf(control), 1);
        row.remove();
        focus(adders);
        changed(element);
      };
      const row = el("div", { className: "entry" }, control.element, button("×", remove, { className: "remove", title: "Remove", "aria-label": `Remove: ${control.label}` }));
      held.push(control);
      adders.before(row);
      return row;
    };
    initial.forEach(add);
    adders.append(...kinds.map(([words, make]) => button(words, () => (focus(add(make())), changed(element)))));
    return { element, filled: () => held.filter((each) => each.read() !== undefined) };
  }

  function list(field, value, context) {
    if (value !== undefined && !Array.isArray(value)) throw new Error(`${field.label} is not a list`);
    const kinds = field.item.kind === "union" ? field.item.options : [field.item];
    const blank = (kind) => {
      const seed = {};
      if (kind.fields?.id) {
        const taken = filled().map((each) => each.read().id);
        for (let n = 1; !seed.id || taken.includes(seed.id); n++) seed.id = `${field.label[0]}${n}`;
      }
      if (kind.fields?.currency?.required && context.currency?.()) seed.currency = context.currency();
      return labelled(kind, kind.fields && seed, context);
    };
    const { element, filled } = rows(
      (value ?? []).map((each) => labelled(kindOf(kinds, each), each, context)),
      kinds.map((kind) => [kinds.length > 1 ? `+ ${kind.label}` : "+ Add", () => blank(kind)]),
    );
    const read = () => (filled().length || value?.length === 0 ? filled().map((each) => each.read()) : undefined);
    return { element, read, child: (place) => filled()[place] };
  }

  function kindOf(kinds, value) {
    const fit = (kind) => {
      if (!isObject(value) || !kind.fields) return isObject(value) === Boolean(kind.fields) ? 1 : -1;
      const tagged = Object.entries(kind.fields).some(([name, each]) => each.kind === "constant" && each.value === value[name]);
      return 100 * tagged + Object.keys(value).filter((name) => name in kind.fields).length;
    };
    return kinds.reduce((best, each) => (fit(each) > fit(best) ? each : best));
  }

  function union(field, value, context) {
    let control = labelled(kindOf(field.options, value), value, context);
    const choice = el("select", { className: "more", "aria-label": `How to state: ${field.label}` }, field.options.map((each) => el("option", {}, each.label)));
    choice.selectedIndex = field.options.indexOf(kindOf(field.options, value));
    const element = el("div", {}, choice, control.element);
    choice.oninput = () => {
      control = labelled(field.options[choice.selectedIndex], undefined, context);
      element.replaceChildren(choice, control.element);
    };
    return { element, read: () => control.read(), child: (name) => control.child?.(name) };
  }

  function map(field, value = {}, context) {
    if (!isObject(value)) throw new Error(`${field.label} is not an object`);
    const entry = { kind: "object", label: field.key.label, fields: { key: field.key, value: field.value } };
    const row = (each) => ({ ...object(entry, each, context), label: field.key.label });
    const { element, filled } = rows(Object.entries(value).map(([key, each]) => row({ key, value: each })), [["+ Add", () => row()]]);
    const read = () => {
      const entries = filled().map((each) => [each.read().key ?? "", each.read().value ?? ""]);
      const twice = entries.find(([key], place) => entries.findIndex(([other]) => other === key) < place);
      if (twice) throw new Error(`${field.label}: ${twice[0]} is listed twice`);
      return entries.length ? Object.fromEntries(entries) : undefined;
    };
    return { element, read, child: (key) => filled().find((each) => (each.read().key ?? "") === key)?.child("value") };
  }

  function build(field, value, context) {
    if (field.kind in inputs && typeof value === "object") throw new Error(`${field.label} is not a plain value`);
    return (inputs[field.kind] ?? { object, list, map, union }[field.kind])(field, value, context);
  }

  return (field, value, context = {}) => {
    const control = labelled(field, value, context);
    const find = (path) => {
      const found = [control];
      for (const part of path) {
        const next = found.at(-1).child?.(part);
        if (!next?.element) break;
        found.push(typeof part === "number" ? { ...next, label: `${next.label} ${part + 1}` } : next);
      }
      return found;
    };
    return { ...control, find };
  };
})();
