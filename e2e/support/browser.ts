import { findHeadlessChromium } from '../../infra/setup/browser.js';

/** A name for this machine that browsers do not treat as a secure context. */
export const INSECURE_HOST = 'rooms.test';

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
/** For a student whose layout does not matter: drawing is most of what a test costs. */
export const SMALL = { viewport: { width: 700, height: 480 } };

export const UNUSED_FEATURES = [
  // An address bar that no test sees costs more than a second of CPU for each window.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  // This list replaces Playwright's own, of which these matter here.
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
];

// Peers could not resolve each other's mDNS names on loopback.
const DISABLED_FEATURES = [...UNUSED_FEATURES, 'WebRtcHideLocalIpsWithMdns'];

export const launchOptions = {
  executablePath: findHeadlessChromium(),
  // In a locale without UTF-8, Chromium cannot open a file whose name goes beyond ASCII.
  env: { ...process.env, LC_ALL: 'C.UTF-8' },
  args: [
    // So that peers connect on a machine that has nothing but loopback.
    '--allow-loopback-in-peer-connection',
    `--disable-features=${DISABLED_FEATURES.join(',')}`,
    `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`,
    // A test pattern stands in for the screen and the microphone, with no prompt.
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    // Without a graphics card, an emulated one is far slower than drawing in software.
    '--disable-gpu',
  ],
};
