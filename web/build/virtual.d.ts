declare module "virtual:packed-wasm" {
  /** The wasm file, gzipped and in base64. */
  const packed: string;
  export default packed;
}
