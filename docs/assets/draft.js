// An agreement as draft Special Provisions, and as the agreement.toml that the commands read.
marginspec.draft = (() => {
  const BLANK = "●";
  const LANGUAGES = {
    en: { locale: "en-GB", party: "Party", figure: (text) => text },
    cs: { locale: "cs", party: "Strana", figure: (text) => text.replaceAll(",", "\u00a0").replace(".", ",").replace("%", "\u00a0%") },
  };

  // The sentences for one election. Its wording is repeated for each party or entry that is stated.
  function sentences(election, agreement, parties, language, words) {
    const { locale, party, figure } = LANGUAGES[language];
    function said(field, value) {
      if (Array.isArray(value)) return new Intl.ListFormat(locale).format(value.map((each) => said(field.item, each)));
      // What is no figure stays as typed: put into Czech, 102,5% would lose its comma.
      if ((field.kind === "amount" || field.kind === "percentage") && !/^-?\d+(\.\d+)?%?$/.test(value)) return `${value} ${BLANK}`;
      if (field.kind === "amount" && marginspec.inputs.doubtful(value)) return figure(value.endsWith("0") ? value.slice(0, -1) : `${value}0`);
      if (field.kind === "amount" || field.kind === "percentage") return figure(marginspec.inputs.grouped(value));
      if (field.kind === "date") return new Date(value).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
      if (field.kind === "choice" && (value === "A" || value === "B")) return parties[value] ?? `${party} ${value}`;
      return (field.kind === "choice" || field.suggestions) && Object.hasOwn(words, value) ? words[value] : String(value);
    }
    function entries(field, value) {
      if (field.kind === "list" && field.item.fields) return value.flatMap((each) => entries(field.item, each));
      if (field.kind === "map") return Object.entries(value).map(([key, each]) => ({ key, value: said(field.value, each) }));
      if (!field.fields) return [{ value: said(field, value) }];
      const stated = Object.entries(value).map(([name, each]) => [name, said(field.fields[name], each)]);
      return "A" in field.fields ? stated.map(([name, each]) => ({ party: said({ kind: "choice" }, name), value: each })) : [Object.fromEntries(stated)];
    }

    const value = agreement[election.name];
    const given = election.wording[language];
    const wording = typeof given === "object" ? given[value] : given;
    const common = { base_currency: agreement.base_currency, limits_currency: agreement.limits_currency ?? agreement.base_currency };
    return entries(election.field, value).map((own) => {
      if (!wording) return `${election.field.label}: ${Object.entries(own).map(([name, each]) => (name === "value" ? each : `${name.replaceAll("_", " ")} ${each}`)).join(", ")}. ${BLANK}`;
      const slots = { ...common, ...own };
      return wording
        .replace(/\[(.*?)\]/g, (_, part) => ([...part.matchAll(/\{(\w+)\}/g)].every(([, name]) => slots[name]) ? part : ""))
        .replace(/\{(\w+)\}/g, (_, name) => slots[name] ?? BLANK);
    });
  }

  // [clause, sentence] for each point that is settled, in the order of the annex.
  const provisions = (data, agreement, parties, language) =>
    data.points.flatMap((point) => {
      const option = point.options && agreement.readings?.[point.name];
      if (option) return [[point.clause, point.options[option][language] ?? point.options[option].en]];
      if (point.options || !(point.name in agreement)) return [];
      return sentences(point, agreement, parties, language, data.words[language]).map((each) => [point.clause, each]);
    });

  function toml(caveat, agreement, parties) {
    const key = (name) => (/^[\w-]+$/.test(name) ? name : JSON.stringify(name));
    const pairs = (table) => Object.entries(table).map(([name, each]) => `${key(name)} = ${value(each)}`);
    function value(each) {
      if (Array.isArray(each)) return `[${each.map(value).join(", ")}]`;
      if (typeof each === "object") return `{ ${pairs(each).join(", ")} }`;
      // The commands refuse 1.250, which a Continental desk may mean as a thousand and a quarter.
      return JSON.stringify(each).replace(/^("-?\d{1,3}\.\d{3})(%?")$/, (_, figure, end) => `${figure}0${end}`).replaceAll("\x7f", "\\u007f");
    }
    const { readings = {}, ...elections } = agreement;
    const tables = Object.entries({ parties, readings }).filter(([, each]) => Object.keys(each).length);
    const lines = [...caveat.split(/(?<=\.) /).map((each) => `# ${each}`), "", "format = 1", ...pairs(elections)];
    return `${[...lines, ...tables.flatMap(([name, each]) => ["", `[${name}]`, ...pairs(each)])].join("\n")}\n`;
  }

  return { provisions, toml };
})();
