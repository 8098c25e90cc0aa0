import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { routes } from "@wardroom/schema/routes/routes";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BODY_MEGABYTES } from "../../apps/server/src/http/read-request.ts";
import { newDatabase } from "../support/databases.ts";
import { startTestServer } from "../support/server.ts";
import { visitorsOf } from "../support/visitors.ts";
import { rawSocket } from "./raw-socket.ts";

const PUBLIC_URL = "https://districts.example.org";
let database, server, owner, planId;

async function start(settings = {}) {
  server = await startTestServer({ database, settings: { webDir: join(database.data, "web"), ...settings } });
  owner = await server.guest();
  planId = await server.plan(owner);
}

beforeAll(async () => {
  database = await newDatabase();
  mkdirSync(join(database.data, "web/assets"), { recursive: true });
  writeFileSync(join(database.data, "web/index.html"), "<title>The page</title>");
  writeFileSync(join(database.data, "web/assets/app.js"), "export const answer = 42;");
});
afterAll(() => database.remove());

const withCookie = (headers) => ({ cookie: `wardroom_token=${owner.token}`, ...headers });

describe("on its own", () => {
  beforeAll(() => start());
  afterAll(() => server.stop());

  test.each([
    ["broken JSON", "{", 400, "http.notJson"],
    ["the wrong shape", "[1]", 400, "http.invalid"],
    ["a missing field", {}, 400, "http.invalid"],
    ["deep nesting", `{"name":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, 400, "http.invalid"],
    ["too much", { name: "x".repeat(BODY_MEGABYTES.nameless * 2 ** 20) }, 413, "http.tooLarge"],
  ])("%s gets problem details", async (_, body, status, key) => {
    const answer = await server.nobody.attempt("POST /api/guests", { body });
    expect(answer).toMatchObject({ status, key, body: { status, title: expect.any(String) } });
    expect(answer.headers.get("content-type")).toBe("application/problem+json");
    expect(answer.body.detail).not.toMatch(/\n\s+at /);
  });

  test("a body of no stated length is held to the same limit", async () => {
    const body = new Blob([JSON.stringify({ name: "x".repeat(2 ** 21) })]).stream();
    expect((await fetch(`${server.url}/api/guests`, { method: "POST", body, duplex: "half" })).status).toBe(413);
  });

  test.each([
    ["with no body and no length, as curl sends it", "\r\n", 400],
    ["with an empty body", "Content-Length: 0\r\n\r\n", 400],
    ["with a body in chunks", 'Transfer-Encoding: chunked\r\n\r\n8\r\n{"name":\r\n6\r\n"Ada"}\r\n0\r\n\r\n', 200],
  ])("a request %s is read", async (_, rest, status) => {
    const { hostname, host, port } = new URL(server.url);
    const socket = connect(Number(port), hostname);
    socket.write(`POST /api/guests HTTP/1.1\r\nHost: ${host}\r\n${rest}`);
    const [answer] = await once(socket, "data");
    socket.destroy();
    expect(String(answer)).toContain(`HTTP/1.1 ${status}`);
  });

  test("a refusal names the field, in the caller's language", async () => {
    const { body } = await server.nobody.attempt("POST /api/guests", {
      body: { name: 5 },
      headers: { "accept-language": "fr, es-MX;q=0.8" },
    });
    expect(body.errors[0].field).toBe("name");
    expect(body.detail).toMatch(/solicitud/);
  });

  test("every described route is served, and meets nonsense with a refusal and not a fault", async () => {
    const { paths, openapi } = await server.nobody.call("GET /api/openapi.json");
    const described = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
    expect(openapi).toBe("3.1.0");
    expect(described.sort()).toEqual(Object.keys(routes).sort());
    const organiser = await server.account("organiser");
    const faults = [];
    for (const key of described.filter((key) => key !== "DELETE /api/sessions/current")) {
      for (const nonsense of ["no-such-thing", "\0'%"]) {
        const params = new Proxy({}, { get: () => nonsense });
        const answer = await organiser.attempt(key, { params, body: key.startsWith("GET") ? undefined : {} });
        if (answer.status >= 500 || answer.key === "http.notFound") faults.push(`${key} ${answer.status}`);
      }
    }
    expect(faults).toEqual([]);
  });

  test("another site's page cannot use the cookie, on a route or on a socket", async () => {
    const rename = (headers) =>
      server.nobody.attempt("PATCH /api/me", { body: { name: "Al" }, headers: withCookie(headers) });
    for (const origin of ["https://elsewhere.example", "null", "http://127.0.0.1:1"]) {
      expect((await rename({ origin })).key).toBe("http.otherOrigin");
      await expect(rawSocket(server.url, planId, {}, withCookie({ origin }))).rejects.toThrow("403");
    }
    expect((await rename({ "sec-fetch-site": "cross-site" })).status).toBe(403);
    expect((await rename({ origin: server.url })).status).toBe(204);
    const { socket, closed } = await rawSocket(server.url, planId, {}, withCookie({ origin: server.url }));
    socket.close(1000);
    expect(await closed).toBe(1000);
  });

  test("the page runs only its own scripts, and only an embed may be framed", async () => {
    const policyOf = async (path) =>
      (await fetch(server.url + path)).headers.get("content-security-policy").split("; ");
    expect(await policyOf(`/plans/${planId}`)).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(await policyOf(`/plans/${planId}/embed`)).toContain("frame-ancestors *");
    expect(await policyOf(`/api/regions/${server.regionId}/map.svg`)).toContain("default-src 'none'");
  });

  test("assets are compressed and cached, and nothing outside their folder is served", async () => {
    const asset = await fetch(`${server.url}/assets/app.js`, { headers: { "accept-encoding": "br" } });
    expect([await asset.text(), asset.headers.get("content-encoding")]).toEqual(["export const answer = 42;", "br"]);
    expect((await fetch(asset.url, { headers: { "if-none-match": asset.headers.get("etag") } })).status).toBe(304);
    for (const path of ["/..%2fwardroom.json", "/assets/%2e%2e%2f%2e%2e%2fwardroom.json", "/api/nothing", "/gone.js"]) {
      expect((await fetch(server.url + path)).status, path).toBe(404);
    }
  });

  test("metrics count sockets and edits, for this machine only", async () => {
    const live = await owner.join(planId);
    live.paint(1, [0]);
    await live.saved();
    const metrics = await server.nobody.call("GET /api/metrics");
    expect(metrics).toMatch(/^wardroom_sockets 1$/m);
    expect(metrics).toMatch(/^wardroom_changes_total 1$/m);
    expect(metrics).not.toContain(planId);
    expect(
      (await server.nobody.attempt("GET /api/metrics", { headers: { "x-forwarded-for": "192.0.2.1" } })).status,
    ).toBe(401);
  });
});

describe("behind a proxy that ends TLS", () => {
  const metricsToken = "a-token-for-the-metrics";
  let proxy, outside;

  beforeAll(async () => {
    await start({ publicUrl: PUBLIC_URL, metricsToken });
    // Like nginx by default, it puts the server's own address in Host.
    proxy = createServer((incoming, outgoing) => {
      const headers = { ...incoming.headers, host: new URL(server.url).host, "x-forwarded-proto": "https" };
      const onward = request(server.url + incoming.url, { method: incoming.method, headers }, (answer) => {
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      });
      incoming.pipe(onward);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    outside = visitorsOf(`http://127.0.0.1:${proxy.address().port}`).nobody;
  });
  afterAll(() => {
    proxy.close();
    return server.stop();
  });

  test("the public address is the site's own: in links, for the cookie and for sockets", async () => {
    const joinFrom = (origin) => outside.attempt("POST /api/guests", { body: { name: "Al" }, headers: { origin } });
    const { headers } = await joinFrom(PUBLIC_URL);
    expect(headers.get("set-cookie")).toMatch(/HttpOnly; Secure/);
    expect(headers.get("strict-transport-security")).toMatch(/max-age/);
    expect((await joinFrom(PUBLIC_URL.replace("https", "http"))).status).toBe(403);
    expect((await outside.call("GET /api/site")).url).toBe(PUBLIC_URL);
    const { socket, closed } = await rawSocket(server.url, planId, {}, withCookie({ origin: PUBLIC_URL }));
    socket.close(1000);
    expect(await closed).toBe(1000);
  });

  test("metrics need their token", async () => {
    const read = async (token) =>
      (await outside.attempt("GET /api/metrics", { headers: { authorization: `Bearer ${token}` } })).status;
    expect([await read(owner.token), await read(metricsToken)]).toEqual([401, 200]);
  });
});
