const FIRST_DELAY = 250;
const LONGEST_DELAY = 2000;

// This is known only while the bundle's script first runs.
const script = typeof document === "undefined" ? null : document.currentScript;

const custom = typeof __webpack_dev_server_client__ === "undefined" ? null : __webpack_dev_server_client__;
const Transport = custom ? custom.default || custom : WebSocketTransport;

/** What `client.webSocketTransport` replaces. */
function WebSocketTransport(url) {
  const socket = new WebSocket(url);
  this.onOpen = (listener) => (socket.onopen = listener);
  this.onClose = (listener) => (socket.onclose = listener);
  this.onMessage = (listener) => (socket.onmessage = (event) => listener(event.data));
  this.send = (text) => socket.send(text);
}

/** Keeps a socket to the server open. Returns a function that sends it a message. */
export function connect(settings, { onOpen, onClose, onMessage }) {
  const attempts = settings.reconnect === true ? Infinity : Number(settings.reconnect);
  const unsent = [];
  let failures = 0;
  let socket;

  function retry() {
    socket = undefined;
    if (failures++ < attempts) setTimeout(open, Math.min(FIRST_DELAY * failures, LONGEST_DELAY));
  }

  function open() {
    findServer(addressesOf(settings)).then((url) => {
      const attempt = new Transport(url);
      attempt.onOpen(() => {
        socket = attempt;
        failures = 0;
        onOpen();
        unsent.splice(0).forEach(send);
      });
      attempt.onMessage((text) => onMessage(JSON.parse(text)));
      attempt.onClose(() => {
        if (socket) onClose();
        retry();
      });
    }, retry);
  }

  function send(message) {
    // A class of the user's need not be able to send.
    if (!socket) unsent.push(message);
    else if (socket.send) socket.send(JSON.stringify(message));
  }

  open();
  return send;
}

/** Unless the user says where the server is, it is where the bundle came from, or at its own port on the page's host. */
function addressesOf({ socket, endpoint }) {
  const { protocol, hostname, port, origin } = location;
  if (!socket) {
    const origins = [
      script && script.src ? new URL(script.src).origin : origin,
      `${endpoint.protocol}://${hostname || "localhost"}:${endpoint.port || port}`,
    ];
    return origins.filter((base) => /^https?:/.test(base)).map((base) => new URL(endpoint.path, base));
  }
  const secure =
    protocol === "https:" ||
    (socket.protocol ? /^(wss|https)/.test(socket.protocol) : endpoint.protocol === "https");
  const host =
    !socket.hostname || /^(0\.0\.0\.0|\[?::\]?)$/.test(socket.hostname)
      ? hostname || "localhost"
      : socket.hostname;
  const url = new URL(socket.pathname || endpoint.path, `${secure ? "https" : "http"}://${host}`);
  url.port = socket.port === undefined ? endpoint.port || port : Number(socket.port) || port;
  url.username = socket.username || "";
  url.password = socket.password || "";
  return [url];
}

/** Each process has its own token, so it is asked for before each attempt. Resolves to the socket's URL. */
function findServer([url, ...others]) {
  const headers = url.username ? { authorization: `Basic ${btoa(`${url.username}:${url.password}`)}` } : {};
  return fetch(url.origin + url.pathname, { headers })
    .then((response) => response.json())
    .then(({ token }) => {
      if (!token) throw new Error("This is another server.");
      return `${url.href.replace(/^http/, "ws")}?token=${token}`;
    })
    .catch((error) => (others.length > 0 ? findServer(others) : Promise.reject(error)));
}
