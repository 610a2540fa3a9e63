import type { Compilation } from "@bundler/compiler";
import { HookMap, SyncBailHook, nameHooks } from "@bundler/hooks";
import { ask, hooksFor, lookUp } from "../hook-paths";
import type { NormalizedStatsOptions } from "../options";
import { EXTRACTORS, ITEM_NAMES } from "./extractors";
import { groupByConfigs, type GroupConfig } from "./grouping";

export type Json = Record<string, unknown>;

/** Besides these it holds each enclosing item under its name: `chunk`, `module`, … */
export interface FactoryContext {
  type: string;
  compilation: Compilation;
  [item: string]: unknown;
}

type Comparator = (a: unknown, b: unknown) => number;

const hookMap = <A extends unknown[], R = unknown>(...names: string[]) =>
  new HookMap(() => new SyncBailHook<A, R>(names));
const filterMap = () =>
  hookMap<[unknown, FactoryContext, number, number], boolean | void>(
    "item",
    "context",
    "index",
    "unfilteredIndex",
  );
const sortMap = () => hookMap<[Comparator[], FactoryContext]>("comparators", "context");

/** Turns the objects of a build into JSON. The built-in fields come first; taps then add to them or change them. */
export class StatsFactory {
  readonly hooks = nameHooks(
    {
      extract: hookMap<[Json, unknown, FactoryContext]>("object", "data", "context"),
      filter: filterMap(),
      sort: sortMap(),
      filterSorted: filterMap(),
      sortResults: sortMap(),
      filterResults: filterMap(),
      groupResults: hookMap<[GroupConfig[], FactoryContext]>("groupConfigs", "context"),
      merge: hookMap<[unknown[], FactoryContext]>("items", "context"),
      result: hookMap<[unknown, FactoryContext]>("result", "context"),
      getItemName: hookMap<[unknown, FactoryContext], string | void>("item", "context"),
      getItemFactory: hookMap<[unknown, FactoryContext], StatsFactory | void>("item", "context"),
    },
    "statsFactory",
  );

  constructor(readonly options: NormalizedStatsOptions) {}

  /** The factory for a child compilation that has options of its own. */
  forChild(compilation: Compilation, options: NormalizedStatsOptions): StatsFactory {
    return createStatsFactory(compilation, options);
  }

  create(type: string, data: unknown, baseContext: Omit<FactoryContext, "type">): unknown {
    const context = { ...baseContext, type, [type.slice(type.lastIndexOf(".") + 1)]: data } as FactoryContext;
    let result = Array.isArray(data) ? this.createList(data, context) : this.createObject(data, context);
    for (const hook of hooksFor(this.hooks.result, type)) result = hook.call(result, context) ?? result;
    return result;
  }

  /** The JSON of the items in one field of what `context` is about. */
  list<T = Json>(field: string, items: Iterable<unknown>, context: FactoryContext): T[] {
    return this.create(`${context.type}.${field}`, [...items], context) as T[];
  }

  private createObject(data: unknown, context: FactoryContext): Json {
    const object = lookUp(EXTRACTORS, context.type)?.(data as never, context, this) ?? {};
    ask(this.hooks.extract, context.type, object, data, context);
    return object;
  }

  private createList(all: unknown[], context: FactoryContext): unknown {
    const { hooks } = this;
    const { type } = context;
    const items = keep(
      sort(keep(all, hooks.filter, context), hooks.sort, context),
      hooks.filterSorted,
      context,
    );
    const defaultName = lookUp(ITEM_NAMES, type);
    const created = items.map((item) => {
      const name = ask(hooks.getItemName, `${type}[]`, item, context) || defaultName;
      const itemType = name ? `${type}[].${name}` : `${type}[]`;
      return (ask(hooks.getItemFactory, itemType, item, context) || this).create(itemType, item, context);
    });
    const results = keep(sort(created, hooks.sortResults, context), hooks.filterResults, context);
    const configs: GroupConfig[] = [];
    ask(hooks.groupResults, type, configs, context);
    const grouped = groupByConfigs(results as Json[], configs);
    return ask(hooks.merge, type, grouped, context) ?? grouped;
  }
}

export function createStatsFactory(compilation: Compilation, options: NormalizedStatsOptions): StatsFactory {
  const factory = new StatsFactory(options);
  compilation.hooks.statsFactory.call(factory, options);
  return factory;
}

function keep(items: unknown[], map: ReturnType<typeof filterMap>, context: FactoryContext): unknown[] {
  if (hooksFor(map, context.type).length === 0) return items;
  const kept: unknown[] = [];
  items.forEach((item, index) => {
    if (ask(map, context.type, item, context, kept.length, index) !== false) kept.push(item);
  });
  return kept;
}

function sort(items: unknown[], map: ReturnType<typeof sortMap>, context: FactoryContext): unknown[] {
  const comparators: Comparator[] = [];
  ask(map, context.type, comparators, context);
  if (comparators.length === 0) return items;
  return items.toSorted((a, b) => comparators.reduce((order, compare) => order || compare(a, b), 0));
}
