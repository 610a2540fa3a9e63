import { launchBrowser } from "@bundler/testing";
import { otherServer, PAGE, serving } from "./serving";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const title = (text: string) => `export default "${text}";`;
const APP = {
  "public/index.html": PAGE,
  "title.js": title("one"),
  "index.js": `import title from "./title.js";
    const draw = () => (document.querySelector("h1").textContent = title);
    draw();
    import.meta.webpackHot?.accept("./title.js", draw);`,
};

async function open(files = {}, options = {}, config = {}) {
  const served = await serving({ ...APP, ...files }, options, config);
  const page = await browser.newPage();
  const logged = (pattern: RegExp) => page.waitForEvent("console", (message) => pattern.test(message.text()));
  await Promise.all([logged(/Connected/), page.goto(served.server.url)]);
  await page.fill("input", "typed");
  const shows = (text: string) => page.locator("h1", { hasText: text }).waitFor();
  return {
    ...served,
    page,
    logged,
    shows,
    overlay: page.getByRole("alertdialog"),
    typed: () => page.inputValue("input"),
  };
}

test("an edit keeps the page's state, an error shows the overlay, and mending it clears that", async () => {
  const { edit, shows, typed, overlay, page } = await open();
  edit({ "title.js": title("two") });
  await shows("two");

  const markup = `export default <img src=x onerror="window.ran = true">;`;
  edit({ "title.js": markup });
  await overlay.getByText("title.js:1:16").waitFor();
  expect(await overlay.textContent()).toContain(`1 | ${markup}`);
  expect(await page.locator("img").count()).toBe(0);

  edit({ "title.js": title("three") });
  await shows("three");
  expect([await overlay.count(), await typed()]).toEqual([0, "typed"]);
});

test.each(["eval-source-map", "source-map"])(
  "an uncaught error shows its source line, with %s",
  async (devtool) => {
    const failing = `${title("one")}\nonclick = () => {\n  throw new Error("<b>clicked</b>");\n};`;
    const { page, overlay, edit, shows } = await open({ "title.js": failing }, {}, { devtool });
    await page.mouse.click(1, 1);
    await overlay.getByText(/^title\.js:3:\d+$/).waitFor();
    expect(await overlay.textContent()).toContain('3 |   throw new Error("<b>clicked</b>");');
    edit({ "title.js": title("two") });
    await shows("two");
    expect(await overlay.count()).toBe(0);
  },
);

test("a page that was opened on a broken build recovers", async () => {
  const { edit, shows, overlay } = await open({ "title.js": "export default (" });
  await overlay.getByText("Build error").waitFor();
  edit({ "title.js": title("mended") });
  await shows("mended");
});

test("an update that can't be applied reloads the page, and names the module", async () => {
  const { edit, logged, typed } = await open({ "index.js": `import "./title.js";` });
  const explained = logged(
    /was reloaded\. Nothing accepts the update of \.\/title\.js \(\.\/title\.js → \.\/index\.js\)/,
  );
  edit({ "title.js": title("two") });
  await explained;
  expect(await typed()).toBe("");
});

test('hot: "only" never reloads', async () => {
  const { edit, logged, typed } = await open({ "index.js": `import "./title.js";` }, { hot: "only" });
  await Promise.all([logged(/Reload the page to get the change/), edit({ "title.js": title("two") })]);
  expect(await typed()).toBe("typed");
});

test("without hot updates an edit reloads the page, as does a change to a static file", async () => {
  const { edit, shows, page, logged } = await open({}, { hot: false });
  await Promise.all([logged(/Connected/), edit({ "title.js": title("two") })]);
  await shows("two");
  edit({ "public/index.html": `${PAGE}<p>added</p>` });
  await page.getByText("added").waitFor();
});

test("the page reconnects to a restarted server, and goes on with its state", async () => {
  const { stop, context, port, logged, edit, shows, typed } = await open();
  await Promise.all([logged(/connection to the server was lost/), stop()]);
  const [, { get }] = await Promise.all([logged(/Connected/), serving(context, { port })]);
  await get("/main.js");
  edit({ "title.js": title("two") });
  await shows("two");
  expect(await typed()).toBe("typed");
});

test("a lazy route is built when the page first asks for it", async () => {
  const index = `onclick = () => import("./title.js").then((module) => (document.querySelector("h1").textContent = module.default));`;
  const { page, shows, typed, server } = await open(
    { "index.js": index },
    {},
    { experiments: { lazyCompilation: { entries: false } } },
  );
  const isBuilt = () =>
    [...(server.middleware.context.stats as any).compilation.modules].some(({ resource }) =>
      resource?.endsWith("title.js"),
    );
  expect(isBuilt()).toBe(false);
  await page.mouse.click(1, 1);
  await shows("one");
  expect([isBuilt(), await typed()]).toEqual([true, "typed"]);
});

test("a page of this machine on another port gets updates, and a page of another site can't load the bundle", async () => {
  const { port, edit } = await serving(APP);
  const html = PAGE.replace("/main.js", `http://127.0.0.1:${port}/main.js`);
  const other = await otherServer((_request, response) =>
    response.setHeader("content-type", "text/html").end(html),
  );
  const page = await browser.newPage();
  await Promise.all([
    page.waitForEvent("console", (message) => /Connected/.test(message.text())),
    page.goto(`http://localhost:${other.port}/`),
  ]);
  edit({ "title.js": title("two") });
  await page.locator("h1", { hasText: "two" }).waitFor();

  await page.route("http://other.example/", (route) =>
    route.fulfill({ contentType: "text/html", body: html }),
  );
  await page.goto("http://other.example/");
  expect(await page.textContent("h1")).toBe("");
});

test("a syntax error in a sheet shows the overlay until it is mended", async () => {
  const files = { "title.js": `import "./a.css"; export default "styled";`, "a.css": "p {\n  color red;\n}" };
  const { edit, overlay } = await open(files);
  await overlay.getByText("a.css:2:3").waitFor();
  expect(await overlay.textContent()).toContain('A colon is missing after "color"');
  await edit({ "a.css": "p { color: red }" });
  await overlay.waitFor({ state: "detached" });
});

test("a lazy entry runs once it is built, and a filter keeps an error off the overlay", async () => {
  const index = `document.querySelector("h1").textContent = "ran";
    for (const text of ["hidden", "shown"]) setTimeout(() => { throw new Error(text); });`;
  const client = { overlay: { runtimeErrors: (error) => error.message !== "hidden" } };
  const { shows, overlay } = await open(
    { "index.js": index },
    { client },
    { experiments: { lazyCompilation: true } },
  );
  await shows("ran");
  await overlay.getByText("Error: shown").first().waitFor();
  expect(await overlay.textContent()).not.toContain("Error: hidden");
});

test("a page that has taken hot updates is not reloaded by a restart, and takes the next", async () => {
  const { stop, context, port, logged, edit, shows, typed, page } = await open();
  edit({ "title.js": title("two") });
  await shows("two");
  await Promise.all([logged(/connection to the server was lost/), stop()]);
  const [, { get }] = await Promise.all([logged(/Connected/), serving(context, { port })]);
  await get("/main.js");
  edit({ "title.js": title("three") });
  await shows("three");
  expect([await typed(), await page.getByRole("alertdialog").count()]).toEqual(["typed", 0]);
});

test("a restart with other sources reloads the page", async () => {
  const { stop, context, port, edit, shows, typed } = await open();
  await stop();
  edit({ "title.js": title("two") });
  await serving(context, { port });
  await shows("two");
  expect(await typed()).toBe("");
});

test("the overlay takes the focus, keeps it, and gives it back", async () => {
  const { edit, overlay, page, typed } = await open();
  const focused = () => page.evaluate(() => document.activeElement!.localName);
  edit({ "title.js": "export default (" });
  await overlay.waitFor();
  for (const key of ["x", "Tab", "Tab"]) await page.keyboard.press(key);
  expect([await focused(), await typed()]).toEqual(["bundler-overlay", "typed"]);
  await page.keyboard.press("Escape");
  expect([await focused(), await overlay.count()]).toEqual(["input", 0]);
});
