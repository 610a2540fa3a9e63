import { isDownload } from "../answers/download";
import { count } from "../format";
import type { BuildRecord, Report } from "../report";
import type { State } from "./address";
import { choice, element } from "./elements";

/** The controls. They are made once, so that they keep the focus, and `show` sets them. */
export function createHeader({ builds }: Report, onChange: (change: Partial<State>) => void) {
  const config = element(
    "select",
    {
      ariaLabel: "Config",
      hidden: builds.length < 2,
      onchange: () => onChange({ config: String(config.selectedIndex), zoom: "", open: "" }),
    },
    ...builds.map(({ name }, at) => element("option", {}, name || `Config ${at + 1}`)),
  ) as HTMLSelectElement;
  const totals = element("span", { className: "soft totals" });
  const view = choice("View", { treemap: "Treemap", chunks: "Chunks", packages: "Packages" }, (chosen) =>
    onChange({ view: chosen, open: "" }),
  );
  const output = builds.every(({ mode }) => mode === "production") ? "Minified" : "Output";
  const size = choice("Size", { source: "Source", output, gzip: "Gzipped" }, (chosen) =>
    onChange({ size: chosen }),
  );
  const search = element("input", {
    type: "search",
    placeholder: "Search modules and files ( / )",
    ariaLabel: "Search modules and files",
  });
  search.oninput = () => onChange({ search: search.value, open: "" });
  const notice = element("div", { className: "notice", role: "alert" });
  let shown: BuildRecord | undefined;

  const show = (state: State, build: BuildRecord): void => {
    view.show(state.view);
    size.show(state.size);
    if (search.value !== state.search) search.value = state.search;
    if (shown === build) return;
    shown = build;
    config.selectedIndex = builds.indexOf(build);
    const files = count(build.files.filter(isDownload).length, "file");
    totals.textContent = `${build.mode}, ${count(build.modules.length, "module")} in ${files}`;
    notice.hidden = !build.errors?.length;
    notice.replaceChildren(describeErrors(build.errors ?? []));
  };
  const bar = element(
    "header",
    {},
    element("h1", {}, "Bundle analysis"),
    config,
    totals,
    view.group,
    size.group,
    search,
    notice,
  );
  return { bar, search, show };
}

function describeErrors(errors: string[]): HTMLElement {
  const summary = `This build has ${count(errors.length, "error")}. Modules are missing, so these sizes are not those of a good build.`;
  return element("details", {}, element("summary", {}, summary), element("pre", {}, errors.join("\n\n")));
}
