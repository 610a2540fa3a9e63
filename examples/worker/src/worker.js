addEventListener("message", async ({ data: limit }) => {
  const { countPrimes } = await import("./sieve.js");
  postMessage(countPrimes(limit));
});
