// Opens the reviews page, publishes a review through its form, and prints what the page then shows.
import { JSDOM } from "jsdom";

const [address, name, password, text] = process.argv.slice(2);
const { window } = await JSDOM.fromURL(address, {
  runScripts: "dangerously",
  resources: "usable",
  beforeParse: (page) => { page.fetch = (url, options) => fetch(String(url), options); },
});
const find = (selector) => window.document.querySelector(selector);

async function until(selector) {
  for (let tries = 0; !find(selector)?.textContent; tries++) {
    if (tries === 600 || find("#error").textContent) {
      throw new Error(`${selector} stayed empty. The page says: ${find("#error").textContent}`);
    }
    await new Promise((resume) => setTimeout(resume, 50));
  }
}

await until("#summary");
const before = find("#summary").textContent;
for (const [field, value] of Object.entries({ reviewer: name, password, text, stars: "4" })) {
  find(`[name=${field}]`).value = value;
}
find("#write button").click();
await until("#reviews li");
console.log([before, find("#summary").textContent, find("#reviews li").textContent].join("\n"));
window.close();
