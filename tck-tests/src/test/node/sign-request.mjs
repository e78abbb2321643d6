// Signs a request with http-message-signatures, and prints the headers to send as JSON.
// The argument is JSON: method, url, appKey, secret, components, and optionally body and ageSeconds.
import { createHash, randomUUID } from 'node:crypto';
import { createSigner, httpbis } from 'http-message-signatures';

const { method, url, appKey, secret, components, body, ageSeconds = 0 } = JSON.parse(process.argv[2]);
const headers = {};
if (body !== undefined) {
  const content = body.text.repeat(body.times);
  headers['Content-Digest'] = `sha-256=:${createHash('sha256').update(content).digest('base64')}:`;
}
const signed = await httpbis.signMessage(
  {
    key: createSigner(Buffer.from(secret), 'hmac-sha256', appKey),
    fields: components,
    params: ['keyid', 'alg', 'created', 'nonce'],
    paramValues: { created: new Date(Date.now() - ageSeconds * 1000), nonce: randomUUID() },
  },
  { method, url, headers },
);
process.stdout.write(JSON.stringify(signed.headers));
