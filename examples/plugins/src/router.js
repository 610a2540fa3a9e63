export default { name: "router" };
