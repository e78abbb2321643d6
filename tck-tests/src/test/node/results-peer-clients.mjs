// Loads a peer's browser client into a page of the application, makes calls, and prints what a user would see.
import { readFileSync } from "node:fs";
import { JSDOM, VirtualConsole } from "jsdom";

const [client, base] = process.argv.slice(2);
const book = JSON.stringify({ title: "Émile", year: 1762 });
const untitled = JSON.stringify({ title: "", year: 1762 });

const clients = {
  boilerplate: {
    scripts: ["abp-web-resources/Abp/Framework/scripts/abp.js", "abp-web-resources/Abp/Framework/scripts/libs/abp.jquery.js"],
    prefix: "api/services/app/rpc/",
    calls: {
      success: { url: "CreateBook", data: book },
      nothing: { url: "GetVoid", data: "{}" },
      invalid: { url: "CreateBook", data: untitled },
      business: { url: "GetFailure?kind=numbered", data: "{}" },
      anonymous: { url: "GetGuarded", data: "{}" },
    },
  },
  abp: {
    scripts: ["@abp/core/src/abp.js", "@abp/jquery/src/abp.jquery.js"],
    prefix: "api/app/abp/",
    calls: {
      success: { url: "book", data: book },
      nothing: { url: "void", type: "GET" },
      invalid: { url: "book", data: untitled },
      business: { url: "failure?Kind=numbered", type: "GET" },
      anonymous: { url: "guarded", type: "GET" },
    },
  },
};
const { scripts, prefix, calls } = clients[client];

const { window } = new JSDOM("", { url: base, runScripts: "outside-only", virtualConsole: new VirtualConsole() });
for (const script of ["jquery/dist/jquery.js", ...scripts]) {
  window.eval(readFileSync(`node_modules/${script}`, "utf8"));
}

for (const [name, call] of Object.entries(calls)) {
  // The two hooks that a theme fills in: the dialog, and the way to the sign-in page.
  window.abp.message.error = (...texts) => void console.log(`${name}: shown ${JSON.stringify(texts)}`);
  window.abp.ajax.handleTargetUrl = () => console.log(`${name}: sent to sign in`);
  try {
    const result = await window.abp.ajax({ ...call, url: base + prefix + call.url });
    console.log(`${name}: resolved ${JSON.stringify(result)}`);
  } catch (error) {
    const members = JSON.stringify(error.validationErrors?.map((field) => field.members)) ?? "none";
    console.log(`${name}: rejected code=${JSON.stringify(error.code)} members=${members}`);
  }
}
window.close();
