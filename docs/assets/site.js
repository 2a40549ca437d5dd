// What every page shares. A part of a page names the further scripts that it needs in data-scripts.
window.marginspec = {
  root: new URL("..", document.currentScript.src),

  script(path) {
    return new Promise((resolve, reject) => {
      const src = new URL(path, marginspec.root);
      const onerror = () => reject(new Error(`${path} is missing from the site`));
      document.head.append(marginspec.el("script", { src, async: false, onload: resolve, onerror }));
    });
  },

  // Children are added as text or as nodes, never as markup.
  el(tag, properties = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(properties)) {
      if (value === undefined) continue;
      if (name.includes("-") || name === "role") element.setAttribute(name, value);
      else element[name] = value;
    }
    element.append(...children.flat(Infinity).filter((each) => each || each === 0));
    return element;
  },

  button(words, onclick, more = {}) {
    return marginspec.el("button", { type: "button", className: "action", onclick, ...more }, words);
  },

  // A button that hands the text of each chosen file to `take`.
  opener(words, take, multiple = false) {
    const input = marginspec.el("input", { type: "file", accept: ".json", hidden: true, multiple });
    input.onchange = async () => {
      for (const file of [...input.files]) take(await file.text(), file.name);
      input.value = "";
    };
    return [marginspec.button(words, () => input.click()), input];
  },

  // The content of a file that a page saved, or an error that says why it is not one.
  parsed(text, kind, newest) {
    let file;
    try {
      file = JSON.parse(text);
    } catch {
      throw new Error("it is not JSON, or it has been cut short");
    }
    if (file?.kind !== kind) throw new Error(`it is not a file of the kind "${kind}"`);
    if (!Number.isInteger(file.format) || file.format < 1 || file.format > newest) {
      throw new Error(`it has format ${file.format}, and this site reads format ${newest}`);
    }
    return file;
  },

  download(name, text, type = "application/json") {
    const href = URL.createObjectURL(new Blob([text], { type }));
    marginspec.el("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  // A browser may forbid storage, or run out of it. `keep` says whether the value was kept.
  recall(storage, key) {
    try {
      return JSON.parse(window[storage].getItem(`marginspec.${key}`));
    } catch {
      return null;
    }
  },
  keep(storage, key, value) {
    try {
      window[storage].setItem(`marginspec.${key}`, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  },
};

for (const part of document.querySelectorAll("[data-scripts]")) {
  for (const name of part.dataset.scripts.split(" ")) marginspec.script(`assets/${name}`);
}

// What the theme leaves unnamed, or out of a keyboard's reach.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
document.querySelectorAll("nav[aria-label], nav[aria-labelledby]").forEach((nav, place, all) => {
  const name = (each) => each.ariaLabel ?? document.getElementById(each.getAttribute("aria-labelledby"))?.textContent.trim();
  if ([...all].slice(0, place).some((each) => name(each) === name(nav))) {
    nav.ariaLabel = `${name(nav)} (${place + 1})`;
    nav.removeAttribute("aria-labelledby");
  }
});
addEventListener("load", () => {
  document.querySelectorAll(".md-code__nav").forEach((nav) => nav.setAttribute("role", "none"));
  for (const each of document.querySelectorAll(".md-typeset__scrollwrap, pre > code")) {
    if (each.scrollWidth > each.clientWidth) each.tabIndex = 0;
  }
});

// A link to a folded example opens the fold.
function unfold() {
  const target = location.hash && document.getElementById(location.hash.slice(1));
  if (!target || !target.closest("details:not([open])")) return;
  for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  target.scrollIntoView();
}
addEventListener("hashchange", unfold);
unfold();
