// Uses the sample's page as a visitor and as the editor. It leaves pictures of both in the folder that it runs in.
import assert from "node:assert/strict";
import { withPage } from "./browser.mjs";

const [executable, shop, password] = process.argv.slice(2);
const TITLE = "Sanditon <b>unfinished</b>";

await withPage(executable, async (page) => {
  const titles = () => page.locator("#shelf h2").allTextContents();
  const dialog = page.locator("dialog[open]");
  const field = (name) => dialog.locator(`[name=${name}]`);
  const errorAt = (name) => dialog.locator(`[name=${name}] + .error`).textContent();
  const press = (name) => dialog.getByRole("button", { name }).click();

  await page.goto(`${shop}/`);
  await page.getByText(/^1 to 12 of/).waitFor();
  await page.screenshot({ path: "shop.png", fullPage: true });
  await page.getByRole("searchbox").fill("austen");
  await page.getByText("1 to 3 of 3").waitFor();
  assert.deepEqual(await titles(), ["Emma", "Persuasion", "Pride and Prejudice"]);

  await page.locator("#account").click();
  await field("name").fill("editor");
  await field("password").fill("not the password");
  await press("Sign in");
  await dialog.getByText("The name or the password is wrong.").waitFor();
  await field("password").fill(password);
  await press("Sign in");
  await dialog.waitFor({ state: "detached" });

  // Other tests count the books by Austen, so the new one goes to an author that only this test has.
  await page.getByRole("searchbox").fill("sanditon");
  await page.getByText("No book matches.").waitFor();
  await page.getByRole("button", { name: "Add a book" }).click();
  await field("authorId").selectOption({ label: "Another Lady" });
  for (const [name, value] of Object.entries({ title: TITLE, year: "1817", price: "4.50", stock: "2" })) {
    await field(name).fill(value);
  }
  await press("Save");
  await page.getByText("1 to 1 of 1").waitFor();
  assert.deepEqual(await titles(), [TITLE]);
  await page.getByText(`${TITLE} was created.`).waitFor();

  await page.getByRole("button", { name: "Edit" }).click();
  await field("title").fill(" ");
  await field("year").fill("0");
  await press("Save");
  assert.equal(await errorAt("title"), "must not be blank");
  assert.equal(await errorAt("year"), "must be greater than or equal to 1");
  await page.screenshot({ path: "shop-editor.png" });

  await field("title").fill("Sanditon");
  await field("year").fill("1925");
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 40, height: 50 } });
  await field("image").setInputFiles({ name: "cover.png", mimeType: "image/png", buffer });
  await press("Save");
  await page.getByText("Another Lady, 1925").waitFor();
  const cover = page.getByRole("img", { name: "Cover of Sanditon" });
  assert.equal(await cover.evaluate((image) => image.decode().then(() => image.naturalWidth)), 40);
});
