import type { NextConfig } from 'next';

const config: NextConfig = {
  output: 'export',
  trailingSlash: true,
  devIndicators: false,
  // `next dev` would otherwise write a file of its own into the source.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm run typecheck` checks types. A school's first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
};

export default config;
