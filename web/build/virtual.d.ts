declare module "virtual:packed-wasm" {
  /** The wasm file, in xz and in base64. */
  const packed: string;
  export default packed;
}
