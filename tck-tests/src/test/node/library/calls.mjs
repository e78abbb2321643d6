// Calls the library through a generated client.
import assert from "node:assert/strict";

const [module, baseUrl, token] = process.argv.slice(2);
const { createClient, ApiError } = await import(module);
const api = createClient({ baseUrl, headers: { "Accept-Language": "en" } });
const awkward = "a b&c=d+e%41?#ü;{x}";
const emma = (id) => ({ id: String(id), "book-title": "Emma", genre: "NOVEL" });
const png = (name) => new File(["pixels"], name, { type: "image/png" });

// Values
const specimen = await api.book.getSpecimen();
assert.equal(specimen.big, "9007199254740993");
assert.deepEqual(await api.book.echo(specimen), specimen);
assert.equal((await api.book.patch("5", { title: "Emma", year: 1815 })).id, "5");
assert.equal(await api.book.getNothing(), null);
assert.equal(await api.book.updateShelf("1"), undefined);
assert.equal(await api.book.getCsv(), "a;ü\n");
assert.equal((await api.book.getRaw()).status, 202);
assert.deepEqual(await api.book.getStream(2), [emma(1), emma(2)]);
await assert.rejects(api.book.getStream(2000, true));
await assert.rejects(api.book.create({ title: "Emma", year: NaN }), /year is NaN/);

// Places
const filter = { text: awkward, genres: ["NOVEL", "POETRY"], years: { from: 1 }, labels: { "a.b]": "c" }, pages: [{ to: 3 }] };
assert.equal(
  (await api.book.getList(filter, { skipCount: 20, sorting: "id desc" })).items[0]["book-title"],
  `Filter[text=${awkward}, genres=[NOVEL, POETRY], years=Range[from=1, to=null], labels={a.b]=c}, ` +
    "pages=[Range[from=null, to=3]]] PagedRequest[skipCount=20, maxResultCount=10, sorting=[Sort[property=id, descending=true]]]",
);
assert.equal(await api.book.getByKey({ tenant: awkward, code: "$&" }), `${awkward}|$&`);
await assert.rejects(api.book.getByKey({ tenant: "..", code: "x" }), /tenant is "..", which cannot be sent in a path/);
assert.equal(await api.book.getAt("east/top row"), "east/top row");
assert.equal(await api.book.getByIsbn("9-78", "03.04.2026"), "978 2026-04-03");
assert.equal(await api.book.getOverlap({ from: 1 }, { from: 2 }), "Range[from=1, to=null] Range[from=2, to=null]");
assert.equal(await api.book.getOrigin({ branch: "north", desk: "7" }), "north 7 1");
assert.equal(await api.book.sign(awkward), awkward);
assert.equal(await api.book.getMoved("ada"), "moved ada");
assert.deepEqual([await api.priceV1.get("1"), await api.priceV2.get("1")], ["cheap", 7]);

// Reserved words and overloads
assert.deepEqual(await api.default.delete("a", "b", "c", "d", { 'a"b */': "odd" }), {
  typeof: { function: "abcd", 'a"b */': "odd" },
  größe: { länge: 1 },
});
assert.deepEqual([await api.default.export(), await api.default.exportByLet(2)], ["none", "some 2"]);

// Files
assert.equal(await api.book.updateCover("1", png("Bücher.png")), "Bücher.png image/png pixels");
assert.equal(
  await api.book.deliver({ note: "ü", years: { from: 1, to: 2 }, scans: [png("a"), png("b")] }),
  "ü Range[from=1, to=2]; a image/png pixels; b image/png pixels",
);
assert.equal(await api.book.updateScan("1", "raw", png("ü.png")), "raw ü.png image/png pixels");
const cover = await api.book.getCover("1");
assert.deepEqual([cover.name, cover.type, await cover.text()], ["Bücher 1.png", "image/png", "pixels"]);

// Events
const seen = [];
const follow = async (events, each = () => {}) => {
  for await (const event of events) {
    seen.push(event);
    each();
  }
};
await follow(api.book.getFeed(2));
await assert.rejects(follow(api.book.getFeed(1, true)), { name: "ApiError", code: "Library:Closed" });
assert.deepEqual(seen, [emma(1), emma(2), emma(1)]);
const leaving = new AbortController();
await assert.rejects(follow(api.book.getFeed(-1, false, { signal: leaving.signal }), () => leaving.abort()), { name: "AbortError" });

// Tokens, cancelling and errors
assert.equal(await createClient({ baseUrl, token: async () => token }).book.getCaller(), "ada");
await assert.rejects(api.book.getCaller(), (error) => error instanceof ApiError && error.status === 401);
await assert.rejects(api.book.get("1", { signal: AbortSignal.abort() }), { name: "AbortError" });
await assert.rejects(api.book.getSequel("2"), { status: 404 });
await assert.rejects(api.book.lend("1"), { status: 422, code: "Library:Lent", message: "It is lent for 3 days.", data: { days: 3 } });
const invalid = { status: 400, errors: [{ field: "year", message: "must be greater than or equal to 1" }] };
await assert.rejects(api.book.create({ title: "Emma", year: 0 }), invalid);
for (const desk of [api.loan, api.fine]) {
  assert.deepEqual(await desk.getBook("4"), emma(4));
  await assert.rejects(desk.add({ title: "Emma", year: 0 }), invalid);
  await assert.rejects(desk.refuse(), { code: "42", message: "Not today." });
}

console.log("done");
