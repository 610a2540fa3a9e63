export default {
  extensions: [],
  use(extension) {
    this.extensions.push(extension.name);
  },
};
