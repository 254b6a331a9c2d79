/** A stand-in for JSR on the loopback address. It takes one upload of this package, and serves its files. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import config from "../../deno.json" with { type: "json" };

const { name, version, exports } = config;

/** Unpacks the upload into an empty `folder`. */
export function startRegistry(folder: string) {
  function manifest() {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    return Object.fromEntries(files.map((file) => {
      const path = join(file.parentPath, file.name);
      const bytes = readFileSync(path);
      const checksum = `sha256-${createHash("sha256").update(bytes).digest("hex")}`;
      return [`/${relative(folder, path)}`, { size: bytes.length, checksum }];
    }));
  }

  async function respond(request: Request) {
    const { pathname } = new URL(request.url);
    if (request.method === "POST") {
      execFileSync("tar", ["-xz"], { cwd: folder, input: await request.bytes(), stdio: "pipe" });
      return Response.json({ id: "1", status: "success", error: null });
    }
    if (pathname.endsWith("/packages/core")) return Response.json({ latestVersion: null });
    if (pathname === `/${name}/meta.json`) return Response.json({ versions: { [version]: {} } });
    if (pathname === `/${name}/${version}_meta.json`) return Response.json({ manifest: manifest(), exports });
    const path = join(folder, pathname.replace(`/${name}/${version}/`, ""));
    return existsSync(path) ? new Response(readFileSync(path)) : Response.json({}, { status: 404 });
  }

  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, respond);
  return { url: `http://127.0.0.1:${server.addr.port}/`, [Symbol.asyncDispose]: () => server.shutdown() };
}
