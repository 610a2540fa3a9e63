/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

type Child = Node | string | false | undefined;

/** Strings become text, never markup, so a name from the project can't do anything. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function place(target: HTMLElement, { x, y, width, height }: Box): void {
  Object.assign(target.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** Buttons of which one is pressed: the one that `show` is given. */
export function choice<T extends string>(
  label: string,
  options: Record<T, string>,
  onChoose: (value: T) => void,
) {
  const buttons = (Object.keys(options) as T[]).map((value) =>
    element("button", { value, onclick: () => onChoose(value) }, options[value]),
  );
  const show = (chosen: T): void => {
    for (const button of buttons) button.ariaPressed = String(button.value === chosen);
  };
  return {
    group: element("div", { className: "choice", role: "group", ariaLabel: label }, ...buttons),
    show,
  };
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Makes many buttons one stop for the Tab key, with the arrow keys to move among them. */
export function rove(buttons: HTMLElement[]): void {
  for (const [at, button] of buttons.entries()) {
    button.tabIndex = at === 0 ? 0 : -1;
    button.onkeydown = (event) => {
      const next = buttons[at + STEPS[event.key]];
      if (!next) return;
      event.preventDefault();
      [button.tabIndex, next.tabIndex] = [-1, 0];
      next.focus();
    };
  }
}
