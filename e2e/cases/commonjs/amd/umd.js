(function (factory) {
  if (typeof define === "function" && define.amd) define([], factory);
  else throw new Error("AMD was not detected");
})(() => "umd");
