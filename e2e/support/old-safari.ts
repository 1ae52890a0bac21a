import type { BrowserContext } from '@playwright/test';

declare global {
  interface Window {
    /** How many notes were played where Safari would let them be heard. */
    audibleNotes: number;
  }
}

/** What Chromium has and Safari 16.4 on an iPhone has not. A last part may list several names. */
const MISSING = [
  'requestIdleCallback cancelIdleCallback scheduler showOpenFilePicker showSaveFilePicker',
  'AudioDecoder AudioEncoder Float16Array ImageDecoder Iterator MediaStreamTrackProcessor',
  'AbortSignal.any',
  'Array.fromAsync',
  'ArrayBuffer.prototype.transfer transferToFixedLength',
  'Blob.prototype.bytes',
  'Document.prototype.exitFullscreen fullscreenElement fullscreenEnabled startViewTransition',
  'Element.prototype.checkVisibility requestFullscreen',
  'FileSystemFileHandle.prototype.createWritable',
  'HTMLElement.prototype.hidePopover popover showPopover',
  'Map.groupBy',
  'MediaDevices.prototype.getDisplayMedia',
  // The wake lock is there, but only on https.
  'Navigator.prototype.connection deviceMemory userAgentData vibrate wakeLock',
  'Object.groupBy',
  'PointerEvent.prototype.getCoalescedEvents',
  'Promise.try withResolvers',
  'RegExp.escape',
  'Set.prototype.difference intersection isDisjointFrom isSubsetOf isSupersetOf union',
  'String.prototype.isWellFormed toWellFormed',
  'Uint8Array.fromBase64 fromHex',
  'Uint8Array.prototype.toBase64 toHex',
  'URL.canParse parse',
  'URLSearchParams.prototype.size',
];

/** Takes from Chromium's pages, though not from their workers, what the oldest Safari lacks. */
export async function actAsOldSafari(context: BrowserContext): Promise<void> {
  await context.addInitScript(removeNewerApis, MISSING);
  await context.addInitScript(refuseEd25519);
  await context.addInitScript(countAudibleNotes);
}

/** As on Firefox for Android. */
export async function removeWebCodecs(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    for (const name of ['VideoDecoder', 'VideoEncoder', 'VideoFrame']) {
      Reflect.deleteProperty(window, name);
    }
  });
}

function removeNewerApis(missing: string[]) {
  for (const name of Object.getOwnPropertyNames(Iterator.prototype)) {
    Reflect.deleteProperty(Iterator.prototype, name);
  }
  Reflect.deleteProperty(ReadableStream.prototype, Symbol.asyncIterator);
  for (const line of missing) {
    const path = line.split('.');
    const names = path.pop().split(' ');
    const owner = path.reduce((parent, name) => parent?.[name], window) ?? {};
    for (const name of names) Reflect.deleteProperty(owner, name);
  }
}

function refuseEd25519() {
  const { subtle } = crypto;
  if (!subtle) return;
  for (const method of ['generateKey', 'importKey']) {
    const real = subtle[method].bind(subtle);
    subtle[method] = (...args) =>
      args.some((arg) => (arg?.name ?? arg) === 'Ed25519')
        ? Promise.reject(new DOMException('Unknown algorithm', 'NotSupportedError'))
        : real(...args);
  }
}

/** Safari starts a page's sound only during a gesture. Chromium does so at any time after one. */
function countAudibleNotes() {
  const woken = new WeakSet<BaseAudioContext>();
  const { resume } = AudioContext.prototype;
  AudioContext.prototype.resume = function () {
    if (window.event instanceof UIEvent) woken.add(this);
    return resume.call(this);
  };
  window.audibleNotes = 0;
  OscillatorNode.prototype.start = function () {
    if (woken.has(this.context)) window.audibleNotes += 1;
    AudioScheduledSourceNode.prototype.start.call(this);
  };
}
