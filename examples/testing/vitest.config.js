// Without a file of its own, Vitest would use the settings of a folder above.
export default { test: { cache: false } };
