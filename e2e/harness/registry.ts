import { once } from "node:events";
import * as http from "node:http";

/** An npm registry in memory, on this machine, that takes any publication. */
export async function startRegistry() {
  const documents = new Map<string, any>();
  const tarballs = new Map<string, Buffer>();
  const server = http.createServer(async (request, response) => {
    const name = decodeURIComponent(request.url!.slice(1));
    if (request.method === "PUT") {
      const { _attachments, ...document } = JSON.parse(Buffer.concat(await request.toArray()).toString());
      const [{ data }] = Object.values<any>(_attachments);
      const [published] = Object.values<any>(document.versions);
      const file = `${name}/-/${published.version}.tgz`;
      published.dist.tarball = url + file;
      tarballs.set(file, Buffer.from(data, "base64"));
      documents.set(name, {
        ...document,
        versions: { ...documents.get(name)?.versions, ...document.versions },
      });
    }
    const found = tarballs.get(name) ?? JSON.stringify(documents.get(name));
    response.writeHead(found ? 200 : 404, { "content-type": "application/json" }).end(found ?? "{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as any).port}/`;
  return {
    url,
    /** Sends our scope, and nothing else, to this registry. */
    npmrc: `@bundler:registry=${url}\n${url.slice("http:".length)}:_authToken=test\n`,
    versionsOf: (name: string) => Object.keys(documents.get(name)?.versions ?? {}),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
