"use strict";

// An application of TSX components that each have a CSS Module, and what each tool needs to build it.

const PAGES = 10;
const CARDS_PER_PAGE = 100;

const upTo = (count) => [...Array(count).keys()];

function* typedApp() {
  const compilerOptions = { target: "es2022", module: "preserve", jsx: "react-jsx", strict: true };
  yield ["tsconfig.json", JSON.stringify({ compilerOptions })];
  yield [
    "types.ts",
    `export interface Row {\n  id: number;\n  label: string;\n}\n\nexport type Tone = "calm" | "loud";\n`,
  ];
  yield ["theme.module.css", ".surface {\n  border-radius: 6px;\n  background: #ffffff;\n}\n"];
  for (const page of upTo(PAGES)) {
    for (const n of upTo(CARDS_PER_PAGE)) {
      yield [`pages/${page}/Card${n}.tsx`, card(page, n)];
      yield [`pages/${page}/Card${n}.module.css`, sheet(page, n)];
    }
  }
  yield [
    "index.js",
    `import { createElement } from "react";
import { renderToString } from "react-dom/server.browser";
import "./theme.module.css";

const PAGES = [${upTo(PAGES).map((page) => `\n  () => import("./pages/${page}/Card0")`)}
];

// Each tool has its own class names, so only their number is compared.
const counted = (html) => html.replace(/class="(.*?)"/g, (_, names) => names.split(" ").length);

export const answer = async () => {
  const loaded = await Promise.all(PAGES.map((open) => open()));
  return loaded.map((page) => counted(renderToString(createElement(page.default, { tone: "loud" }))));
};
`,
  ];
}

/** A page's cards form a tree in which each has up to three children. */
function card(page, n) {
  const children = [1, 2, 3].map((k) => 3 * n + k).filter((child) => child < CARDS_PER_PAGE);
  return `import { useMemo, useState } from "react";
import type { Row, Tone } from "../../types";
import styles from "./Card${n}.module.css";
${children.map((child) => `import Card${child} from "./Card${child}";\n`).join("")}
interface Props {
  tone?: Tone;
  onPick?: (row: Row) => void;
}

const ROWS: readonly Row[] = [
  { id: 1, label: "page ${page}" },
  { id: 2, label: "card ${n}" },
];

export default function Card({ tone = "calm", onPick }: Props) {
  const [picked, setPicked] = useState<number | null>(null);
  const title = useMemo(() => ROWS.map((row) => row.label).join(", "), []);
  const pick = (row: Row): void => {
    setPicked(row.id);
    onPick?.(row);
  };
  return (
    <section className={tone === "loud" ? styles.loud : styles.card}>
      <h2 className={styles.title}>{title}</h2>
      <ul className={styles.rows}>
        {ROWS.map((row) => (
          <li key={row.id} aria-selected={row.id === picked} onClick={() => pick(row)}>
            {row.label}
          </li>
        ))}
      </ul>
${children.map((child) => `      <Card${child} onPick={pick} />\n`).join("")}    </section>
  );
}
`;
}

function sheet(page, n) {
  return `.card {
  display: flex;
  flex-direction: column;
  gap: ${n % 12}px;
  padding: ${page + 4}px 16px;
}

.loud {
  composes: card;
  color: hsl(${n * 3}, 60%, 35%);
}

.title {
  margin: 0 0 0.5rem;
  font-size: ${14 + (n % 9)}px;
}

.rows > li:hover {
  background: rgba(0, 0, 0, 0.0${page});
}

@media (max-width: ${400 + n}px) {
  .card {
    padding: 4px;
  }
}
`;
}

const SWC_OPTIONS = {
  jsc: {
    target: "es2022",
    parser: { syntax: "typescript", tsx: true },
    transform: { react: { runtime: "automatic" } },
  },
};

/** The bundles run in Node to be checked, and each tool is told to write the style sheets all the same. */
const TYPED_APP_CONFIGS = {
  bundler: () => ({ module: { generator: { css: { exportsOnly: false } } } }),
  webpack() {
    const Extract = require("mini-css-extract-plugin");
    const sheets = { loader: "css-loader", options: { modules: { namedExport: false } } };
    const rules = [
      { test: /\.tsx?$/, loader: "swc-loader", options: SWC_OPTIONS },
      { test: /\.css$/, use: [Extract.loader, sheets] },
    ];
    return { resolve: { extensions: [".tsx", ".ts", "..."] }, module: { rules }, plugins: [new Extract()] };
  },
  rspack() {
    const rules = [
      { test: /\.tsx?$/, loader: "builtin:swc-loader", options: SWC_OPTIONS },
      {
        test: /\.css$/,
        type: "css/auto",
        parser: { namedExports: false },
        generator: { exportsOnly: false },
      },
    ];
    return { resolve: { extensions: [".tsx", ".ts", "..."] }, module: { rules } };
  },
};

module.exports = { TYPED_APP_CONFIGS, typedApp };
