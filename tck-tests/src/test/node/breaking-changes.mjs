// Usage: node breaking-changes.mjs RELEASED.json CURRENT.json
// Lists the changes that would break a caller, and fails if there is one.
import { readFileSync } from "node:fs";
import { apiCompare } from "api-smart-diff";

const [released, current] = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, "utf8")));
const { diffs } = apiCompare(released, current);
const breaking = diffs.filter((change) => change.type === "breaking");

for (const { action, path } of breaking) {
  console.log(`${action} ${path.join(" > ")}`);
}
console.log(`${diffs.length} changes, ${breaking.length} breaking`);
process.exitCode = breaking.length > 0 ? 1 : 0;
