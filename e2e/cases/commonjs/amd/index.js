define("local", [], () => "local");
define(["./umd", "local", "require"], (umd, local, require) => {
  console.log(umd, local);
  require(["./later"], (later) => console.log(later.value));
});
