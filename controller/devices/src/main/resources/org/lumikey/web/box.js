// Talking to the box.

const PATIENCE_MS = 4000;

let token = "";
try {
  token = localStorage.getItem("token") ?? "";
} catch {
  // Storage is blocked, so the token is asked for on each visit.
}

/** The box answered, and said no. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.needsToken = status === 401;
  }
}

export const hasToken = () => token !== "";

export function useToken(given) {
  // A header cannot hold other characters, and no token has them.
  token = given.trim().replace(/[^!-~]/g, "?");
  try {
    localStorage.setItem("token", token);
  } catch {
    // As above.
  }
}

export const read = (name) => request(name, {});

export const act = (action, value) => request("action", { method: "POST", body: JSON.stringify({ action, value }) });

async function request(name, options) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), PATIENCE_MS);
  try {
    const headers = { "Content-Type": "application/json", Authorization: `Bearer ${token}` };
    const response = await fetch(`api/${name}`, { ...options, headers, signal: abort.signal });
    const body = await response.json();
    if (!response.ok) {
      throw new Refusal(response.status, body.error);
    }
    return body;
  } finally {
    clearTimeout(timer);
  }
}
