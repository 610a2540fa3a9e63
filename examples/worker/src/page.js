const worker = new Worker(new URL("./worker.js", import.meta.url), { name: "primes", type: "module" });

worker.addEventListener("message", ({ data }) => {
  document.querySelector("output").textContent = data;
});
worker.postMessage(1_000_000);
