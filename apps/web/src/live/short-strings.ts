import { utf8TextDecoder, utf8TextEncoder } from "lib0/string";

const LONGEST = 32;
const LAST_ASCII = 127;

/**
 * Yjs hands every key and id, about ten for each change, to the browser's text codecs, and those calls are most of the
 * time that a long plan takes to open. Short ASCII strings are converted here instead. Only lib0's own two codecs are
 * touched, and anything else still goes to them.
 */
export function speedUpShortStrings(): void {
  if (!utf8TextDecoder || !utf8TextEncoder?.encodeInto) return;
  const decode = utf8TextDecoder.decode.bind(utf8TextDecoder);
  utf8TextDecoder.decode = (bytes, options) => {
    if (!(bytes instanceof Uint8Array) || bytes.length > LONGEST) return decode(bytes, options);
    const codes = new Array<number>(bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] > LAST_ASCII) return decode(bytes, options);
      codes[at] = bytes[at];
    }
    return String.fromCharCode(...codes);
  };

  const encodeInto = utf8TextEncoder.encodeInto.bind(utf8TextEncoder);
  utf8TextEncoder.encodeInto = (text, bytes) => {
    if (text.length > Math.min(LONGEST, bytes.length)) return encodeInto(text, bytes);
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) > LAST_ASCII) return encodeInto(text, bytes);
      bytes[at] = text.charCodeAt(at);
    }
    return { read: text.length, written: text.length };
  };
}
