declare module "*.module.css" {
  const classes: Record<string, string>;
  export default classes;
}

interface ImportMeta {
  readonly env: { readonly WEBPACK_TITLE: string };
}

declare module "*.svg" {
  const url: string;
  export default url;
}
