// All text is set with textContent and all style through the object model. So no source can become markup, and the
// overlay works under any Content Security Policy.

const MONOSPACE = "font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace;";
const COLORS = { error: "#ff6b6b", warning: "#ffc857" };
// oxlint-disable-next-line no-control-regex -- loaders colour their messages for a terminal
const ESCAPES = /\u001b\[[\d;]*m/g;

let host;
let bar;
// What had the focus before the overlay took it, and gets it back.
let focused;

/** Shows problems over the page, or with none removes the overlay. Each has a `severity` and a `title`. */
export function showProblems(problems) {
  const hadFocus = host && document.activeElement === host;
  if (host) host.remove();
  else focused = deepestFocused();
  host = undefined;
  document.removeEventListener("keydown", onKey, true);
  if (problems.length === 0) return void (hadFocus && focused && focused.focus({ preventScroll: true }));

  const close = element(
    "button",
    "position: absolute; top: 14px; right: 14px; border: 0; background: none; color: #a8adb8; font: 22px/1 sans-serif; cursor: pointer;",
    "×",
  );
  close.setAttribute("aria-label", "Close");
  close.onclick = () => showProblems([]);
  const footer = element(
    "p",
    "margin: 0; padding: 12px 24px; color: #a8adb8; font-size: 12px;",
    "This goes away when the problem is mended. Esc closes it.",
  );
  const panel = element(
    "div",
    `position: relative; box-sizing: border-box; max-width: 960px; margin: 0 auto; border-top: 4px solid ${COLORS[problems[0].severity]};
     border-radius: 8px; background: #1b1d23; color: #e8eaf0; font: 14px/1.5 system-ui, sans-serif; box-shadow: 0 12px 48px #0008;
     outline: none;`,
    close,
    ...problems.map(describe),
    footer,
  );
  panel.setAttribute("role", "alertdialog");
  panel.setAttribute("aria-modal", "true");
  panel.tabIndex = -1;
  panel.setAttribute("aria-label", problems[0].title);
  host = element(
    "bundler-overlay",
    "all: initial; position: fixed; inset: 0; z-index: 2147483647; overflow: auto; padding: 6vh 16px; background: #000a; direction: ltr;",
  );
  host.attachShadow({ mode: "open" }).append(panel);
  document.documentElement.append(host);
  document.addEventListener("keydown", onKey, true);
  panel.focus({ preventScroll: true });
}

export function showProgress(percent, shape) {
  if (bar) bar.remove();
  if (percent >= 100) return;
  const ring = `top: 12px; right: 12px; width: 28px; height: 28px; border-radius: 50%; background: conic-gradient(#4c9aff ${percent}%, #0002 0);`;
  const line = `top: 0; left: 0; height: 3px; width: ${percent}%; background: #4c9aff;`;
  bar = element(
    "bundler-progress",
    `position: fixed; z-index: 2147483647; ${shape === "circular" ? ring : line}`,
  );
  document.documentElement.append(bar);
}

function deepestFocused() {
  let node = document.activeElement;
  while (node && node.shadowRoot && node.shadowRoot.activeElement) node = node.shadowRoot.activeElement;
  return node;
}

/** Tab goes round within the overlay, since the page behind it can't be seen. */
function onKey(event) {
  if (event.key !== "Escape" && event.key !== "Tab") return;
  event.preventDefault();
  event.stopPropagation();
  if (event.key === "Escape") return showProblems([]);
  const root = host.shadowRoot;
  const stops = [...root.querySelectorAll("button, pre")].filter(
    (node) => node.tagName === "BUTTON" || node.scrollWidth > node.clientWidth,
  );
  const at = stops.indexOf(root.activeElement);
  const next = stops[(event.shiftKey ? Math.max(at, 0) + stops.length - 1 : at + 1) % stops.length];
  next.tabIndex = 0;
  next.focus();
}

function describe({ severity, title, code, place, file, message, frame, hint, stack }) {
  const color = COLORS[severity];
  const block = (style, ...content) =>
    element(
      "pre",
      `margin: 12px 0 0; white-space: pre-wrap; overflow-wrap: anywhere; ${MONOSPACE} ${style}`,
      ...content,
    );
  const [, source = frame, marker] = /^([^]*?)(\^+)$/.exec(frame || "") || [];
  return element(
    "section",
    "padding: 20px 24px; border-bottom: 1px solid #30333d;",
    element(
      "h2",
      `margin: 0; color: ${color}; font-size: 13px;`,
      title,
      code && element("span", "margin-left: 8px; color: #a8adb8; font-weight: 400;", code),
    ),
    block("font-size: 15px;", String(message).trim()),
    (place || file) && block("color: #7cc4ff;", place || file),
    frame &&
      block(
        "margin-top: 6px; padding: 12px 16px; border-radius: 6px; background: #111217; white-space: pre; overflow-x: auto;",
        source,
        marker && element("b", `color: ${color};`, marker),
      ),
    hint && element("p", "margin: 12px 0 0;", hint),
    stack && block("color: #a8adb8; font-size: 12px;", stack),
  );
}

function element(name, style, ...children) {
  const node = document.createElement(name);
  node.style.cssText = style;
  node.append(
    ...children
      .filter(Boolean)
      .map((child) => (typeof child === "string" ? child.replace(ESCAPES, "") : child)),
  );
  return node;
}
