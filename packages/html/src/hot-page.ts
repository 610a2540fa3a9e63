import { textWithUrlsCode } from "@bundler/compiler";
import { js } from "@bundler/runtime-templates";
import { type Element, outlineOf, rangeOf } from "./outline";

/**
 * Shows the new version of a page in the document that shows the old one. Elements of the head that the page didn't
 * write are left alone. What a script has done can't be undone, so the loss of one reloads the document.
 */
const SHOW_UPDATE = js`
  function(hot, page) {
    var old = hot.data && hot.data.page;
    hot.accept();
    hot.dispose(function(data) { data.page = page; });
    if (!old) return;
    if (typeof document == "undefined") return hot.invalidate();
    var elementsOf = function(markup) {
      var head = document.createElement("head");
      head.innerHTML = markup;
      return [].slice.call(head.children);
    };
    var twinIn = function(elements, element) {
      return [].filter.call(elements, function(other) { return other.outerHTML == element.outerHTML; })[0];
    };
    var titleOf = function(elements) {
      var title = elements.filter(function(element) { return element.nodeName == "TITLE"; })[0];
      return title && title.textContent.replace(/\s+/g, " ").trim();
    };
    var head = document.head, before = elementsOf(old.head), after = elementsOf(page.head);
    var isLive = function(element) { return twinIn(head.children, element); };
    // Another page has imported this one.
    if (document.title !== titleOf(before) && !(before.length && before.every(isLive))) return hot.invalidate();

    var gone = before.filter(function(element) { return !twinIn(after, element); });
    var hasRun = function(element) {
      return element.nodeName == "SCRIPT" && /^$|script|^(module|importmap|speculationrules)$/i.test(element.getAttribute("type") || "");
    };
    if (gone.some(hasRun) || old.bodyScripts != page.bodyScripts) return window.location.reload();
    gone.filter(isLive).forEach(function(element) { head.removeChild(isLive(element)); });
    after.forEach(function(element, index) {
      if (twinIn(before, element)) return;
      // A script that was parsed from markup never runs, and one that is made does.
      var made = document.createElement(element.nodeName.toLowerCase());
      [].forEach.call(element.attributes, function(attribute) { made.setAttribute(attribute.name, attribute.value); });
      if (element.innerHTML) made.innerHTML = element.innerHTML;
      else made.textContent = element.textContent;
      head.insertBefore(made, after.slice(index + 1).map(isLive).filter(Boolean)[0] || null);
    });
    if (titleOf(after) !== titleOf(before)) document.title = titleOf(after) || "";
    if (old.body != page.body) document.body.innerHTML = page.body;
  }
`;

/** The statement by which a page that a script imports, and that is also a file, takes its own hot updates. */
export function hotPageCode(text: string, moduleArgument: string, runtimeRequirements: Set<string>): string {
  const { head, body, elements } = outlineOf(text);
  const isBodyScript = (element: Element): boolean =>
    element.tagName === "script" && rangeOf(element)[0] >= body[0];
  const parts = {
    head: text.slice(...head),
    body: text.slice(...body),
    bodyScripts: elements
      .filter(isBodyScript)
      .map((script) => text.slice(...rangeOf(script)))
      .join(""),
  };
  const fields = Object.entries(parts).map(
    ([name, part]) => `${name}: ${textWithUrlsCode(part, runtimeRequirements)}`,
  );
  return `if (${moduleArgument}.hot) (${SHOW_UPDATE})(${moduleArgument}.hot, { ${fields.join(", ")} });`;
}
