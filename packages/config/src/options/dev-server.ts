import {
  array,
  boolean,
  either,
  flag,
  fn,
  type Foreign,
  type Input,
  instance,
  number,
  object,
  oneOf,
  openObject,
  anything,
  option,
  record,
  regexp,
  type Schema,
  string,
} from "../schema/dsl";
import { name, nameOrNames, names, off } from "../schema/values";

const foreignObject = instance<Record<string, Foreign>>("an object");

const textOrTexts = either(array(string), string);

const port: Schema<number> = {
  kind: "number",
  constraint: {
    expected: "a port from 0 to 65535",
    holds: (value) => Number.isInteger(value) && value >= 0 && value < 65536,
  },
};
const portText: Schema<string> = {
  kind: "string",
  constraint: {
    expected: "such a port as text",
    holds: (value) => /^\d+$/.test(value) && Number(value) < 65536,
  },
};

const fileWatching = openObject(
  {
    ignored: option("Paths not to watch.", anything),
    usePolling: flag("Poll for changes."),
    interval: option("Milliseconds between polls.", number),
    poll: option("Both of those in one. Without it, `watchOptions.poll`.", either(boolean, number)),
  },
  anything,
);

const staticFolder = object({
  directory: option("The folder. Without it, `public`.", name),
  publicPath: option("The URL paths that it is served at.", textOrTexts),
  watch: option("Reload the page when a file in it changes.", either(boolean, fileWatching)),
  serveIndex: option("List a folder that has no index page.", either(boolean, foreignObject)),
  staticOptions: option("Options for serve-static.", foreignObject),
});

const watchedFiles = object({
  paths: option("Files, folders or globs.", nameOrNames),
  options: option("Options for chokidar.", fileWatching),
});

const overlayFilter = either(boolean, fn<(problem: Foreign) => boolean>());

const client = object({
  logging: option("What the page's console shows.", oneOf("none", "error", "warn", "info", "log", "verbose")),
  overlay: option(
    "Show problems over the page.",
    either(
      boolean,
      object({
        errors: option("Show build errors.", overlayFilter),
        warnings: option("Show build warnings.", overlayFilter),
        runtimeErrors: option("Show uncaught errors.", overlayFilter),
        trustedTypesPolicyName: option(
          "Not needed: the overlay sets no HTML, so it works under any policy.",
          string,
        ),
      }),
    ),
  ),
  progress: option("Show a build's progress in the page.", either(boolean, oneOf("linear", "circular"))),
  reconnect: option(
    "How often to try to connect again. Without it, there is no limit.",
    either(boolean, number),
  ),
  webSocketTransport: option(
    "A module that exports a class to connect with. With `ws` or `sockjs`, a WebSocket is used.",
    either(oneOf("ws", "sockjs"), name),
  ),
  webSocketURL: option(
    "Where the page finds the socket, when a proxy stands between them.",
    either(
      name,
      object({
        protocol: option("`ws`, `wss` or `auto`.", name),
        hostname: option("Its host; `0.0.0.0` means the page's.", name),
        port: option("Its port; `0` means the page's.", either(port, portText)),
        pathname: option("Its path.", string),
        username: option("A user name for the proxy.", string),
        password: option("That user's password.", string),
      }),
    ),
  ),
});

const headerList = array(
  object({ key: option("The name.", name), value: option("The value.", either(string, array(string))) }, [
    "key",
    "value",
  ]),
);
const headerTable = either(headerList, record(either(string, number, array(string))));
const headers = either(
  headerTable,
  fn<(request: Foreign, response: Foreign, context: Foreign) => Input<typeof headerTable> | void>(),
);

const cachePolicy = object({
  maxAge: option("Its age in milliseconds. Without it, a year.", number),
  immutable: flag("Add `immutable`."),
});

const devMiddleware = object({
  publicPath: option(
    "The URL path of the built files. Without it, `output.publicPath`.",
    either(string, fn<(data: Foreign) => string>()),
  ),
  index: option("The file that answers for a folder.", either(boolean, name)),
  writeToDisk: option("Write the built files to disk too.", either(boolean, fn<(file: string) => boolean>())),
  headers: option("Headers for the built files.", headers),
  methods: option("The methods that are answered.", names),
  mimeTypes: option("Media types by extension.", record(name)),
  mimeTypeDefault: option("The media type of other files.", name),
  stats: option("What is printed after a build. Without it, `stats`.", either(boolean, name, foreignObject)),
  serverSideRender: flag("Hold every request during a build, and set `res.locals.webpack.devMiddleware`."),
  etag: option("The kind of ETag.", oneOf("weak", "strong")),
  lastModified: flag("Send Last-Modified."),
  cacheControl: option(
    "The Cache-Control header, or its age in milliseconds.",
    either(boolean, number, name, cachePolicy),
  ),
  cacheImmutable: flag("Let browsers keep files with a hash in their name for a year."),
  outputFileSystem: option(
    "Holds the built files in place of memory.",
    instance<Foreign>("a file system", "statSync"),
  ),
  modifyResponseData: option(
    "Changes what is sent for a built file.",
    fn<
      (
        request: Foreign,
        response: Foreign,
        data: Buffer,
        byteLength: number,
      ) => { data: Foreign; byteLength: number }
    >(),
  ),
});

const historyApiFallback = openObject(
  {
    index: option("The page to serve. Without it, `/index.html`.", name),
    disableDotRule: flag("Serve it for paths with a dot too."),
    rewrites: option(
      "Other pages for some paths.",
      array(
        object(
          {
            from: option("Matches the path.", either(regexp, string)),
            to: option("The page.", either(string, fn<(context: Foreign) => string>())),
          },
          ["from", "to"],
        ),
      ),
    ),
  },
  anything,
);

const browser = either(
  name,
  object({ name: option("Its name.", nameOrNames), arguments: option("Its arguments.", array(string)) }),
);
const page = object({
  target: option("The pages to open.", textOrTexts),
  app: option("The browser.", browser),
});
const protocol = either(
  oneOf("http", "https", "http2", "spdy"),
  name,
  fn<(options: Foreign, application: Foreign) => Foreign>(),
);
const socketKind = either(oneOf("ws", "sockjs"), name, fn<new (server: Foreign) => Foreign>());

export const devServer = object({
  host: option(
    "The address to listen on: loopback without it, `0.0.0.0` for all, `local-ip` for the network's.",
    name,
  ),
  port: option(
    "The port. Without it, or with `auto`, the first free one from 8080.",
    either(port, oneOf("auto"), portText),
  ),
  ipc: option("Listen on a Unix socket or a named pipe in place of a port.", either(name, oneOf(true))),
  bonjour: option(
    "Announce the server on the network, with these options for bonjour-service.",
    either(boolean, foreignObject),
  ),
  app: option("Makes an application in the style of connect, in place of Express.", fn<() => Foreign>()),
  server: option(
    "The protocol, a module with `createServer`, or such a function. `spdy` is `http2`. Without a certificate, the secure ones make a self-signed one.",
    either(
      protocol,
      object({
        type: option("The protocol.", protocol),
        options: option(
          "Options for Node's server. Keys and certificates may be paths.",
          openObject(
            {
              key: option("The private key.", either(name, anything)),
              cert: option("The certificate.", either(name, anything)),
              ca: option("The authorities to trust.", either(name, anything)),
              pfx: option("The key and certificate in one file.", either(name, anything)),
              passphrase: option("The passphrase of the key.", string),
            },
            anything,
          ),
        ),
      }),
    ),
  ),
  allowedHosts: option(
    "Host names to answer to, besides `localhost` and addresses. A leading dot allows subdomains; `all` turns the checks off.",
    nameOrNames,
  ),
  static: option(
    "Folders to serve as they are. Without it, `public`.",
    either(array(either(name, staticFolder)), boolean, name, staticFolder),
  ),
  historyApiFallback: option(
    "Answer unknown paths with the index page.",
    either(boolean, historyApiFallback),
  ),
  proxy: option(
    "Requests to pass on: `context` and the options of http-proxy-middleware.",
    either(array(either(foreignObject, fn<(...exchange: Foreign[]) => Foreign>())), foreignObject),
  ),
  headers: option("Headers for every response.", headers),
  compress: flag("Compress responses. Without it, only those to other machines."),
  open: option("Open a browser.", either(array(either(name, page)), boolean, name, page)),
  hot: option(
    "Replace modules in the running page; `only` never reloads it. On without it.",
    either(boolean, oneOf("only")),
  ),
  liveReload: flag("Reload the page on a change that is not applied hot. On without it."),
  watchFiles: option(
    "Other files whose change reloads the page.",
    either(array(either(name, watchedFiles)), name, watchedFiles),
  ),
  client: option("The script that the server adds to the page.", either(off, client)),
  webSocketServer: option(
    "The socket to the page, or a class or module that makes it. `sockjs` gives a WebSocket too.",
    either(
      off,
      socketKind,
      object({
        type: option("Its kind.", socketKind),
        options: option(
          "Its options. Others than these go to the `ws` package.",
          openObject(
            {
              path: option("Its path. Without it, `/ws`.", name),
              port: option("A port of its own.", either(port, portText)),
              host: option("The address of that port. Without it, `host`.", name),
            },
            anything,
          ),
        ),
      }),
    ),
  ),
  devMiddleware: option("How the built files are served.", devMiddleware),
  setupMiddlewares: option(
    "Changes the list of middlewares.",
    fn<(middlewares: Foreign[], server: Foreign) => Foreign[]>(),
  ),
  onListening: option("Called once the server listens.", fn<(server: Foreign) => void>()),
  setupExitSignals: flag("Stop on SIGINT and SIGTERM. On without it."),
});

export type DevServerOptions = Input<typeof devServer>;
export type DevMiddlewareOptions = Input<typeof devMiddleware>;
