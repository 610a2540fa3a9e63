import { HookMap, SyncBailHook, SyncWaterfallHook, nameHooks } from "@bundler/hooks";
import { ask, hooksFor, lookUp } from "../hook-paths";
import type { NormalizedStatsOptions } from "../options";
import { LAYOUTS, LIST_ITEMS, VALUE_PRINTERS } from "./layouts";
import { createStyle, indent, type Style } from "./style";

/** Besides the style it holds each enclosing item under its name: `compilation`, `asset`, … */
export interface PrinterContext extends Style {
  type: string;
  [item: string]: unknown;
}

export interface PrintedElement {
  element: string;
  content: string | undefined;
}

const hookMap = <T, R = string | undefined>(name: string) =>
  new HookMap(() => new SyncBailHook<[T, PrinterContext], R | void>([name, "context"]));

/** Turns stats JSON into text. A tap is asked first; without an answer, the built-in layout prints the value. */
export class StatsPrinter {
  readonly hooks = nameHooks(
    {
      sortElements: hookMap<string[], unknown>("elements"),
      printElements: hookMap<PrintedElement[]>("printedElements"),
      sortItems: hookMap<unknown[], unknown>("items"),
      getItemName: hookMap<unknown>("item"),
      printItems: hookMap<(string | undefined)[]>("printedItems"),
      print: hookMap<unknown>("object"),
      result: new HookMap(() => new SyncWaterfallHook<[string, PrinterContext]>(["result", "context"])),
    },
    "statsPrinter",
  );
  private readonly style: Style;

  constructor(options: Pick<NormalizedStatsOptions, "colors">) {
    this.style = createStyle(options.colors);
  }

  print(type: string, value: unknown, baseContext: object = this.style): string | undefined {
    const name = type.slice(type.lastIndexOf(".") + 1);
    const context = { ...baseContext, type } as PrinterContext;
    if (Object.hasOwn(LAYOUTS, name)) context[name] = value;
    let text = ask(this.hooks.print, type, value, context) ?? this.printBuiltIn(value, context);
    for (const hook of hooksFor(this.hooks.result, type)) text = hook.call(text ?? "", context);
    return text;
  }

  private printBuiltIn(value: unknown, context: PrinterContext): string | undefined {
    const printer = lookUp(VALUE_PRINTERS, context.type);
    if (printer) return printer(value as never, context) || undefined;
    if (typeof value !== "object" || value === null) return undefined;
    const itemName = lookUp(LIST_ITEMS, context.type);
    if (itemName || Array.isArray(value)) return this.printList(Object.values(value), itemName, context);
    return this.printObject(value as Record<string, unknown>, context);
  }

  private printList(items: unknown[], defaultName: string | undefined, context: PrinterContext): string {
    const { type } = context;
    ask(this.hooks.sortItems, type, items, context);
    const printed = items.map((item) => {
      const name = ask(this.hooks.getItemName, `${type}[]`, item, context) || defaultName;
      return this.print(name ? `${type}[].${name}` : `${type}[]`, item, context);
    });
    const separator = /^(error|warning|compilation)$/.test(defaultName ?? "") ? "\n\n" : "\n";
    return ask(this.hooks.printItems, type, printed, context) ?? printed.filter(Boolean).join(separator);
  }

  private printObject(object: Record<string, unknown>, context: PrinterContext): string {
    const { type } = context;
    const layout = lookUp(LAYOUTS, type) ?? { line: [] };
    const known = [...layout.line, ...(layout.below ?? [])];
    // Fields that plugins have added are printed only by their taps.
    const added = Object.keys(object).filter(
      (key) => !known.includes(key) && hooksFor(this.hooks.print, `${type}.${key}`).length > 0,
    );
    const elements = [...known, ...added];
    ask(this.hooks.sortElements, type, elements, context);
    const printed = elements.map((element) => {
      const value = element.endsWith("!") ? object : object[element];
      return {
        element,
        content: value === undefined ? undefined : this.print(`${type}.${element}`, value, context),
      };
    });
    const custom = ask(this.hooks.printElements, type, printed, context);
    if (custom !== undefined) return custom;
    const present = printed.filter(
      (element): element is { element: string; content: string } => !!element.content,
    );
    if (layout.join) return layout.join(present, context);
    const isBelow = ({ element }: PrintedElement) => layout.below?.includes(element);
    const line = present.flatMap((part) => (isBelow(part) ? [] : part.content)).join(" ");
    return [line, ...present.filter(isBelow).map(({ content }) => indent(content))].join("\n");
  }
}
