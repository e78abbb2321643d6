// Compiled, never run: what the generated types must allow, and what they must refuse.
import { ApiError, createClient } from "./client.js";
import type { Book, Client, Edition, Promise_, SalesItem } from "./client.js";

export async function use(api: Client = createClient({ token: async () => "t" })) {
  const book: Book = await api.book.get("1", { signal: AbortSignal.timeout(100) });
  const title: string | undefined = book["book-title"];
  const sold: SalesItem[][] = (await api.book.getSales()).items;
  const cover: File = await api.book.getCover("1");
  const odd: Promise_ | undefined = (await api.default.delete()).typeof;
  const price: number = await api.priceV2.get("1");
  const wrapped: Book = await api.loan.getBook("1");
  await api.book.getList({ genres: ["NOVEL"], years: { from: 1 } }, { sorting: "id desc" });
  await api.book.updateCover("1", cover);
  for await (const event of api.book.getFeed(1)) {
    event.id.length;
  }

  // @ts-expect-error Longs are strings in this application.
  await api.book.get(1);
  // @ts-expect-error The title is required.
  await api.book.create({ year: 1815 });
  // @ts-expect-error There is no such genre.
  await api.book.getList({ genres: ["SAGA"] });
  // @ts-expect-error The property is transient.
  book.secret;
  return [title, sold, odd, price, wrapped];
}

export const size = (edition: Edition): number | string | undefined =>
  edition.kind === "paper" ? edition.pages : edition.length;

export const fields = (error: unknown): string[] => (error instanceof ApiError ? error.errors.map((e) => e.field) : []);
