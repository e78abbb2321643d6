// Posts a form as a page does, and prints the answer.
const form = new FormData();
form.append("title", "Été");
form.append("year", "2026");
form.append("photos", new File(["abc"], 'say "履歴".txt', { type: "text/plain" }));

const answer = await fetch(process.argv[2], { method: "POST", body: form });
process.stdout.write(await answer.text());
