// The generated client, and the token that it sends. The token lives only as long as the page.
import { createClient } from "./api/autoapi/client.js";

let token;

export const api = createClient({ token: () => token });

/** Signs in or registers, and returns the caller's profile. */
export async function enter(action, credentials) {
  token = undefined;
  token = (await api.account[action](credentials)).accessToken;
  return api.account.getProfile();
}

export function leave() {
  token = undefined;
}
