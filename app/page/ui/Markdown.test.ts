import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "./Markdown.tsx";

const html = (text) =>
  renderToStaticMarkup(createElement(Markdown, undefined, text))
    .replace(/ (class|tabindex|target|rel|title)="[^"]*"/g, "")
    .replace(/^<div>|<\/div>$/g, "");

test.each([
  ["# A\n\n*b* **c** `d < e`", "<h3>A</h3><p><em>b</em> <strong>c</strong> <code>d &lt; e</code></p>"],
  ["2. a\n   - b\n3. c", '<ol start="2"><li>a<ul><li>b</li></ul></li><li>c</li></ol>'],
  ["```c\nx &lt; *p*\n```", "<pre><code>x &amp;lt; *p*</code></pre>"],
  ["a &lt; b \\* &c;", "<p>a &lt; b * &amp;c;</p>"],
  ["|a|\n|-|\n|b|", "<div><table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table></div>"],
  ["<div><b>*a*</b></div>", "<p>&lt;div&gt;&lt;b&gt;<em>a</em>&lt;/b&gt;&lt;/div&gt;</p>"],
  ["[a](javascript:b) table[i](x)", "<p>[a](javascript:b) table[i](x)</p>"],
  ["![a](https://b.test/c.png)", '<p><a href="https://b.test/c.png">a<span> (b.test)</span></a></p>'],
  ["https://a.test/b", '<p><a href="https://a.test/b">https://a.test/b</a></p>'],
  ["[https://a.test](https://b.test)", '<p><a href="https://b.test/">https://a.test<span> (b.test)</span></a></p>'],
])("%j", (text, expected) => {
  expect(html(text)).toBe(expected);
});

test.each([">".repeat(50), ">".repeat(20_000), "*a ".repeat(20_000)])(
  "an absurd text is shown as it is: %#",
  (text) => {
    expect(html(text)).toBe(`<p>${text.replaceAll(">", "&gt;")}</p>`);
  },
);
