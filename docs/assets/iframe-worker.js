// A page opened from a folder may not start a Worker, and the theme's search runs in one.
// There, the search script runs in a hidden frame instead.
if (location.protocol === "file:") {
  window.Worker = class extends EventTarget {
    constructor(url) {
      super();
      // The frame shares the page's thread, so no index is built until somebody wants to search.
      const wanted = new Promise((resolve) => {
        const box = document.querySelector("[data-md-component=search-query]");
        if (new URLSearchParams(location.search).has("q")) resolve();
        for (const type of ["focus", "input"]) box.addEventListener(type, resolve);
      });
      this.scope = wanted.then(() => this.start(url));
    }

    start(url) {
      const frame = document.body.appendChild(document.createElement("iframe"));
      frame.style.display = "none";
      const scope = frame.contentWindow;
      scope.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      return new Promise((resolve) => {
        const script = scope.document.createElement("script");
        script.src = new URL(url, location.href);
        script.onload = () => resolve({ scope });
        scope.document.head.appendChild(script);
      });
    }

    postMessage(data) {
      this.scope.then(({ scope }) => scope.dispatchEvent(new MessageEvent("message", { data })));
    }
  };
}
