/** The build settings that every workspace package shares. */
export default {
  cwd: process.cwd(),
  entry: ["src/{index,internal}.ts"],
  format: "esm",
  platform: "neutral",
  dts: true,
  fixedExtension: false,
  logLevel: "warn",
};
