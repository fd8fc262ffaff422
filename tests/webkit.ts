// Playwright drives only its own build of WebKit, so this speaks WebDriver to the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { findProgram } from "./browsers.ts";
import { test as base, expect } from "./fixtures.ts";

export interface WebKit {
  open(address: string): Promise<void>;
  /** Runs a function in the page. It sees only its argument. */
  evaluate<Result>(script: (argument: string) => Result, argument?: string): Promise<Awaited<Result>>;
  /** Fails if something else lies over the element. */
  click(selector: string): Promise<void>;
  screenshot(): Promise<Buffer>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function call<Value>(url: string, method: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** The tests of a worker share one WebKit, on a virtual screen and in a locale that names no language. */
export const test = base.extend<object, { webkit: WebKit }>({
  webkit: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const screen = spawn(findProgram("XVFB", ["Xvfb"]), ["-displayfd", "1", "-screen", "0", "1400x900x24"]);
      const [display] = await once(screen.stdout, "data");
      const port = await freePort();
      const driver = spawn(findProgram("WEBKITDRIVER", ["WebKitWebDriver"]), [`--port=${port}`], {
        env: {
          ...process.env,
          DISPLAY: `:${Number(display)}`,
          LANG: "C.UTF-8",
          LC_ALL: "C.UTF-8",
          LANGUAGE: "",
        },
        stdio: "ignore",
      });
      try {
        const root = `http://127.0.0.1:${port}`;
        await expect(() => call(`${root}/status`, "GET")).toPass({ timeout: 30_000 });
        const { sessionId } = await call<{ sessionId: string }>(`${root}/session`, "POST", {
          capabilities: {},
        });
        const session = `${root}/session/${sessionId}`;
        const post = <Value>(path: string, body: object) => call<Value>(`${session}/${path}`, "POST", body);
        await post("window/rect", { width: 1366, height: 860 });
        await use({
          async open(url) {
            // A change of the fragment alone would not start the lab afresh.
            await post("url", { url: "about:blank" });
            await post("url", { url });
          },
          evaluate: (script, argument = "") =>
            post("execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] }),
          async click(value) {
            const found = await post<object>("element", { using: "css selector", value });
            await post(`element/${Object.values(found)[0]}/click`, {});
          },
          screenshot: async () => Buffer.from(await call<string>(`${session}/screenshot`, "GET"), "base64"),
        });
        await call(session, "DELETE");
      } finally {
        driver.kill();
        screen.kill();
      }
    },
    { scope: "worker" },
  ],
});
