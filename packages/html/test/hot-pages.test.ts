import { launchBrowser, serve, watch } from "@bundler/testing";

const webpack = require("@bundler/webpack");

const pageOf = (head, body) => `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

test("an imported page that is also a file is patched in place, until it loses a script", async () => {
  const script = "<script>window.runs = (window.runs || 0) + 1</script>";
  const app = await watch(
    {
      "index.js": `import "./page.html"; window.update = () => import.meta.webpackHot.check(true);`,
      "page.html": pageOf(`<title>One</title><meta name="a"><meta name="c">`, "<p>one</p>"),
    },
    {
      target: "web",
      module: { generator: { html: { extract: true } } },
      plugins: [new webpack.HotModuleReplacementPlugin()],
    },
  );
  const [browser, server] = await Promise.all([launchBrowser(), serve(`${app.context}/dist`)]);
  try {
    const tab = await browser.newPage();
    await tab.goto(`${server.url}page.html`);
    await tab.addScriptTag({ url: "main.js" });
    const show = async (head, body) => {
      app.edit({ "page.html": pageOf(head, body) });
      await app.holding(body);
    };

    await show(`<title>Two</title><meta name="a"><meta name="b"><meta name="c">${script}`, "<p>two</p>");
    await tab.evaluate("update()");
    const state = `[document.title, [...document.querySelectorAll("meta")].map((m) => m.name).join(""), document.body.innerHTML, window.runs]`;
    expect(await tab.evaluate(state)).toEqual(["Two", "abc", "<p>two</p>", 1]);

    await show("<title>Three</title>", "<p>three</p>");
    await Promise.all([tab.waitForEvent("load"), tab.evaluate("void update()")]);
    expect(await tab.evaluate(state)).toEqual(["Three", "", "<p>three</p>", undefined]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}, 60_000);
