// Lets a test call pages' Sessions. A line of input is [page, [[method, arguments...], ...]], and the answer lists the results.
import { createInterface } from "node:readline";
import { Session } from "./session.js";

const sessions = {};
createInterface({ input: process.stdin }).on("line", (line) => {
  const [name, calls] = JSON.parse(line);
  const session = (sessions[name] ??= new Session(name));
  console.log(JSON.stringify(calls.map(([method, ...values]) => session[method](...values) ?? null)));
});
