// Headless Chromium, and a server of build/web on loopback.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { ROOT } from "./command.js";

const { chromium } = createRequire(`${ROOT}build/web-source/`)("playwright-core");
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

export async function start() {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = await readFile(`${ROOT}build/web${pathname}`).catch(() => undefined);
    const type = TYPES[extname(pathname)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const program = process.env.CHROMIUM ?? "chromium";
  const executablePath = execFileSync("which", [program], { encoding: "utf8" }).trim();
  const args = ["--disable-gpu", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args });
  return { browser, site: `http://127.0.0.1:${server.address().port}/` };
}

export const settled = (page) => page.locator('#results[aria-busy="false"]').waitFor();
