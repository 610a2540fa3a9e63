import { createHash } from "node:crypto";
import { minifyHtml } from "@bundler/minify";
import { build } from "@bundler/testing";

test.each([
  [
    "the shell",
    `<!DOCTYPE html>\n<html>\n<head>\n  <title>a  b</title>\n</head>\n<body>x</body></html>`,
    `<!doctype html><head><title>a  b</title></head><body>x</body></html>`,
  ],
  [
    "quotes",
    `<a  href="/x/"  title="a b" data-a='"' hidden="" alt="&amp;">x</a>`,
    `<a href=/x/ title="a b" data-a='"' hidden alt=&amp;>x</a>`,
  ],
  [
    "foreign elements",
    `<svg viewBox="0 1"><path d="M0"/><g/></svg>`,
    `<svg viewBox="0 1"><path d=M0 /><g/></svg>`,
  ],
  [
    "comments",
    `<b>a<!-- x --><!--[if IE]>y<![endif]--><!--#include z --></b>`,
    `<b>a<!--[if IE]>y<![endif]--><!--#include z --></b>`,
  ],
  [
    "end tags",
    `<ul><li>a</li><li><p>b</p></li></ul><a><p>c</p></a>`,
    `<ul><li>a<li><p>b</ul><a><p>c</p></a>`,
  ],
  [
    "nothing in a directive",
    `<a href="<%= a %>" id="b"><?php echo "c" ?></a>`,
    `<a href="<%= a %>" id="b"><?php echo "c" ?></a>`,
  ],
  ["nothing, if that would make a tag of text", `<b><<!---->i></b>`, `<b><<!---->i></b>`],
])("by default it shortens %s", (_, page, minified) => {
  expect(minifyHtml(page)).toBe(minified);
});

const SPACED = `<div> a  <b> b </b> </div><pre> c  <i> d </i></pre>`;

test.each<[object, string, string]>([
  [{ collapseWhitespace: true }, SPACED, `<div> a <b> b </b> </div><pre> c  <i> d </i></pre>`],
  [{ collapseWhitespace: "smart" }, SPACED, `<div>a <b> b </b></div><pre> c  <i> d </i></pre>`],
  [{ collapseWhitespace: "all" }, SPACED, `<div>a<b>b</b></div><pre> c  <i> d </i></pre>`],
  [
    { mergeStyles: true },
    `<style>a { top: 0</style> <style>b { top: 1px }</style><style media=print>i{top:0}</style>`,
    `<style>a{top:0}b{top:1px}</style><style media=print>i{top:0}</style>`,
  ],
  [
    { minifyConditionalComments: true },
    `<!--[if IE]><b id="a"></b><![endif]-->`,
    `<!--[if IE]><b id=a></b><![endif]-->`,
  ],
  [{ preserveComments: ["^ keep"] }, `<b><!-- keep --><!-- drop --></b>`, `<b><!-- keep --></b>`],
  [
    { removeEmptyAttributes: true },
    `<a class=" " rel="" title=""></a><b rel=""></b>`,
    `<a title></a><b rel></b>`,
  ],
  [
    { removeEmptyElements: true },
    `<div><b></b></div><i id=a></i><canvas></canvas><x-y></x-y>`,
    `<i id=a></i><canvas></canvas><x-y></x-y>`,
  ],
  [
    { removeImpliedTags: true },
    `<html><head><title>a</title></head><body><b>b</b></body></html>`,
    `<title>a</title><b>b</b>`,
  ],
  [{ removeImpliedTags: true }, `<head></head><body><script></script></body>`, `<body><script></script>`],
  [{ removeImpliedTags: false }, `<html><body></body></html>`, `<html><body></body></html>`],
  [{ removeRedundantAttributes: true }, `<link media=all><input type=text>`, `<link><input type=text>`],
  [{ removeRedundantAttributes: "all" }, `<link media=all><input type=text>`, `<link><input>`],
  [{ sortAttributes: true }, `<a z=1 b=2 a=3></a><i z=4></i>`, `<a z=1 a=3 b=2></a><i z=4></i>`],
  [{ sortTokenLists: true }, `<a class="b a b" ping="/z /a"></a>`, `<a class="a b" ping="/z /a"></a>`],
])("%j is honoured", (options, page, minified) => {
  expect(minifyHtml(page, options)).toBe(minified);
});

test("a production build minifies its pages unless told not to, and their integrity values hold", async () => {
  const files = {
    "index.html": `<p id="a"></p><!-- x --><script src="./a.js"></script>`,
    "a.js": "alert(1)",
  };
  const output = { html: { integrity: true }, crossOriginLoading: "anonymous" };
  const config = { mode: "production", target: "web", entry: "./index.html", output };
  const withOptions = async (html) =>
    (await build(files, { ...config, optimization: { minimize: { html } } })).read("index.html");
  expect(await withOptions(false)).toContain("<!-- x -->");
  expect((await build(files, config)).read("index.html")).not.toContain("<!-- x -->");

  const { read } = await build(files, { ...config, optimization: { minimize: { html: {} } } });
  const digest = createHash("sha384").update(read("main.js")).digest("base64");
  expect(read("index.html")).toMatch(/^<p id=a><\/p><script src=main\.js/);
  expect(read("index.html")).toContain(` integrity="sha384-${digest}"`);
});
