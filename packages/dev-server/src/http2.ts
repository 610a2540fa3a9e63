import * as http from "node:http";
import * as http2 from "node:http2";
import { duplexPair, pipeline } from "node:stream";

/** HTTP/2 forbids these. */
const CONNECTION_HEADERS = new Set([
  "connection",
  "keep-alive",
  "proxy-connection",
  "transfer-encoding",
  "upgrade",
]);

/**
 * Express, the proxy and most middlewares work only with the request objects of HTTP/1. So a request of HTTP/2 is sent
 * again as HTTP/1, over a connection in memory, and comes back as a `request` event of the server that is returned.
 */
export function createHttp2Server(settings: object, application: http.RequestListener): http.Server {
  const server = http2.createSecureServer({ allowHTTP1: true, ...settings });
  const inner = http.createServer((request, response) => server.emit("request", request, response));
  const emit = server.emit.bind(server) as (event: string | symbol, ...args: unknown[]) => boolean;
  server.emit = (event: string | symbol, ...args: unknown[]) => {
    const [request, response] = args as [http2.Http2ServerRequest, http2.Http2ServerResponse];
    if (event !== "request" || request.httpVersionMajor !== 2) return emit(event, ...args);
    sendAsHttp1(request, response, inner);
    return true;
  };
  return (server as unknown as http.Server).on("request", application);
}

function sendAsHttp1(
  request: http2.Http2ServerRequest,
  response: http2.Http2ServerResponse,
  server: http.Server,
): void {
  const [near, far] = duplexPair();
  const { remoteAddress, remotePort, localAddress, localPort } = request.socket;
  // Middlewares tune the socket of a long response, which has no meaning for one in memory.
  const same = () => far;
  Object.assign(far, { remoteAddress, remotePort, localAddress, localPort, encrypted: true });
  Object.assign(far, { setTimeout: same, setNoDelay: same, setKeepAlive: same });
  far.once("close", () => near.push(null));
  response.once("close", () => far.destroy());
  server.emit("connection", far);

  const { method, url: path, authority: host } = request;
  const own = Object.entries(request.headers).filter(([name]) => !name.startsWith(":"));
  const hasOpenBody = !request.stream.endAfterHeaders && !("content-length" in request.headers);
  const headers = {
    host,
    ...Object.fromEntries(own),
    ...(hasOpenBody && { "transfer-encoding": "chunked" }),
  };
  try {
    const sent = http.request(
      { method, path, headers, createConnection: () => near as import("node:net").Socket },
      (answer) => {
        const kept = Object.entries(answer.headers).filter(([name]) => !CONNECTION_HEADERS.has(name));
        response.writeHead(answer.statusCode ?? 500, Object.fromEntries(kept));
        pipeline(answer, response, () => {});
      },
    );
    request.pipe(sent.on("error", (error) => response.destroy(error)));
  } catch {
    // HTTP/1 allows fewer characters in a path.
    response.writeHead(400).end();
  }
}
