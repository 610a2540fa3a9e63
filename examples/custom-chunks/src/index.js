const pages = { home: () => import("./home.js"), help: () => import("./help.js") };

Promise.all(Object.values(pages).map((load) => load())).then((loaded) => {
  for (const { title } of loaded) console.log(title());
});
