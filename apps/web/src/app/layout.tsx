import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { Toasts } from '@/ui/toast';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Puckroom', template: '%s · Puckroom' },
  robots: { index: false },
};

export const viewport: Viewport = { themeColor: '#0b1226' };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <Toasts />
      </body>
    </html>
  );
}
