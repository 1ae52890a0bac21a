import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  trailingSlash: true,
  devIndicators: false,
  // `npm run typecheck` checks types. A school's first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
};

export default config;
