export interface Framework {
  readonly name: string;
  /** The package that tells that a project uses it. */
  readonly dependency: string;
  /** Variables without which it loads no webpack of the project's. */
  readonly env?: Readonly<Record<string, string>>;
  /** What its users have to see to themselves. */
  readonly note?: string;
}

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: "Angular",
    dependency: "@angular/cli",
    note: "Only the builders @angular-devkit/build-angular:browser and :dev-server use webpack.",
  },
  { name: "Create React App", dependency: "react-scripts" },
  {
    name: "Docusaurus",
    dependency: "@docusaurus/core",
    note: "Leave rspackBundler off among the faster options.",
  },
  { name: "Ember", dependency: "ember-cli" },
  { name: "Gatsby", dependency: "gatsby" },
  { name: "Laravel Mix", dependency: "laravel-mix" },
  { name: "NestJS", dependency: "@nestjs/cli" },
  {
    name: "Next.js",
    dependency: "next",
    env: { NEXT_PRIVATE_LOCAL_WEBPACK: "1" },
    note: "It has a webpack of its own compiled in. Set NEXT_PRIVATE_LOCAL_WEBPACK=1 in the scripts that run it, and from version 16 pass --webpack.",
  },
  {
    name: "Nuxt",
    dependency: "nuxt",
    note: 'It uses webpack only with @nuxt/webpack-builder and builder: "webpack".',
  },
  { name: "Shakapacker", dependency: "shakapacker" },
  { name: "Storybook", dependency: "storybook" },
  { name: "Symfony Encore", dependency: "@symfony/webpack-encore" },
  { name: "Vue CLI", dependency: "@vue/cli-service" },
];
