/**
 * Keeps the site for use offline, and adds the headers for isolation where the host sets none.
 *
 * The page and the guides come from the network when that answers, so an update needs no prompt and reloads nothing. The
 * page's other files have their hash in their name. The last few versions of them are kept, for tabs that were opened earlier.
 */
import { isolationHeaders } from "./isolation.ts";

interface LifecycleEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript cannot hold the types of a page and of a service worker in one project. This is the part that we use. */
declare const self: {
  /** Filled in by the build. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: LifecycleEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

const manifest = self.__WB_MANIFEST;
const { scope } = self.registration;
const page = "index.html";

// Several copies of the site may share an origin. The page names every other file, so its hash names the version.
const cachePrefix = `c-prism ${scope} `;
const cacheName = cachePrefix + manifest.find(({ url }) => url === page)?.revision;
const versionsKept = 3;
const networkPatience = 3000;

self.addEventListener("install", (event) => event.waitUntil(storeSite().then(() => self.skipWaiting())));

self.addEventListener("activate", (event) => event.waitUntil(dropOldVersions().then(() => self.clients.claim())));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/s, "") || page;
  if (request.mode !== "navigate") event.respondWith(answerFile(request).then(isolated));
  else if (path.endsWith(".html") && manifest.some(({ url }) => url === path))
    event.respondWith(answerPage(request, path).then(isolated));
});

async function storeSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const { url, revision } of manifest) {
    const isHashed = revision === null;
    const known = isHashed ? await caches.match(url) : undefined;
    // Some hosts redirect index.html to its folder, and a browser refuses a redirected answer for a page.
    const response = known ?? (await fetch(url === page ? scope : url, { cache: isHashed ? "default" : "no-cache" }));
    if (!response.ok) throw new Error(`${url} could not be fetched.`);
    await cache.put(url, response);
  }
}

async function dropOldVersions(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, 1 - versionsKept).map((name) => caches.delete(name)));
}

const ignoringVary = { ignoreVary: true };

async function answerFile(request: Request): Promise<Response> {
  const current = await caches.match(request, { ...ignoringVary, cacheName });
  return current ?? (await caches.match(request, ignoringVary)) ?? fetchFile(request);
}

/** The formatter, the PC's library and the detector of encodings are stored only from their first use on. */
async function fetchFile(request: Request): Promise<Response> {
  const response = await fetch(request);
  if (response.ok && /\.(wasm|bin)$|\/detect-[^/]*\.js$/.test(request.url)) {
    const copy = response.clone();
    await caches
      .open(cacheName)
      .then((cache) => cache.put(request, copy))
      .catch(() => undefined);
  }
  return response;
}

async function answerPage(request: Request, path: string): Promise<Response> {
  const stored = await caches.match(path, { ...ignoringVary, cacheName });
  if (!stored) return fetch(request);
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status >= 400 ? stored : response),
    () => stored,
  );
  return Promise.race([fresh, new Promise<Response>((resolve) => setTimeout(resolve, networkPatience, stored))]);
}

function isolated(response: Response): Response {
  // A redirect that the browser is to follow cannot be opened.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(isolationHeaders)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
