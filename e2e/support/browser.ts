import { findBrowser } from '../../infra/setup/browser.js';

/** A name for this machine that browsers do not treat as a secure context. */
export const INSECURE_HOST = 'rooms.test';

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
/** For a student whose layout does not matter: drawing is most of what a test costs. */
export const SMALL = { viewport: { width: 700, height: 480 } };

export const launchOptions = {
  executablePath: findBrowser(),
  args: [
    // With these two, peers connect on a machine that has nothing but loopback.
    '--allow-loopback-in-peer-connection',
    '--disable-features=WebRtcHideLocalIpsWithMdns',
    `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`,
    // Without a graphics card, an emulated one is far slower than drawing in software.
    '--disable-gpu',
  ],
};
