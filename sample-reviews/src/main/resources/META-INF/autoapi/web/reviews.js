"use strict";

const byId = (id) => document.getElementById(id);

/** Calls the API, which is two folders up whatever the context root is. With a body, it is a POST. */
async function call(path, body, token) {
  const headers = { ...(body && { "Content-Type": "application/json" }), ...(token && { Authorization: `Bearer ${token}` }) };
  const response = await fetch(new URL(`../../api/${path}`, location.href), {
    method: body ? "POST" : "GET", headers, body: JSON.stringify(body),
  });
  const json = await response.json();
  if (!response.ok) {
    throw new Error(json.errors?.map((error) => `${error.field} ${error.message}`).join("; ") ?? json.detail);
  }
  return json;
}

function item(review) {
  const row = byId("review").content.cloneNode(true);
  row.querySelector("span").textContent = "★".repeat(review.stars).padEnd(5, "☆");
  row.querySelector("span").setAttribute("aria-label", `${review.stars} of 5 stars`);
  row.querySelector("b").textContent = review.reviewer;
  row.querySelector("p").textContent = review.text;
  return row;
}

async function show() {
  const bookId = byId("book").value;
  const book = await call(`reviews/review/by-book/${bookId}`);
  if (bookId === byId("book").value) {
    byId("summary").textContent = book.count === 0
      ? `Nobody has reviewed ${book.title} yet.`
      : `${book.averageStars.toFixed(1)} of 5 stars, from ${book.count} ${book.count === 1 ? "review" : "reviews"}.`;
    byId("reviews").replaceChildren(...book.latest.map(item));
  }
}

async function publish() {
  const { stars, text, reviewer, password } = byId("write").elements;
  const { accessToken } = await call("app/account/sign-in", { name: reviewer.value, password: password.value });
  await call("reviews/review", { bookId: Number(byId("book").value), stars: Number(stars.value), text: text.value }, accessToken);
  text.value = "";
  await show();
}

async function load() {
  const books = await call("app/book?sorting=title&maxResultCount=1000");
  const wanted = new URLSearchParams(location.search).get("book");
  byId("book").replaceChildren(...books.items.map((book) => new Option(book.title, book.id, false, `${book.id}` === wanted)));
  await show();
}

function attempt(step) {
  byId("error").textContent = "";
  step().catch((error) => { byId("error").textContent = error.message; });
}

byId("book").addEventListener("change", () => attempt(show));
byId("write").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(publish);
});
attempt(load);
